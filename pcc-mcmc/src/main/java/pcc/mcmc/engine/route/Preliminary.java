package pcc.mcmc.engine.route;

import pcc.api.data.PreliminaryFit;
import pcc.api.sampler.Target;
import pcc.mcmc.engine.Posterior;
import pcc.mcmc.engine.statespace.StateSpaceEngine;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;

/**
 * A model on the state-space engine, for a preliminary fit: the model itself where the engine can
 * run it, and otherwise the nearest that it can. One thread uses an instance.
 */
public final class Preliminary {
  private final StateSpaceEngine engine;

  Preliminary(StateSpaceEngine engine) {
    this.engine = engine;
  }

  /** Returns the posterior density. Parameters of kernels that were left out keep their priors. */
  public Target posterior(Unknowns unknowns) {
    return new Posterior(unknowns, engine, null);
  }

  /** Smooths the fixes at one state. */
  public PreliminaryFit summarise(State state) {
    return engine.summarise(state);
  }
}
