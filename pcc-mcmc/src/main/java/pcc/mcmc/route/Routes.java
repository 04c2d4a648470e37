package pcc.mcmc.route;

import pcc.mcmc.model.Model;

/** Chooses how to compute a model. */
public final class Routes {
  private Routes() {}

  /** Returns the route for a choice of engine, or refuses a chain that it cannot run. */
  public static Route choose(Model model, EngineChoice choice) {
    throw new UnsupportedOperationException("the engines are not connected yet");
  }
}
