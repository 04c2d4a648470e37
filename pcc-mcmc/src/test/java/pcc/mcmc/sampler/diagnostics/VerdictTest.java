package pcc.mcmc.sampler.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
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

  @Test
  void aConstantIsPassedOverUnlessEverythingIsConstant() {
    assertThat(Verdict.of(Map.of("a", GOOD, "tie", Diagnostics.UNDEFINED), 1000, 0, 0).grade())
        .isEqualTo(Verdict.Grade.CONVERGED);
    assertThat(Verdict.of(Map.of("a", Diagnostics.UNDEFINED), 1000, 0, 0).isUsable()).isFalse();
  }
}
