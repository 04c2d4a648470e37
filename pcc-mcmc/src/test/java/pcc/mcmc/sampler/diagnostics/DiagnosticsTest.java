package pcc.mcmc.sampler.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  /** The last three columns are rhat, ess_bulk and ess_tail from R's posterior 1.4.0. */
  @ParameterizedTest
  @CsvSource({
    "2, 200, 0, 0, 0, 1.00359398, 392.711309, 364.817599",
    "4, 101, 0.8, 0, 0, 1.06193732, 52.5971469, 153.767353",
    "2, 300, -0.9, 0, 0, 1.01796717, 1666.89075, 158.024012",
    "3, 150, 0.5, 0, 0.25, 1.00722329, 157.341027, 237.198195",
    "2, 120, 0.5, 1, 0, 1.87940178, 3.13682972, 31.2370495",
    "1, 501, 0.97, 0, 0, 1.11230652, 12.3545261, 11.6877862",
    "2, 9, 0.3, 0, 0, 1.10291907, 8, 8",
    "2, 13, 0.3, 0, 0, 1.32664645, 10.9922827, 33.1250698",
    "2, 5, 0, 0, 0, 2.04675153, NaN, NaN",
    "2, 60, -0.4, 0, 0, 0.99678348, 249.50175, 139.54646",
    "2, 100, 0, 0, 1, 0.995992508, 188.239796, NaN",
  })
  void figuresEqualThoseOfR(
      int chains,
      int length,
      double phi,
      double shift,
      double step,
      double rhat,
      double bulk,
      double tail) {
    Diagnostics ours = Diagnostics.of(series(chains, length, phi, shift, step));
    assertThat(ours.rhat()).isCloseTo(rhat, withinPercentage(1e-5));
    assertThat(ours.essBulk()).isCloseTo(bulk, withinPercentage(1e-5));
    assertThat(ours.essTail()).isCloseTo(tail, withinPercentage(1e-5));
  }

  @Test
  void constantShortOrInfiniteDrawsCannotBeJudged() {
    assertThat(Diagnostics.of(new double[2][50])).isEqualTo(Diagnostics.UNDEFINED);
    assertThat(Diagnostics.of(new double[][] {{1}, {2}})).isEqualTo(Diagnostics.UNDEFINED);
    double[][] draws = series(2, 50, 0, 0, 0);
    draws[1][7] = Double.POSITIVE_INFINITY;
    assertThat(Diagnostics.of(draws)).isEqualTo(Diagnostics.UNDEFINED);
  }

  @Test
  void markovChainsStuckAtDifferentValuesMeetNoTarget() {
    double[][] draws = new double[2][50];
    Arrays.fill(draws[1], 1);
    assertThat(Diagnostics.of(draws).essBulk()).isCloseTo(2.5, withinPercentage(1e-5));
    assertThat(Diagnostics.of(draws).meets(1.05, 100)).isFalse();
  }

  @Property(seed = "1", tries = 30)
  void effectiveSizesSurviveAnIncreasingTransform(
      @ForAll @IntRange(min = 1, max = 4) int chains,
      @ForAll @IntRange(min = 6, max = 200) int length,
      @ForAll @DoubleRange(min = -0.9, max = 0.9) double phi) {
    Series draws = new Series(series(chains, length, phi, 0, 0));
    Diagnostics plain = Diagnostics.of(draws.chains());
    Diagnostics skewed = Diagnostics.of(draws.map(x -> Math.exp(5 * x)).chains());
    assertThat(new double[] {skewed.essBulk(), skewed.essTail()})
        .containsExactly(plain.essBulk(), plain.essTail());
  }

  /** An autoregression driven by Lehmer's generator, which R can repeat exactly. */
  private static double[][] series(int chains, int length, double phi, double shift, double step) {
    double[][] draws = new double[chains][length];
    long state = 1;
    for (int c = 0; c < chains; c++) {
      double value = 0;
      for (int i = 0; i < length; i++) {
        state = state * 16807 % 2147483647;
        value = phi * value + state / 2147483647.0 - 0.5;
        double shifted = value + shift * c;
        draws[c][i] = step > 0 ? Math.floor(shifted / step) : shifted;
      }
    }
    return draws;
  }
}
