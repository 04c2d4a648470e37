package pcc.mcmc.sampler.nuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pcc.api.sampler.Target;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.sampler.metric.SymmetricMetric;
import pcc.mcmc.sampler.optimiser.Point;
import pcc.mcmc.sampler.run.TestTargets;

/** One move from an exact draw must give an exact draw. */
class MovesTest {
  private static final int DRAWS = 20_000;
  private static final double TOLERANCE = 4 / Math.sqrt(DRAWS);

  /** The step is near the limit of stability, and half of the density is behind a wall. */
  @Property(seed = "1", tries = 8)
  void aGlideKeepsAHalfNormal(@ForAll @IntRange(min = 1, max = 40) int steps) {
    Target normal = TestTargets.normal(0, 0, 100, 1);
    Target half =
        new TestTargets.Formula(
            2,
            (x, gradient) -> x[0] < 0 ? Double.NEGATIVE_INFINITY : normal.logDensity(x, gradient));
    Trajectory trajectory = new Trajectory(half, new SymmetricMetric(2, Optional.empty()), 10);
    RandomGenerator random = Seeds.stream(steps, "test");
    Point point = new Point(2);
    double[] means = new double[3];
    for (int n = 0; n < DRAWS; n++) {
      double[] start = {100 * Math.abs(random.nextGaussian()), random.nextGaussian()};
      point.moveTo(start, half);
      trajectory.glide(point, half, 1.8, steps, random);
      means[0] += point.position[0] / 100 / DRAWS;
      means[1] += point.position[1] * point.position[1] / DRAWS;
      means[2] += Arrays.equals(start, point.position) ? 0 : 1.0 / DRAWS;
    }
    assertThat(means[0]).isCloseTo(Math.sqrt(2 / Math.PI), within(0.61 * TOLERANCE));
    assertThat(means[1]).isCloseTo(1, within(Math.sqrt(2) * TOLERANCE));
    assertThat(means[2]).isGreaterThan(0.4);
  }

  /** Every coordinate is standard normal. */
  private record NoData(int dimension) implements ScaledTarget {
    @Override
    public double logDensity(double[] position, double[] gradient) {
      Arrays.setAll(gradient, i -> -position[i]);
      return -Arrays.stream(position).map(z -> z * z).sum() / 2;
    }

    @Override
    public double marginal(double x) {
      return Math.exp(-x * x / 2);
    }
  }

  @Test
  void aFlipKeepsThePriorAndTheScaledVariablesUnderAnyCentring() {
    Target target = new NoData(7);
    RandomGenerator random = Seeds.stream(1, "test");
    Centring centring = new Centring(target);
    centring.blocks.get(0).alpha = 0.6;
    Target centred = centring.of(target);
    VarianceFlip flip = new VarianceFlip(target.scalings().get(0), centring, 7);
    Point point = new Point(7);
    double[] end = new double[7];
    double[] means = new double[4];
    for (int n = 0; n < DRAWS; n++) {
      double[] start = Stream.generate(random::nextGaussian).limit(7).mapToDouble(z -> z).toArray();
      double[] position = start.clone();
      centring.apply(position);
      point.moveTo(position, centred);
      flip.move(point, centred, random);
      centring.undo(point.position, end);
      assertThat(end[1] * Math.exp(end[0] / 2))
          .isCloseTo(start[1] * Math.exp(start[0] / 2), within(1e-9));
      means[0] += end[0] / DRAWS;
      means[1] += end[0] * end[0] / DRAWS;
      means[2] += end[1] * end[1] / DRAWS;
      means[3] += end[0] == start[0] ? 0 : 1.0 / DRAWS;
    }
    assertThat(means[0]).isCloseTo(0, within(TOLERANCE));
    assertThat(means[1]).isCloseTo(1, within(Math.sqrt(2) * TOLERANCE));
    assertThat(means[2]).isCloseTo(1, within(Math.sqrt(2) * TOLERANCE));
    assertThat(means[3]).isGreaterThan(0.4);
  }
}
