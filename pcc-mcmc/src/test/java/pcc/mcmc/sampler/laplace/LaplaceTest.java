package pcc.mcmc.sampler.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pcc.mcmc.sampler.run.TestTargets.normal;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.diagnostics.Diagnostics;
import pcc.mcmc.sampler.diagnostics.Verdict;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.TestFits;
import pcc.mcmc.sampler.run.TestTargets;

class LaplaceTest {
  private static final Laplace LAPLACE = new Laplace();

  @Test
  void isExactForANormalAndStillSaysItIsApproximate() {
    double[] deviations = {0.01, 0.3, 1, 30, 2};
    Draws draws = TestFits.fit(normal(1, 0.9, deviations), LAPLACE, 20_000);
    TestFits.assertNormal(draws, 1, 0.9, deviations);
    assertThat(draws.verdict().grade()).isEqualTo(Verdict.Grade.APPROXIMATE);
    assertThat(draws.diagnose(x -> x[0])).isEqualTo(Diagnostics.UNDEFINED);
  }

  @Test
  void thousandsOfLocalCoordinatesCostFewGradients() {
    double[] deviations = IntStream.range(0, 3000).mapToDouble(i -> 0.2 + 0.2 * (i % 5)).toArray();
    Draws draws = TestFits.fit(normal(1, 0, deviations).withLocal(2997), LAPLACE, 500);
    for (int i : new int[] {0, 2, 3, 1004, 2995}) {
      TestFits.assertMean(draws, x -> Math.pow((x[i] - 1) / deviations[i], 2), 1);
    }
    assertThat(draws.effort().total()).isLessThan(3000);
  }

  @Test
  void aFreeRotationIsNoWiderThanThePrior() {
    Target ring =
        new TestTargets.Formula(
            2,
            (x, gradient) -> {
              double radius = Math.hypot(x[0], x[1]);
              gradient[0] = -100 * (radius - 3) * x[0] / radius;
              gradient[1] = -100 * (radius - 3) * x[1] / radius;
              return -50 * (radius - 3) * (radius - 3);
            });
    Draws draws = TestFits.fit(ring, LAPLACE, 500);
    assertThat(
            draws.all().stream().mapToDouble(x -> Math.hypot(x[0], x[1])).average().orElseThrow())
        .isBetween(2.9, 3.2);
  }

  /** Sixty values ±0.5 are σ z plus error of variance 0.04, and x₀ = log σ² has deviation 1.5. */
  @Test
  void aVarianceThatScalesLatentVariablesLiesNearItsMarginalMode() {
    Target hierarchy =
        new TestTargets.Formula(
            61,
            (x, gradient) -> {
              double sigma = Math.exp(x[0] / 2);
              double sum = -x[0] * x[0] / 4.5;
              gradient[0] = -x[0] / 2.25;
              for (int i = 1; i < x.length; i++) {
                double miss = (i % 2 - 0.5) - sigma * x[i];
                sum -= miss * miss / 0.08 + x[i] * x[i] / 2;
                gradient[i] = miss / 0.04 * sigma - x[i];
                gradient[0] += miss / 0.04 * sigma * x[i] / 2;
              }
              return sum;
            });
    // The marginal peaks at σ² = 0.25 − 0.04 with deviation 0.22; the joint mode is at x₀ = 2.1.
    Draws draws = TestFits.fit(hierarchy, LAPLACE, 500);
    assertThat(draws.all().stream().mapToDouble(x -> x[0]).average().orElseThrow())
        .isCloseTo(Math.log(0.21), within(2 * 0.22));
  }

  @Test
  void aSurrogateIsUsedOnlyWithANote() {
    Draws draws = TestFits.fit(normal(0, 0, 1).withSurrogate(normal(0, 0, 1.1)), LAPLACE, 10);
    assertThat(draws.effort().gradients()).isZero();
    assertThat(draws.notes()).anyMatch(note -> note.contains("surrogate"));
  }
}
