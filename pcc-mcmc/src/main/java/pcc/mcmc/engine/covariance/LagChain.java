package pcc.mcmc.engine.covariance;

import java.util.List;
import java.util.Optional;
import pcc.api.Values;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.covariance.Chain.Link;
import pcc.mcmc.model.State;

/**
 * A chain that needs no grid: a steady smoother, an integrator or both, then kernels that only pick
 * values from their input, which are at most one general kernel with no density and then mixers.
 */
record LagChain(
    Chain whole,
    Optional<Link> smoother,
    Optional<Link> integrator,
    Optional<Link> general,
    List<Link> mixers) {
  /** Returns the parts of a chain that is not white, if it has this form. */
  static Optional<LagChain> of(Chain chain) {
    List<Link> front = chain.withoutLastMixers().links();
    Optional<Link> smoother =
        front.stream()
            .findFirst()
            .filter(
                link ->
                    link.isSteadySmoother()
                        && link.shapes().table(link.component().values()).hasShortTails());
    int used = smoother.isPresent() ? 1 : 0;
    Optional<Link> integrator =
        front.stream().skip(used).findFirst().filter(link -> link.kernel() instanceof Integrator);
    used += integrator.isPresent() ? 1 : 0;
    Optional<Link> general =
        front.stream()
            .skip(used)
            .findFirst()
            .filter(
                link ->
                    link.kernel() instanceof GeneralKernel kernel
                        && kernel.lags(link.component().values()).isEmpty());
    if (used == 0 || used + (general.isPresent() ? 1 : 0) < front.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new LagChain(
            chain,
            smoother,
            integrator,
            general,
            chain.links().subList(front.size(), chain.links().size())));
  }

  LagFunction function(State state) {
    return function(
        state, smoother.map(link -> state.kernels().get(link.index())).orElse(Values.NONE));
  }

  /** Returns the covariance at a state, but with these values for the smoother. */
  LagFunction function(State state, Values smoothing) {
    return new LagFunction(
        state.noiseVariance(),
        smoother.map(link -> link.shapes().table(smoothing).variogram()).orElse(null),
        smoother.isPresent() ? smoothing.get(Smoother.RANGE) : 1,
        integrator.isPresent(),
        integrator
            .map(link -> state.kernels().get(link.index()).get(Integrator.INITIAL_VARIANCE))
            .orElse(0.0),
        whole.model().fixes().group().start());
  }
}
