package pcc.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class NormalMixtureTest {
  private static final double CIRCULAR = Math.sqrt(-2 * Math.log(0.05));

  private static double radius(double... components) {
    return new NormalMixture(components).estimate().radius95();
  }

  @Property(seed = "1", tries = 30)
  void aCircularNormalHasRayleighsRadiusInAnyUnit(
      @ForAll @IntRange(min = -30, max = 30) int power) {
    double sd = Math.pow(10, power);
    assertThat(radius(5e6 * sd, 0, sd * sd, 0, sd * sd))
        .isCloseTo(CIRCULAR * sd, withinPercentage(1e-6));
  }

  @Test
  void aNormalOnALineHasTheRadiusOfOneDimension() {
    assertThat(radius(0, 0, 2, 2, 2)).isCloseTo(2 * 1.959964, withinPercentage(0.1));
  }

  @Test
  void aKnownPositionHasNoRadius() {
    assertThat(radius(0.1, 0.7, 0, 0, 0, 0.1, 0.7, 0, 0, 0, 0.1, 0.7, 0, 0, 0)).isZero();
  }

  @Test
  void aRareHugeComponentDoesNotSwampTheRest() {
    double[] components =
        IntStream.range(0, 50)
            .mapToDouble(k -> k == 0 ? 1e12 : 1)
            .flatMap(variance -> DoubleStream.of(0, 0, variance, 0, variance))
            .toArray();
    double expected = Math.sqrt(-2 * Math.log(1 - 0.95 / 0.98));
    assertThat(radius(components)).isCloseTo(expected, withinPercentage(1e-4));
  }

  @Test
  void aTenthOfHugeComponentsSetsTheRadius() {
    double[] components =
        IntStream.range(0, 10)
            .mapToDouble(k -> k == 0 ? 1e6 : 1)
            .flatMap(variance -> DoubleStream.of(0, 0, variance, 0, variance))
            .toArray();
    assertThat(radius(components))
        .isCloseTo(1000 * Math.sqrt(2 * Math.log(2)), withinPercentage(1e-4));
  }

  @Property(seed = "1", tries = 60)
  void theCircleHolds95PercentByQuadrature(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int size) {
    Random random = new Random(seed);
    double scatter = 3 * random.nextDouble();
    double tails = random.nextDouble();
    double[] components = new double[5 * size];
    for (int at = 0; at < components.length; at += 5) {
      double pace = Math.exp(tails * random.nextGaussian());
      double sdX = pace * Math.exp(0.7 * random.nextGaussian());
      double sdY = pace * Math.exp(0.7 * random.nextGaussian());
      components[at] = scatter * random.nextGaussian();
      components[at + 1] = scatter * random.nextGaussian();
      components[at + 2] = sdX * sdX;
      components[at + 3] = random.nextDouble(-0.99, 0.99) * sdX * sdY;
      components[at + 4] = sdY * sdY;
    }
    Estimate estimate = new NormalMixture(components).estimate();
    double share =
        IntStream.range(0, size).mapToDouble(k -> shareInside(estimate, components, 5 * k)).sum();
    assertThat(share / size).isCloseTo(0.95, within(1e-3));
  }

  /** Integrates the density of x, times the chance that y given x lies on the circle's chord. */
  private static double shareInside(Estimate circle, double[] c, int at) {
    NormalDistribution x = NormalDistribution.of(c[at] - circle.x(), Math.sqrt(c[at + 2]));
    double slope = c[at + 3] / c[at + 2];
    NormalDistribution y = NormalDistribution.of(0, Math.sqrt(c[at + 4] - slope * c[at + 3]));
    int steps = 1000;
    double sum = 0;
    for (int k = 0; k < steps; k++) {
      double angle = Math.PI * (k + 0.5) / steps;
      double across = circle.radius95() * Math.cos(angle);
      double half = circle.radius95() * Math.sin(angle);
      double mean = c[at + 1] - circle.y() + slope * (across - x.getMean());
      sum += x.density(across) * y.probability(-half - mean, half - mean) * half * Math.PI / steps;
    }
    return sum;
  }

  @Test
  void theVarianceAddsTheScatterOfTheMeans() {
    Estimate estimate = new NormalMixture(1, 2, 1, 0, 3, 5, 0, 2, 1, 5).estimate();
    assertThat(estimate).isEqualTo(new Estimate(3, 1, 5.5, -1.5, 5, estimate.radius95()));
  }

  @Test
  void theLogDensitySurvivesFarInTheTail() {
    NormalMixture mixture = new NormalMixture(0, 0, 4, 0, 1, -50, 0, 1, 0, 1);
    assertThat(mixture.logDensity(200, 0)).isCloseTo(-5000 - Math.log(8 * Math.PI), within(1e-9));
  }

  @Test
  void aFixsErrorWidensTheDensity() {
    double logDensity = new NormalMixture(0, 0, 1, 0, 1).logDensity(1, 1, 1, 1, 1);
    assertThat(logDensity)
        .isCloseTo(-1.0 / 3 - Math.log(2 * Math.PI * Math.sqrt(3)), within(1e-12));
  }
}
