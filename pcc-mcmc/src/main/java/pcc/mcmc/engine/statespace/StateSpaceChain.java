package pcc.mcmc.engine.statespace;

import java.util.List;
import java.util.Optional;
import pcc.api.kernel.MarkovForm;

/**
 * A chain in the form that the state-space engine runs: smoother, mixers, integrator, mixers. Its
 * numbers index {@link Model#chain}. A surrogate is one whose order or Markov form is not the
 * model's own.
 *
 * @param velocityMixers those before the integrator, in the order applied
 * @param positionMixers those after it, in the order applied
 */
public record StateSpaceChain(
    Optional<Smoothing> smoothing,
    List<Integer> velocityMixers,
    int integrator,
    List<Integer> positionMixers) {
  /** A smoother, and the Markov form that stands for it. */
  public record Smoothing(int kernel, MarkovForm form) {}
}
