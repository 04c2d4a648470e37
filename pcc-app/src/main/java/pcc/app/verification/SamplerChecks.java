package pcc.app.verification;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import pcc.api.Values;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.app.tracks.Wording;
import pcc.mcmc.model.Seeds;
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

  /** Keeps all that it is given, and a copy of that after the first few writes and now and then. */
  private static final class Recorder implements CheckpointStore {
    private final Map<String, byte[]> pieces;
    private final List<Map<String, byte[]>> moments = new ArrayList<>();
    private int writes;

    Recorder(Map<String, byte[]> pieces) {
      this.pieces = new HashMap<>(pieces);
    }

    @Override
    public Optional<byte[]> read(String name) {
      return Optional.ofNullable(pieces.get(name));
    }

    @Override
    public void write(String name, byte[] bytes) {
      pieces.put(name, bytes);
      if (++writes == 1 || writes % 37 == 0) {
        moments.add(Map.copyOf(pieces));
      }
    }

    @Override
    public Duration interval() {
      return Duration.ZERO;
    }
  }

  static void run(Sampler sampler, Values options, Checklist checks) {
    Draws draws = sample(sampler, options.with(Sampler.DRAWS, DRAWS), 1, CheckpointStore.NONE);
    expectMean(draws, x -> x[0], 0, 1, checks);
    expectMean(draws, x -> x[1] * x[1], 1, 2, checks);
    expectMean(draws, x -> x[0] * x[1], CORRELATION, 1 + CORRELATION * CORRELATION, checks);
    Values brief =
        options
            .with(Sampler.DRAWS, 60)
            .with(Sampler.WARMUP, Math.min(150, sampler.defaultWarmup()));
    Draws unbroken = sample(sampler, brief, 1, CheckpointStore.NONE);
    if (checks.expect(
        "its draws depend on the seed alone",
        same(unbroken, sample(sampler, brief, 2, CheckpointStore.NONE)),
        () -> "two runs differ; use only the random stream that each call brings")) {
      resuming(sampler, brief, unbroken, checks);
    }
  }

  private static void resuming(Sampler sampler, Values options, Draws unbroken, Checklist checks) {
    MarkovChain chain = sampler.newChain(new Correlated(), options);
    if (chain.save().isEmpty()) {
      RandomGenerator random = Seeds.stream(1, "verification");
      double prepared = 0;
      while (prepared < 1) {
        prepared = chain.prepare(random);
      }
      if (chain.save().isEmpty()) {
        checks.skip("it does not save its state, so an interrupted fit starts again");
      } else {
        checks.expect(
            "it saves its state at every stage",
            false,
            () -> "it saves nothing before 'prepare', which turns checkpoints off");
      }
      return;
    }
    Recorder recorder = new Recorder(Map.of());
    checks.expect(
        "saving its state changes no draw",
        same(unbroken, sample(sampler, options, 1, recorder)),
        () -> "a run with checkpoints differs from one without");
    recorder.moments.add(recorder.pieces);
    for (Map<String, byte[]> moment : recorder.moments) {
      checks.expect(
          "a restored Markov chain goes on with the same draws",
          same(unbroken, sample(sampler, options, 1, new Recorder(moment))),
          () -> "they differ; 'save' must return all that later calls depend on");
    }
  }

  private static boolean same(Draws first, Draws second) {
    return Arrays.deepEquals(first.positions(), second.positions());
  }

  private static Draws sample(Sampler sampler, Values options, int threads, CheckpointStore store) {
    return Sampling.run(
        Correlated::new,
        sampler,
        options,
        new Monitor(List.of(), x -> new double[0]),
        1,
        threads,
        progress -> {},
        store);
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
