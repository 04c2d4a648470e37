package pcc.api.sampler;

import java.util.List;
import java.util.Set;
import pcc.api.Option;
import pcc.api.Plugin;
import pcc.api.Setting;
import pcc.api.Values;

/**
 * A way to draw from a posterior. It makes {@link MarkovChain}s; the framework gives them threads
 * and random numbers, keeps their draws, and decides when to stop.
 */
public interface Sampler extends Plugin {
  /** The number of Markov chains. */
  Option<Integer> CHAINS =
      Option.count("chains", 1, 64, "The number of Markov chains.").withDefault(2);

  /** The number of calls of {@link MarkovChain#warmUp}. Its default is {@link #defaultWarmup}. */
  Option<Integer> WARMUP =
      Option.count(
          "warmup", 0, 10_000_000, "Iterations of each Markov chain that tune it and are dropped.");

  /** The number of calls of {@link MarkovChain#draw}, if the user chose it. */
  Option<Integer> DRAWS =
      Option.count(
              "draws",
              1,
              10_000_000,
              "Draws kept from each Markov chain. Left out, sampling goes on until it converges"
                  + " or reaches a limit.")
          .optional();

  /**
   * Returns a new Markov chain. It may be about to be restored from a checkpoint, so slow work and
   * the choice of a starting point belong in {@link MarkovChain#prepare}.
   *
   * @param target a density that this Markov chain alone uses
   */
  MarkovChain newChain(Target target, Values options);

  /** Returns the length of warm-up when a model file gives none. */
  default int defaultWarmup() {
    return 1000;
  }

  /**
   * Returns when the Markov chains wait for each other and {@linkplain MarkovChain#pool pool} what
   * they have learnt, as numbers of finished warm-up iterations: from 0, which is straight after
   * preparation, to the length of warm-up.
   */
  default Set<Integer> poolingIterations(Values options) {
    return Set.of();
  }

  /** Returns whether draws follow only an approximation of the posterior, however many are made. */
  default boolean isApproximate() {
    return false;
  }

  @Override
  default List<Setting> standardSettings() {
    return List.of(CHAINS, WARMUP.withDefault(defaultWarmup()), DRAWS);
  }
}
