package pcc.mcmc.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import pcc.mcmc.model.Seeds;

class FisherFitTest {
  @Property(seed = "1", tries = 30)
  void threeDrawsGiveTheScalesOfIndependentNormalsWhereverEachWindowLies(
      @ForAll @IntRange(min = 1, max = 30) int dimension,
      @ForAll @DoubleRange(min = -100, max = 100) double apart,
      @ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, "test");
    double[] deviations = random.doubles(dimension, -5, 5).map(Math::exp).toArray();
    List<Window> windows =
        List.of(new Window(dimension, dimension), new Window(dimension, dimension));
    for (int n = 0; n < 6; n++) {
      double centre = n % 2 * apart;
      double[] position =
          Arrays.stream(deviations).map(sd -> random.nextGaussian(centre, sd)).toArray();
      double[] gradient = new double[dimension];
      Arrays.setAll(gradient, i -> (centre - position[i]) / (deviations[i] * deviations[i]));
      windows.get(n % 2).add(position, gradient, true);
    }
    Metric metric = new Metric(dimension);
    FisherFit.refit(metric, windows);
    double[] ones = new double[dimension];
    double[] move = new double[dimension];
    Arrays.fill(ones, 1);
    metric.colour(ones, move);
    for (int i = 0; i < dimension; i++) {
      assertThat(move[i]).isCloseTo(deviations[i], withinPercentage(1e-4));
    }
  }
}
