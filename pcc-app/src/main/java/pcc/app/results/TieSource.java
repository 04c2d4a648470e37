package pcc.app.results;

import pcc.mcmc.model.Model;

/** Where a model's ties come from, which decides what may be said of them. */
public enum TieSource {
  /** The model states them, and they are the same in every draw. */
  GIVEN,
  /** They were taken from a preliminary fit, as distances are. They are no evidence of a bond. */
  LEARNT,
  /** They were inferred with everything else, from how the animals move. */
  INFERRED;

  public static TieSource of(Model model) {
    if (model.networkPrior().rounds() > 0) {
      return LEARNT;
    }
    boolean varies =
        model.network().latentSize() > 0 || !model.networkPrior().estimated().isEmpty();
    return varies && !model.network().isEmpty() ? INFERRED : GIVEN;
  }
}
