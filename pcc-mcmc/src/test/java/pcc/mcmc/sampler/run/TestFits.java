package pcc.mcmc.sampler.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pcc.api.Scales;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.diagnostics.Diagnostics;

/** Short ways to run a sampler and judge its draws. */
public final class TestFits {
  static final Monitor FIRST = new Monitor(List.of("first"), x -> new double[] {x[0]});

  private TestFits() {}

  public static Values defaults(Sampler sampler) {
    return Values.defaults(sampler, new Scales(1, 1));
  }

  public static Draws fit(Target target, Sampler sampler, int draws) {
    return fit(target, sampler, defaults(sampler).with(Sampler.DRAWS, draws));
  }

  public static Draws fit(Target target, Sampler sampler, Values options) {
    return Sampling.run(() -> target, sampler, options, FIRST, 1, 1, p -> {}, CheckpointStore.NONE);
  }

  /** Asserts a mean to within four Monte Carlo errors, from at least 200 effective draws. */
  public static void assertMean(Draws draws, ToDoubleFunction<double[]> quantity, double expected) {
    double[] values = draws.all().stream().mapToDouble(quantity).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance =
        Arrays.stream(values).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
    double ess = Diagnostics.of(draws.series(quantity)).essBulk();
    assertThat(ess).isGreaterThan(200);
    assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(variance / ess)));
  }

  /** Asserts the moments of {@link TestTargets#normal}. */
  public static void assertNormal(Draws draws, double mean, double rho, double... deviations) {
    for (int k = 0; k < deviations.length; k++) {
      int i = k;
      int j = Math.max(0, k - 1);
      assertMean(draws, x -> x[i], mean);
      assertMean(draws, x -> Math.pow((x[i] - mean) / deviations[i], 2), 1);
      assertMean(
          draws,
          x -> (x[i] - mean) * (x[j] - mean) / deviations[i] / deviations[j],
          i == j ? 1 : rho);
    }
  }

  /** Asserts the moments of {@link TestTargets#skewedBanana}. */
  public static void assertSkewedBanana(Draws draws) {
    double digamma = 1.5 - 0.5772156649;
    double trigamma = Math.PI * Math.PI / 6 - 1.25;
    assertMean(draws, x -> Math.exp(x[0]), 3);
    assertMean(draws, x -> x[0], digamma);
    assertMean(draws, x -> x[1], trigamma + digamma * digamma);
    assertMean(draws, x -> Math.pow(x[1] - x[0] * x[0], 2), 1);
  }
}
