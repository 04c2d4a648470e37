package pcc.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pcc.mcmc.model.LatinHypercube;

class LatinHypercubeTest {
  @Property(seed = "1", tries = 20)
  void everyNormalVariableFallsEquallyIntoTheQuartiles(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int quarter) {
    LatinHypercube cube = new LatinHypercube(4 * quarter, seed);
    List<RandomGenerator> streams =
        IntStream.range(0, cube.size()).mapToObj(member -> cube.stream(member, 0)).toList();
    for (int k = 0; k < 5; k++) {
      int[] counts = new int[4];
      for (RandomGenerator stream : streams) {
        double z = stream.nextGaussian();
        counts[(z > -0.67449 ? 1 : 0) + (z > 0 ? 1 : 0) + (z > 0.67449 ? 1 : 0)]++;
      }
      assertThat(counts).containsOnly(quarter);
    }
  }

  @Test
  void oneStreamAloneIsIndependentAndStandardNormal() {
    RandomGenerator stream = new LatinHypercube(40, 1).stream(7, 0);
    double[] z = IntStream.range(0, 40_001).mapToDouble(k -> stream.nextGaussian()).toArray();
    double[] sums = new double[3];
    for (int k = 1; k < z.length; k++) {
      sums[0] += z[k] / 40_000;
      sums[1] += z[k] * z[k] / 40_000;
      sums[2] += z[k] * z[k - 1] / 40_000;
    }
    assertThat(sums).containsExactly(new double[] {0, 1, 0}, within(0.022));
  }
}
