package pcc.mcmc.sampler.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;

/**
 * Runs a sampler's Markov chains in rounds. A round ends where they pool their adaptation, or with
 * a batch of draws. Within a round they are independent, so the order of their steps cannot matter.
 */
public final class Sampling {
  private final Sampler sampler;
  private final List<MarkovChainRun> runs;
  private final List<Integer> poolings;
  private final int warmup;
  private final StoppingRule rule;
  private final MonitoredDraws monitored;
  private final Checkpoints checkpoints;
  private final ProgressTally tally;

  private Sampling(
      Supplier<Target> targets,
      Sampler sampler,
      Values options,
      Monitor monitor,
      long seed,
      Consumer<Progress> listener,
      CheckpointStore store,
      StoppingLimits limits) {
    this.sampler = sampler;
    warmup = options.get(Sampler.WARMUP);
    runs =
        IntStream.range(0, options.get(Sampler.CHAINS))
            .mapToObj(index -> new MarkovChainRun(index, targets.get(), sampler, options, seed))
            .toList();
    poolings =
        sampler.poolingIterations(options).stream()
            .filter(iteration -> iteration >= 0 && iteration <= warmup)
            .sorted()
            .toList();
    int dimension = runs.get(0).dimension();
    rule = new StoppingRule(sampler, options, dimension, limits, monitor.outlook());
    monitored =
        new MonitoredDraws(
            monitor, runs.stream().map(MarkovChainRun::draws).toList(), sampler.isApproximate());
    String identity =
        List.of(sampler.name(), seed, dimension, runs.size(), warmup, rule.firstBatch()).toString();
    checkpoints = new Checkpoints(store, identity, runs);
    tally = new ProgressTally(listener, runs.size(), warmup);
  }

  /**
   * Draws from a posterior, resuming from the store's checkpoint if it has one. The draws depend on
   * neither the threads nor any interruption. Whatever a plugin throws is thrown from here.
   *
   * @param targets makes the density for each Markov chain
   * @param options the values of all the sampler's settings
   * @param threads the most to use; with 1, everything runs on the caller's
   * @param listener called after each iteration, from any thread but one at a time
   */
  public static Draws run(
      Supplier<Target> targets,
      Sampler sampler,
      Values options,
      Monitor monitor,
      long seed,
      int threads,
      Consumer<Progress> listener,
      CheckpointStore store) {
    return run(
        targets, sampler, options, monitor, seed, threads, listener, store, StoppingLimits.DEFAULT);
  }

  /** Draws from a posterior, with other limits than the default ones. */
  public static Draws run(
      Supplier<Target> targets,
      Sampler sampler,
      Values options,
      Monitor monitor,
      long seed,
      int threads,
      Consumer<Progress> listener,
      CheckpointStore store,
      StoppingLimits limits) {
    Sampling sampling =
        new Sampling(targets, sampler, options, monitor, seed, listener, store, limits);
    try (Workers workers = new Workers(threads, sampling.runs)) {
      return sampling.runRounds(workers);
    }
  }

  private Draws runRounds(Workers workers) {
    Round round = checkpoints.restore().orElse(new Round(0, rule.firstBatch()));
    tally.expect(round.draws());
    runs.forEach(tally::note);
    for (; round.poolings() < poolings.size(); round = round.afterPooling()) {
      int iteration = poolings.get(round.poolings());
      advance(workers, round, iteration);
      List<double[]> shared = runs.stream().map(run -> run.chain().share(iteration)).toList();
      workers.forEach(run -> run.chain().pool(iteration, shared));
    }
    while (true) {
      advance(workers, round, warmup + round.draws());
      StoppingRule.Decision decision = rule.decide(round.draws(), effort(), monitored.diagnose());
      if (decision instanceof StoppingRule.Stop stop) {
        checkpoints.finish(round);
        return collect(stop);
      } else if (decision instanceof StoppingRule.GoOn more) {
        round = new Round(round.poolings(), more.draws());
        tally.expect(more.expected());
      }
    }
  }

  private void advance(Workers workers, Round round, int iterations) {
    checkpoints.begin(round);
    workers.repeat(
        run -> !run.hasFinished(iterations),
        run -> {
          run.step();
          checkpoints.saveIfDue(run);
          tally.report(run);
        });
  }

  private Effort effort() {
    return runs.stream().map(MarkovChainRun::effort).reduce(Effort.NONE, Effort::plus);
  }

  private Draws collect(StoppingRule.Stop stop) {
    Map<String, Double> statistics = new TreeMap<>();
    List<String> notes = new ArrayList<>();
    for (MarkovChainRun run : runs) {
      run.statistics().forEach((name, sum) -> statistics.merge(name, sum, Double::sum));
      notes.addAll(run.chain().notes());
    }
    return new Draws(
        runs.stream().map(run -> run.draws().toArray(double[][]::new)).toArray(double[][][]::new),
        sampler.isApproximate(),
        monitored.diagnose(),
        statistics,
        effort(),
        stop.ending(),
        Stream.concat(notes.stream(), stop.notes().stream()).distinct().toList());
  }
}
