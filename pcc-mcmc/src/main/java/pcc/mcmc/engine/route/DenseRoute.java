package pcc.mcmc.engine.route;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import pcc.api.kernel.MarkovForm;
import pcc.mcmc.engine.covariance.Representation;
import pcc.mcmc.engine.dense.DenseEngine;
import pcc.mcmc.engine.shape.LaguerreFit;
import pcc.mcmc.engine.statespace.Cost;
import pcc.mcmc.engine.statespace.StateSpaceChain;
import pcc.mcmc.engine.statespace.StateSpaceEngine;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Unknowns;

/** The route through the dense engine, with a state-space surrogate where there can be one. */
final class DenseRoute {
  /** The multiplications that one core does in a second, for rough forecasts. */
  private static final double SPEED = 1.5e9;

  private DenseRoute() {}

  /** Returns the route that a model file asks for, which has no surrogate. */
  static Route asked(Model model, EngineChoice.Dense choice) {
    Representation representation = new Representation(model, choice.grid(), choice.padding());
    return alone(
        representation, "The model asks for the dense engine. " + describe(representation));
  }

  /** Returns the route of a chain that the state-space engine cannot run, for a given reason. */
  static Route needed(ChainForm form, String why) {
    Representation representation =
        new Representation(form.model(), OptionalInt.empty(), OptionalDouble.empty());
    String reason = why + " " + describe(representation);
    if (new Unknowns(form.model()).dimension() == 0) {
      return alone(representation, reason);
    }
    if (form.lastingObstacle().isEmpty()) {
      return withSurrogate(form, representation, reason);
    }
    return alone(
        representation,
        reason
            + " No faster model can stand in for it, so a sampler that follows gradients needs the dense gradient, which costs about three likelihoods. Fewer fixes or the"
            + " laplace sampler would be quicker.");
  }

  private static String describe(Representation representation) {
    String covariance =
        representation.cells().isEmpty()
            ? "finds the covariance from the times between fixes, with no grid"
            : "puts the noise on a grid of " + representation.cells().getAsInt() + " cells";
    if (representation.fixedRank().isPresent()) {
      covariance +=
          ", which makes a fixed-rank model of rank " + representation.fixedRank().getAsInt();
    }
    return String.format(
        Locale.ROOT,
        "The dense engine %s. Each likelihood factorises a matrix of %d rows, and takes roughly %s"
            + " s.",
        covariance,
        DenseEngine.matrixRows(representation),
        BigDecimal.valueOf(DenseEngine.work(representation) / SPEED)
            .round(new MathContext(1))
            .toPlainString());
  }

  private static Route alone(Representation representation, String reason) {
    return new Route(
        "dense",
        reason,
        () -> new DenseEngine(representation),
        Optional.empty(),
        DenseEngine.bytes(representation),
        3 * DenseEngine.work(representation),
        DenseEngine.work(representation),
        representation::warnings);
  }

  /** Adds the nearest state-space model: the smoother in its place, and in a Markov form. */
  private static Route withSurrogate(ChainForm form, Representation representation, String reason) {
    int smoother = form.smoother().orElseThrow();
    Optional<MarkovForm> exact = form.exactForm(smoother);
    MarkovForm markov = exact.orElseGet(() -> LaguerreFit.of(representation.shape(smoother)));
    List<String> changes = new ArrayList<>();
    if (!form.isInPlace(smoother)) {
      changes.add(form.noiseMixers().isEmpty() ? "moved to the front" : "moved forward");
    }
    if (exact.isEmpty()) {
      changes.add("replaced by " + markov.weights().size() + " Laguerre functions");
    }
    StateSpaceChain chain = form.nearest(unused -> markov);
    Cost cost = Cost.of(form.model(), chain);
    Route dense = alone(representation, reason);
    return new Route(
        dense.engine(),
        reason
            + " A sampler may propose from a state-space surrogate, with "
            + form.name(smoother)
            + " "
            + String.join(" and ", changes)
            + ". One dense likelihood accepts or rejects each proposal, so the draws and paths are"
            + " those of the chain as written.",
        dense.exact(),
        Optional.of(() -> new StateSpaceEngine(form.model(), chain)),
        dense.bytesPerThread() + cost.bytes(),
        cost.gradient(),
        dense.likelihoodWork(),
        dense.warnings());
  }
}
