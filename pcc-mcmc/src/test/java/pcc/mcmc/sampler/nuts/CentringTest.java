package pcc.mcmc.sampler.nuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.sampler.Sampler;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.TestFits;

class CentringTest {
  private static final int LATENT = 30;

  /** x is standard normal, and each z · exp(x / 2) is observed as 1 with a known error variance. */
  private record Hierarchy(double error) implements ScaledTarget {
    @Override
    public int dimension() {
      return 1 + LATENT;
    }

    @Override
    public double logDensity(double[] position, double[] gradient) {
      double sd = Math.exp(position[0] / 2);
      double sum = -position[0] * position[0] / 2;
      gradient[0] = -position[0];
      for (int i = 1; i <= LATENT; i++) {
        double miss = 1 - sd * position[i];
        sum -= (position[i] * position[i] + miss * miss / error) / 2;
        gradient[i] = sd * miss / error - position[i];
        gradient[0] += sd * position[i] * miss / error / 2;
      }
      return sum;
    }

    @Override
    public double marginal(double x) {
      return Math.exp(
          -x * x / 2 - LATENT * (Math.log1p(Math.exp(x) / error) + 1 / (Math.exp(x) + error)) / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 100})
  void aVarianceIsRecoveredInFewStepsHoweverMuchTheDataSay(double error) {
    Hierarchy target = new Hierarchy(error);
    Nuts nuts = new Nuts();
    Draws draws =
        TestFits.fit(
            target,
            nuts,
            TestFits.defaults(nuts).with(Sampler.WARMUP, 400).with(Sampler.DRAWS, 1000));
    double size = draws.diagnose(x -> x[0]).essBulk();
    double variance = target.moment(2) - Math.pow(target.moment(1), 2);
    assertThat(size).isGreaterThan(400);
    assertThat(draws.statistics().get("steps") / draws.size()).isLessThan(20);
    assertThat(draws.all().stream().mapToDouble(x -> x[0]).average().orElseThrow())
        .isCloseTo(target.moment(1), within(4 * Math.sqrt(variance / size)));
    assertThat(
            draws.all().stream()
                .mapToDouble(x -> Math.pow(x[0] - target.moment(1), 2))
                .average()
                .orElseThrow())
        .isCloseTo(variance, withinPercentage(20));
  }
}
