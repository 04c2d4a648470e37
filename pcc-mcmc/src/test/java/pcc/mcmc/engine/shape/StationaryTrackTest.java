package pcc.mcmc.engine.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.kernel.Stationary;
import pcc.mcmc.linear.Vectors;

class StationaryTrackTest {
  private static final double PERCENT = 1e-7;

  private static Stationary.Filter decay(double timescale) {
    return new Stationary.Filter(
        new double[][] {{-1 / timescale}}, new double[] {1}, new double[] {1});
  }

  @Property(tries = 60, seed = "1")
  void anOufStepMatchesQuadratureOfItsResponse(
      @ForAll @DoubleRange(min = -6, max = 6) double logStep,
      @ForAll @DoubleRange(min = -6, max = 2) double logRatio,
      @ForAll @DoubleRange(min = -5, max = 5) double logTimescale) {
    double timescale = Math.pow(10, logTimescale);
    assertOufStep(timescale, timescale * Math.pow(10, logRatio), timescale * Math.pow(10, logStep));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 0.3, 1, 7, 1e3, 1e6})
  void aTimescaleAtOrBesideTheRangeLosesNoDigits(double step) {
    assertOufStep(1, 1, step);
    assertOufStep(1, 1 + 1e-9, step);
  }

  private static void assertOufStep(double timescale, double range, double step) {
    double gap = Math.abs(1 / range - 1 / timescale);
    double longer = Math.max(range, timescale);
    DoubleUnaryOperator response =
        s -> Math.exp(-s / longer) * (gap == 0 ? s : -Math.expm1(-s * gap) / gap) / range;
    double[] t = new double[9];
    double[] q = new double[9];
    new StationaryTrack(decay(timescale), List.of(1.0), 1 / range).step(step, 3, t, q);

    assertThat(t[1]).isCloseTo(Math.expm1(-step / timescale), withinPercentage(PERCENT));
    double gain = response.applyAsDouble(step);
    assertThat(t[2]).isCloseTo(gain, within(1e-9 * gain + (step > longer ? 1e-14 : 0)));
    assertThat(q[0])
        .isCloseTo(
            3 * integral(s -> Math.pow(response.applyAsDouble(s), 2), step),
            withinPercentage(PERCENT));
    assertThat(q[2])
        .isCloseTo(
            3 * integral(s -> response.applyAsDouble(s) * Math.exp(-s / range), step),
            withinPercentage(PERCENT));
  }

  /** Uses Simpson's rule in log s, over the 25 powers of ten below the end. */
  private static double integral(DoubleUnaryOperator function, double end) {
    int panels = 20_000;
    double width = 25 * Math.log(10) / panels;
    double sum = 0;
    for (int k = 0; k <= panels; k++) {
      double s = end * Math.exp(-k * width);
      sum += (k % panels == 0 ? 1 : 2 + 2 * (k % 2)) * s * function.applyAsDouble(s);
    }
    return sum * width / 3;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.1, 2, 500})
  void theStationaryVarianceIsThatOfOuf(double range) {
    double[] covariance = new double[9];
    new StationaryTrack(decay(2), List.of(1.0), 1 / range).stationary(3, covariance);
    assertThat(covariance[0]).isCloseTo(3 * 2 * 2 / (2 * (2 + range)), withinPercentage(PERCENT));
  }

  @Test
  void aStepLeavesTheCentreAlone() {
    Stationary.Filter filter =
        new Stationary.Filter(
            new double[][] {{-1, 4}, {-3, -2}}, new double[] {1, 0.5}, new double[] {0.7, -0.2});
    StationaryTrack track = new StationaryTrack(filter, List.of(0.25, 0.75), 5);
    double[] t = new double[25];
    double[] q = new double[25];
    track.step(0.4, 1, t, q);
    double[] centre = track.centre();
    for (int j = 0; j < 5; j++) {
      double[] ofT = {t[j], t[5 + j], t[10 + j], t[15 + j], t[20 + j]};
      double[] ofQ = {q[j], q[5 + j], q[10 + j], q[15 + j], q[20 + j]};
      assertThat(Vectors.dot(centre, ofT)).isCloseTo(centre[j], within(1e-14));
      assertThat(Vectors.dot(centre, ofQ)).isCloseTo(0, within(1e-14));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.POSITIVE_INFINITY, 0, Double.NaN})
  void aFilterThatDoesNotDieAwayHasNoStationaryCovariance(double timescale) {
    double[] covariance = new double[9];
    new StationaryTrack(decay(timescale), List.of(1.0), 1).stationary(1, covariance);
    assertThat(covariance[0]).isNaN();
    assertThat(FilterTimes.ifStable(decay(timescale))).isEmpty();
  }
}
