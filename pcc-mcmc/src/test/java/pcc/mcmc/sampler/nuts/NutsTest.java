package pcc.mcmc.sampler.nuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcc.mcmc.sampler.run.TestFits.assertMean;
import static pcc.mcmc.sampler.run.TestFits.assertNormal;
import static pcc.mcmc.sampler.run.TestFits.assertSkewedBanana;
import static pcc.mcmc.sampler.run.TestFits.defaults;
import static pcc.mcmc.sampler.run.TestFits.fit;
import static pcc.mcmc.sampler.run.TestTargets.normal;
import static pcc.mcmc.sampler.run.TestTargets.skewedBanana;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.TestTargets;

class NutsTest {
  private static final Nuts NUTS = new Nuts();
  private static final Values OPTIONS = defaults(NUTS).with(Sampler.DRAWS, 1000);

  /** From 0.001 to 1000. */
  private static final double[] DEVIATIONS =
      IntStream.range(0, 20).mapToDouble(i -> Math.pow(10, i % 7 - 3)).toArray();

  @Test
  void recoversACorrelatedBadlyScaledNormalInFewSteps() {
    Draws draws = fit(normal(1, 0.95, DEVIATIONS), NUTS, OPTIONS);
    assertNormal(draws, 1, 0.95, DEVIATIONS);
    assertThat(draws.divergences()).isZero();
    assertThat(draws.statistics().get("steps") / draws.size()).isLessThan(16);
  }

  @Test
  void aDiagonalMetricIsRightTooButSlower() {
    Draws draws = fit(normal(1, 0.95, DEVIATIONS), NUTS, OPTIONS.with(Nuts.METRIC, "diagonal"));
    assertNormal(draws, 1, 0.95, DEVIATIONS);
    assertThat(draws.statistics().get("steps") / draws.size()).isGreaterThan(16);
  }

  @Test
  void recoversASkewedCurvedTarget() {
    assertSkewedBanana(fit(skewedBanana(), NUTS, 20_000));
  }

  @Test
  void countsDivergencesAtAWallAndStaysRight() {
    Target half =
        new TestTargets.Formula(
            1,
            (x, gradient) ->
                x[0] < 0 ? Double.NEGATIVE_INFINITY : normal(0, 0, 1).logDensity(x, gradient));
    Draws draws = fit(half, NUTS, 5000);
    assertMean(draws, x -> x[0], Math.sqrt(2 / Math.PI));
    assertThat(draws.divergences()).isPositive();
  }

  @Test
  void countsTrajectoriesThatAreCutShort() {
    Draws draws = fit(normal(0, 0, DEVIATIONS), NUTS, OPTIONS.with(Nuts.MAX_DEPTH, 1));
    assertThat(draws.saturations()).isGreaterThan(draws.size() / 2);
    assertThat(draws.verdict().advice()).anyMatch(advice -> advice.contains("max-depth"));
  }

  @Test
  void aVisiblyWrongSurrogateStillGivesTheExactTargetWithNoExactGradient() {
    Draws draws = fit(skewedBanana().withSurrogate(normal(0.5, 0.2, 1, 2.5)), NUTS, 20_000);
    assertSkewedBanana(draws);
    assertThat(draws.surrogateAcceptance().orElseThrow()).isBetween(0.15, 0.7);
    assertThat(draws.effort().gradients()).isZero();
    assertThat(draws.effort().densities()).isBetween(40_000L, 40_300L);
    assertThat(draws.notes()).isEmpty();
  }

  @Test
  void aHopelessSurrogateIsGivenUpWithANote() {
    double[] deviations = {0.01, 1, 5};
    Draws draws =
        fit(normal(1, 0.8, deviations).withSurrogate(normal(4, 0, 1, 1, 1)), NUTS, OPTIONS);
    assertNormal(draws, 1, 0.8, deviations);
    assertThat(draws.surrogateAcceptance()).isEmpty();
    assertThat(draws.notes())
        .singleElement()
        .asString()
        .contains("fell back to the exact gradient");
  }

  @Test
  void aTargetAcceptanceOfOneIsRefused() {
    assertThatThrownBy(() -> fit(skewedBanana(), NUTS, OPTIONS.with(Nuts.TARGET_ACCEPT, 1.0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("target-accept");
  }
}
