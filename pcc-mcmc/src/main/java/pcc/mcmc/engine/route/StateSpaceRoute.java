package pcc.mcmc.engine.route;

import java.util.List;
import java.util.Optional;
import pcc.api.kernel.Scaler;
import pcc.mcmc.engine.statespace.Cost;
import pcc.mcmc.engine.statespace.StateSpaceChain;
import pcc.mcmc.engine.statespace.StateSpaceEngine;
import pcc.mcmc.model.Model;

/** The route through the state-space engine, and what it approximates. */
final class StateSpaceRoute {
  private StateSpaceRoute() {}

  /** Returns the route of a chain that has no {@link ChainForm#obstacle}. */
  static Route of(ChainForm form) {
    StateSpaceChain chain = form.nearest(k -> form.exactForm(k).orElseThrow());
    Cost cost = Cost.of(form.model(), chain);
    return new Route(
        "state-space",
        reason(form, chain),
        () -> new StateSpaceEngine(form.model(), chain),
        Optional.empty(),
        cost.bytes(),
        cost.gradient(),
        cost.likelihood(),
        state -> List.of());
  }

  private static String reason(ChainForm form, StateSpaceChain chain) {
    Model model = form.model();
    String reason =
        "The chain has a Markov form, so the state-space engine runs it in a time that is linear in"
            + " the number of fixes.";
    Optional<Integer> causal = form.smoother().filter(model::isCausal);
    if (causal.isPresent()) {
      reason +=
          " "
              + form.name(causal.get())
              + " looks only into the past, since the noise that it smooths changes over time.";
    }
    boolean steadyTies = model.network().isStepwise() || model.network().isEmpty();
    boolean held =
        chain.noiseMixers().stream()
            .map(form::mixer)
            .anyMatch(m -> !(m instanceof Scaler) && (m.dependsOnTime() || !steadyTies));
    if (held) {
      reason +=
          " As an approximation, the ties and mixers that act on the noise are held at their values"
              + " in the middle of each of "
              + model.cells().count()
              + " cells of time.";
    }
    if (!chain.velocityMixers().isEmpty()) {
      reason +=
          " It takes the ties that act before "
              + form.name(chain.integrator().orElseThrow())
              + " at the middle of each step, and splits steps to at most 0.005 of the time span."
              + (held ? "" : " That is its only approximation.");
    }
    return reason;
  }
}
