package pcc.mcmc.sampler.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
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
    SymmetricMetric metric = new SymmetricMetric(dimension, Optional.empty());
    FisherFit.refit(metric, windows);
    double[] ones = new double[dimension];
    double[] move = new double[dimension];
    Arrays.fill(ones, 1);
    metric.colour(ones, move);
    for (int i = 0; i < dimension; i++) {
      assertThat(move[i]).isCloseTo(deviations[i], withinPercentage(1e-4));
    }
  }

  @Property(seed = "1", tries = 10)
  void aRotationLetsFewerDrawsThanCoordinatesWhitenEveryDimension(@ForAll long seed) {
    // In each of 10 dimensions, the difference of the first two points has the deviation 0.1.
    int points = 20;
    int dimensions = 10;
    int size = points * dimensions;
    RandomGenerator random = Seeds.stream(seed, "test");
    Window window = new Window(size, size);
    for (int n = 0; n < 8; n++) {
      double[] position = new double[size];
      Arrays.setAll(position, i -> random.nextGaussian());
      double[] gradient = Arrays.stream(position).map(z -> -z).toArray();
      for (int d = 0; d < dimensions; d++) {
        double difference = position[dimensions + d];
        position[dimensions + d] = position[d] + 0.1 * difference;
        gradient[d] += difference / 0.1;
        gradient[dimensions + d] = -difference / 0.1;
      }
      window.add(position, gradient, true);
    }
    SymmetricMetric metric =
        new SymmetricMetric(size, Optional.of(new Target.Rotation(0, points, dimensions)));
    FisherFit.refit(metric, List.of(window));
    for (int d = 0; d < dimensions; d++) {
      double[] contrast = new double[size];
      contrast[d] = 1;
      contrast[dimensions + d] = -1;
      metric.whiten(contrast, contrast);
      assertThat(Math.sqrt(Vectors.dot(contrast, contrast))).isCloseTo(0.1, withinPercentage(25));
    }
  }
}
