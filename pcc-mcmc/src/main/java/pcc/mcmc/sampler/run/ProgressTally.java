package pcc.mcmc.sampler.run;

import java.util.Arrays;
import java.util.function.Consumer;

/** Adds up the Markov chains' progress for a listener. */
final class ProgressTally {
  private static final int PREPARATION_TICKS = 100;

  private final Consumer<Progress> listener;
  private final int warmup;
  private final int[] prepared;
  private final int[] iterations;
  private int expectedDraws;

  ProgressTally(Consumer<Progress> listener, int chains, int warmup) {
    this.listener = listener;
    this.warmup = warmup;
    prepared = new int[chains];
    iterations = new int[chains];
  }

  synchronized void expect(int draws) {
    expectedDraws = draws;
  }

  synchronized void note(MarkovChainRun run) {
    prepared[run.index()] = (int) (PREPARATION_TICKS * run.prepared());
    iterations[run.index()] = run.iterations();
  }

  synchronized void report(MarkovChainRun run) {
    note(run);
    long chains = prepared.length;
    long ticks = Arrays.stream(prepared).sum();
    long done = Arrays.stream(iterations).asLongStream().sum();
    if (done == 0 && ticks < chains * PREPARATION_TICKS) {
      listener.accept(new Progress(Progress.Phase.PREPARING, ticks, chains * PREPARATION_TICKS));
    } else {
      boolean warming = Arrays.stream(iterations).anyMatch(count -> count < warmup);
      Progress.Phase phase = warming ? Progress.Phase.WARMING_UP : Progress.Phase.SAMPLING;
      listener.accept(new Progress(phase, done, chains * (warmup + expectedDraws)));
    }
  }
}
