package pcc.mcmc.route;

import java.util.Optional;
import java.util.function.Supplier;
import pcc.api.sampler.Target;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.Posterior;
import pcc.mcmc.model.Unknowns;

/**
 * How a model is computed. Each supplier makes a new engine, for one thread.
 *
 * @param engine the name of the exact engine
 * @param reason why this route was chosen, and what it will cost, in plain words
 * @param surrogate a fast, approximate engine that samplers may propose from
 */
public record Route(
    String engine, String reason, Supplier<Engine> exact, Optional<Supplier<Engine>> surrogate) {
  /** Returns a new posterior density, for one thread. */
  public Target posterior(Unknowns unknowns) {
    return new Posterior(unknowns, exact.get(), surrogate.map(Supplier::get).orElse(null));
  }
}
