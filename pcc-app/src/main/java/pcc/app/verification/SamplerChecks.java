package pcc.app.verification;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.app.tracks.Wording;
import pcc.mcmc.sampler.diagnostics.Diagnostics;
import pcc.mcmc.sampler.run.CheckpointStore;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.Monitor;
import pcc.mcmc.sampler.run.Sampling;

/** Checks a sampler on two standard normal variables with a known correlation. */
final class SamplerChecks {
  private static final double CORRELATION = 0.6;
  private static final int DRAWS = 5000;

  private SamplerChecks() {}

  private record Correlated() implements Target {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public double logDensity(double[] position) {
      return logDensity(position, new double[2]);
    }

    @Override
    public double logDensity(double[] position, double[] gradient) {
      Arrays.setAll(
          gradient,
          i -> (CORRELATION * position[1 - i] - position[i]) / (1 - CORRELATION * CORRELATION));
      return (gradient[0] * position[0] + gradient[1] * position[1]) / 2;
    }

    @Override
    public double[] start(RandomGenerator random) {
      return random.doubles(2, -2, 2).toArray();
    }
  }

  static void run(Sampler sampler, Values options, Checklist checks) {
    Draws draws = sample(sampler, options, 1);
    expectMean(draws, x -> x[0], 0, 1, checks);
    expectMean(draws, x -> x[1] * x[1], 1, 2, checks);
    expectMean(draws, x -> x[0] * x[1], CORRELATION, 1 + CORRELATION * CORRELATION, checks);
    checks.expect(
        "its draws depend on the seed alone",
        Arrays.deepEquals(draws.positions(), sample(sampler, options, 2).positions()),
        () -> "two runs differ; use only the random stream that each call brings");
  }

  private static Draws sample(Sampler sampler, Values options, int threads) {
    return Sampling.run(
        Correlated::new,
        sampler,
        options.with(Sampler.DRAWS, DRAWS),
        new Monitor(List.of(), x -> new double[0]),
        1,
        threads,
        progress -> {},
        CheckpointStore.NONE);
  }

  private static void expectMean(
      Draws draws,
      ToDoubleFunction<double[]> quantity,
      double exact,
      double variance,
      Checklist checks) {
    double size = Diagnostics.of(draws.series(quantity)).essBulk();
    double mean = draws.all().stream().mapToDouble(quantity).average().orElseThrow();
    checks.expect(
        "it recovers a correlated normal distribution",
        size >= 50 && Math.abs(mean - exact) < 5 * Math.sqrt(variance / size),
        () ->
            "a moment of %s came out as %s, from %s effective draws"
                .formatted(exact, Wording.number(mean), Wording.number(size)));
  }
}
