package pcc.mcmc.engine.route;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import pcc.api.sampler.Target;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.Posterior;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Predictor;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;

/**
 * How a model is computed. Each supplier makes a new engine, for one thread, and so does each
 * method that needs one.
 *
 * @param engine the name of the exact engine
 * @param reason why this route was chosen, and what it will cost, in plain words
 * @param surrogate a fast, approximate engine that samplers may propose from
 * @param bytesPerThread roughly the most memory that one thread's engines need for sampling
 * @param work roughly the multiplications in each of the gradients that samplers mostly ask for
 * @param likelihoodWork roughly those in one exact likelihood, with no gradient
 * @param warnings says, in plain words, where the engine is too coarse for a state. Apply it to the
 *     posterior median, or to the only state of a model with nothing to estimate.
 */
public record Route(
    String engine,
    String reason,
    Supplier<Engine> exact,
    Optional<Supplier<Engine>> surrogate,
    long bytesPerThread,
    double work,
    double likelihoodWork,
    Function<State, List<String>> warnings) {
  /** Returns a new posterior density, for one thread. */
  public Target posterior(Unknowns unknowns) {
    return new Posterior(unknowns, exact.get(), surrogate.map(Supplier::get).orElse(null));
  }

  /** Returns a new predictor of the paths at some points, for one thread. */
  public Predictor predictor(Points points) {
    return exact.get().predictor(points);
  }

  /** Returns the {@linkplain Engine#logLikelihood(State) log-likelihood} of one state. */
  public double logLikelihood(State state) {
    return exact.get().logLikelihood(state);
  }

  /** Returns the {@linkplain Engine#residuals residuals} at one state. */
  public double[] residuals(State state) {
    return exact.get().residuals(state);
  }
}
