package pcc.mcmc.sampler.metropolis;

import static org.assertj.core.api.Assertions.assertThat;
import static pcc.mcmc.sampler.run.TestTargets.normal;
import static pcc.mcmc.sampler.run.TestTargets.skewedBanana;

import org.junit.jupiter.api.Test;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.TestFits;

class MetropolisTest {
  @Test
  void recoversASkewedTargetFromItsExactDensityAlone() {
    Draws draws =
        TestFits.fit(skewedBanana().withSurrogate(normal(5, 0, 1, 1)), new Metropolis(), 20_000);
    TestFits.assertSkewedBanana(draws);
    assertThat(draws.effort().total()).isEqualTo(draws.effort().densities());
  }

  @Test
  void tunesEachBlockToItsOwnScale() {
    double[] deviations = {0.001, 1, 1000};
    Draws draws = TestFits.fit(normal(1, 0.3, deviations), new Metropolis(), 4000);
    TestFits.assertNormal(draws, 1, 0.3, deviations);
    assertThat(draws.statistics().get("acceptance") / draws.size()).isBetween(0.38, 0.5);
  }
}
