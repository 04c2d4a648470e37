package pcc.api.data;

import java.util.random.RandomGenerator;
import pcc.api.Plugin;
import pcc.api.Values;

/**
 * A kernel, network prior or error model that takes numbers from preliminary fits of the same
 * fixes, which is empirical Bayes. Implement it beside the plugin's own kind.
 *
 * <p>The first preliminary fit is made with nothing learnt, and each later one with what all
 * plugins learnt from the one before. The numbers reach the plugin in {@link Values#learnt}, and
 * the run folder keeps them. A model that learns cannot be simulated.
 */
public interface Learner extends Plugin {
  /** Returns the number of preliminary fits that the plugin needs, which may be 0. */
  default int rounds(Values options) {
    return 2;
  }

  /**
   * Returns the numbers learnt from a fit. How many there are must not depend on the round.
   *
   * @param values those of the fit: the parameters at their mode, and what was learnt before
   */
  double[] learn(PreliminaryFit fit, Values values);

  /**
   * Returns other plausible values of {@link Values#learnt}. Paths are computed with a new set for
   * each posterior draw, which carries the uncertainty of the numbers into them.
   */
  default double[] redraw(Values values, RandomGenerator random) {
    return values.learnt();
  }

  /** Returns a sentence for the outputs, on what was taken from the fixes and what it means. */
  String caveat(Values options);
}
