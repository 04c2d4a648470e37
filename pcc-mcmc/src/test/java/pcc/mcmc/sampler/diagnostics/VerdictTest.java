package pcc.mcmc.sampler.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  private static final Diagnostics GOOD = new Diagnostics(1, 900, 900);

  @ParameterizedTest
  @CsvSource({
    "1.01, 400, 10, CONVERGED, seldom matter",
    "1.01, 400, 11, NEARLY_CONVERGED, may have been missed",
    "1.02, 400, 0, NEARLY_CONVERGED, raise the sampler",
    "1.00, 99, 0, NOT_CONVERGED, raise the sampler",
    "1.50, 400, 0, NOT_CONVERGED, Markov chains disagree"
  })
  void theWorstQuantityDecides(
      double rhat, double ess, int divergent, Verdict.Grade grade, String advice) {
    Verdict verdict =
        Verdict.of(
            Map.of("good", GOOD, "bad", new Diagnostics(rhat, ess, ess)), 1000, divergent, 0);
    assertThat(verdict.grade()).isEqualTo(grade);
    assertThat(verdict.summary()).contains((int) ess + " (bad)");
    assertThat(verdict.advice()).singleElement().asString().contains(advice);
  }

  /** Two Markov chains of a function of normal draws, which lie two deviations apart. */
  private static double[][] apart(DoubleUnaryOperator function) {
    Random random = new Random(1);
    double[][] draws = new double[2][500];
    for (int n = 0; n < 1000; n++) {
      draws[n % 2][n / 2] = function.applyAsDouble(random.nextGaussian() + 2 * (n % 2));
    }
    return draws;
  }

  @Test
  void aTieThatIsPlainlyZeroPassesWhereAParameterWouldNot() {
    double[][] draws = apart(z -> Math.exp(z - 12));
    Diagnostics tie = Diagnostics.ofTie(draws);
    Verdict verdict = Verdict.of(Map.of("a", GOOD, "tie", tie), 1000, 0, 0);
    assertThat(tie.rhat()).isGreaterThan(1.3);
    assertThat(verdict.grade()).isEqualTo(Verdict.Grade.CONVERGED);
    assertThat(verdict.summary()).contains("1.000 (a)", "One tie mixed more slowly");
    assertThat(Verdict.of(Map.of("a", GOOD, "b", Diagnostics.of(draws)), 1000, 0, 0).isUsable())
        .isFalse();
  }

  @Test
  void aDisputedTieIsNamedAndTheRestIsTrustedUnlessAParameterFailsToo() {
    Diagnostics tie = Diagnostics.ofTie(apart(z -> z < 1 ? 0.3 : 0.5));
    Verdict verdict = Verdict.of(Map.of("a", GOOD, "b", GOOD, "tie H–J", tie), 1000, 0, 0);
    assertThat(verdict.grade()).isEqualTo(Verdict.Grade.NOT_CONVERGED);
    assertThat(verdict.summary()).startsWith("The fit has not converged for 1 tie.");
    assertThat(verdict.advice())
        .singleElement()
        .asString()
        .containsPattern("tie H–J \\(0\\.3[23]. to 0\\.4[67].\\)")
        .contains("are usable");
    Diagnostics slow = new Diagnostics(1, 50, 50);
    assertThat(Verdict.of(Map.of("a", GOOD, "b", slow, "tie H–J", tie), 1000, 0, 0).summary())
        .contains("do not rely on it");
  }

  @Test
  void theErrorOfIndependentDrawsIsTheirDeviationOverRootN() {
    double[][] draws = {new Random(1).doubles(4000).toArray()};
    assertThat(Diagnostics.ofTie(draws).tie().orElseThrow().error())
        .isCloseTo(Math.sqrt(1.0 / 12 / 4000), withinPercentage(10));
  }

  @Test
  void aConstantIsPassedOverUnlessEverythingIsConstant() {
    assertThat(Verdict.of(Map.of("a", GOOD, "tie", Diagnostics.UNDEFINED), 1000, 0, 0).grade())
        .isEqualTo(Verdict.Grade.CONVERGED);
    assertThat(Verdict.of(Map.of("a", Diagnostics.UNDEFINED), 1000, 0, 0).isUsable()).isFalse();
  }
}
