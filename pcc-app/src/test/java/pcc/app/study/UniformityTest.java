package pcc.app.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UniformityTest {
  @Test
  void uniformRanksFailAtTheStatedRate() {
    Random random = new Random(1);
    long rejected =
        IntStream.range(0, 4000)
            .filter(
                n ->
                    Uniformity.of(random.ints(200, 0, Uniformity.RANKS).asDoubleStream().toArray())
                            .pValue()
                        < 0.05)
            .count();
    assertThat(rejected).isBetween(160L, 240L);
  }

  @Test
  void ranksThatShunTheEndsFail() {
    assertThat(
            Uniformity.of(
                    new Random(1).ints(200, 2, Uniformity.RANKS - 2).asDoubleStream().toArray())
                .pValue())
        .isLessThan(1e-4);
  }
}
