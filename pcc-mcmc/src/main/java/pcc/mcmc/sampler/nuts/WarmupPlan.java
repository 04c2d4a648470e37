package pcc.mcmc.sampler.nuts;

import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * What happens when in warm-up. Windows grow, and the metric is refitted after each; the last
 * stretch tunes only the step size. Iterations count from 0, and an event "at" n follows n of them.
 */
final class WarmupPlan {
  private static final double LAST_REFIT = 0.85;

  /** Each window starts at this share of its end. */
  private static final double WINDOW_START = 0.55;

  private static final int FIRST_WINDOW = 7;

  /** The mean steps allowed until each of the first refits, while more would be wasted. */
  private static final int[] EARLY_STEPS = {16, 16, 16, 24, 32, 64};

  private static final int LATE_STEPS = 128;

  /** After the last refit, one in this many trajectories goes on until it turns. */
  private static final int MEASURED = 4;

  /** A surrogate is on trial between these shares, which leaves time to adapt again without it. */
  private static final double TRIAL_START = 0.45;

  private static final double TRIAL_END = 0.65;

  /** An extra refit, for Markov chains that gave the surrogate up and so have a wrong metric. */
  private static final double RECOVERY = 0.73;

  private final int warmup;
  private final NavigableSet<Integer> refits = new TreeSet<>();

  WarmupPlan(int warmup) {
    this.warmup = warmup;
    for (double end = LAST_REFIT * warmup; end >= FIRST_WINDOW; end *= WINDOW_START) {
      refits.add((int) end);
    }
  }

  Set<Integer> poolings() {
    Set<Integer> poolings = new TreeSet<>(refits);
    poolings.add(trialEnd());
    poolings.add(recovery());
    poolings.add(warmup);
    return poolings;
  }

  boolean refitsAt(int iterations) {
    return refits.contains(iterations);
  }

  boolean endsAt(int iterations) {
    return iterations == warmup;
  }

  boolean isInWindow(int iteration) {
    return refits.higher(iteration) != null;
  }

  /** Returns the length of the window that holds an iteration. */
  int windowLength(int iteration) {
    Integer start = refits.floor(iteration);
    Integer end = refits.higher(iteration);
    return (end == null ? warmup : end) - (start == null ? 0 : start);
  }

  int mostSteps(int iteration) {
    int window = refits.headSet(iteration, true).size();
    return window < EARLY_STEPS.length ? EARLY_STEPS[window] : LATE_STEPS;
  }

  boolean measuresTurningAt(int iteration) {
    return !isInWindow(iteration) && (warmup - 1 - iteration) % MEASURED == 0;
  }

  boolean isOnTrial(int iteration) {
    return iteration >= TRIAL_START * warmup && iteration < trialEnd();
  }

  int trialEnd() {
    return (int) (TRIAL_END * warmup);
  }

  int recovery() {
    return (int) (RECOVERY * warmup);
  }
}
