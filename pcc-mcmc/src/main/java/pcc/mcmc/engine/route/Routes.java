package pcc.mcmc.engine.route;

import java.util.Optional;
import pcc.api.BadInputException;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Stationary;
import pcc.mcmc.engine.shape.FilterTimes;
import pcc.mcmc.engine.statespace.StateSpaceEngine;
import pcc.mcmc.model.Model;

/** Chooses how to compute a model. */
public final class Routes {
  private Routes() {}

  /** Returns the route for a choice of engine, or refuses a chain that it cannot run. */
  public static Route choose(Model model, EngineChoice choice) {
    for (var kernel : model.chain()) {
      if (kernel.plugin() instanceof Stationary stationary) {
        FilterTimes.of(stationary, kernel.values());
      }
    }
    if (choice instanceof EngineChoice.Dense dense) {
      return DenseRoute.asked(model, dense);
    }
    ChainForm form = new ChainForm(model);
    Optional<String> obstacle = form.obstacle();
    if (obstacle.isEmpty()) {
      return StateSpaceRoute.of(form);
    }
    String why = "state-space engine cannot run this chain, because " + obstacle.get();
    if (choice instanceof EngineChoice.StateSpace) {
      throw new BadInputException("the " + why + "; use 'engine: auto'");
    }
    return DenseRoute.needed(form, "The " + why + ".");
  }

  /**
   * Returns the model on the state-space engine, or the nearest model that can run there. A
   * smoother with no Markov form gives way to an exponential one of the same range.
   */
  public static Preliminary preliminary(Model model) {
    ChainForm form = new ChainForm(model);
    return new Preliminary(
        new StateSpaceEngine(
            model, form.nearest(k -> form.exactForm(k).orElse(MarkovForm.cascade(1)))));
  }
}
