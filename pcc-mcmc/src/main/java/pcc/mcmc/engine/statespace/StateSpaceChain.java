package pcc.mcmc.engine.statespace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pcc.api.kernel.MarkovForm;

/**
 * A chain in the form that the state-space engine runs: mixers, smoother, mixers, integrator,
 * mixers. Its numbers index {@link pcc.mcmc.model.Model#chain}, and each list is in the order
 * applied. A surrogate is one whose kernels, order or Markov form are not the model's own.
 *
 * @param noiseMixers those before the smoother, which are taken once in each cell
 * @param velocityMixers those between the smoother and the integrator
 * @param integrator missing only from a surrogate, which then starts anywhere among the fixes
 * @param positionMixers those after the integrator
 */
public record StateSpaceChain(
    List<Integer> noiseMixers,
    Optional<Smoothing> smoothing,
    List<Integer> velocityMixers,
    OptionalInt integrator,
    List<Integer> positionMixers) {
  /** A smoother, and the Markov form that stands for it. */
  public record Smoothing(int kernel, MarkovForm form) {}
}
