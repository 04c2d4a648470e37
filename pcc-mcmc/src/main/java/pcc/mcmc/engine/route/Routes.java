package pcc.mcmc.engine.route;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import pcc.api.BadInputException;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Scaler;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.covariance.Representation;
import pcc.mcmc.engine.dense.DenseEngine;
import pcc.mcmc.engine.shape.LaguerreFit;
import pcc.mcmc.engine.statespace.StateSpaceChain;
import pcc.mcmc.engine.statespace.StateSpaceChain.Smoothing;
import pcc.mcmc.engine.statespace.StateSpaceEngine;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Unknowns;

/** Chooses how to compute a model, and says why. */
public final class Routes {
  /** The multiplications that one core does in a second, for rough forecasts. */
  private static final double SPEED = 1.5e9;

  private Routes() {}

  /** Returns the route for a choice of engine, or refuses a chain that it cannot run. */
  public static Route choose(Model model, EngineChoice choice) {
    if (choice instanceof EngineChoice.Dense dense) {
      Representation representation = new Representation(model, dense.grid(), dense.padding());
      return dense(representation, "The model asks for the dense engine.");
    }
    ChainForm form = new ChainForm(model);
    Optional<String> obstacle = form.obstacle();
    if (obstacle.isEmpty()) {
      return stateSpace(form);
    }
    Representation representation =
        new Representation(model, OptionalInt.empty(), OptionalDouble.empty());
    String why = "state-space engine cannot run this chain, because " + obstacle.get();
    if (choice instanceof EngineChoice.StateSpace) {
      throw new BadInputException("the " + why + "; use 'engine: auto'");
    }
    Route dense = dense(representation, "The " + why + ".");
    if (new Unknowns(model).dimension() == 0) {
      return dense;
    }
    return form.lastingObstacle().isEmpty()
        ? withSurrogate(dense, form, representation)
        : new Route(
            dense.engine(),
            dense.reason()
                + " No faster model can stand in for it, so NUTS needs the dense gradient, which"
                + " costs about three likelihoods, tens of times for each draw. Fewer fixes or the"
                + " laplace sampler would be quicker.",
            dense.exact(),
            Optional.empty(),
            dense.bytesPerThread(),
            dense.work(),
            dense.warnings());
  }

  /** Returns the model on the state-space engine, or the nearest model that can run there. */
  public static Preliminary preliminary(Model model) {
    ChainForm form = new ChainForm(model);
    Optional<Smoothing> smoothing =
        form.smoother().map(k -> new Smoothing(k, form.exactForm(k).orElse(MarkovForm.cascade(1))));
    return new Preliminary(new StateSpaceEngine(model, form.withSmoothing(smoothing)));
  }

  private static Route stateSpace(ChainForm form) {
    Model model = form.model();
    StateSpaceChain chain =
        form.withSmoothing(
            form.smoother().map(k -> new Smoothing(k, form.exactForm(k).orElseThrow())));
    String reason =
        "The chain has a Markov form, so the state-space engine runs it in a time that is linear in"
            + " the number of fixes.";
    if (form.smoother().filter(model::isCausal).isPresent()) {
      reason +=
          " "
              + form.name(form.smoother().orElseThrow())
              + " looks only into the past, since the noise that it smooths changes over time.";
    }
    boolean steadyTies = model.network().isStepwise() || model.network().isEmpty();
    boolean held =
        chain.noiseMixers().stream()
            .map(form::mixer)
            .anyMatch(
                mixer -> !(mixer instanceof Scaler) && (mixer.dependsOnTime() || !steadyTies));
    if (held) {
      reason +=
          " As an approximation, the ties and mixers that act on the noise are held at their values in the middle of each of "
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
    return new Route(
        "state-space",
        reason,
        () -> new StateSpaceEngine(model, chain),
        Optional.empty(),
        StateSpaceEngine.bytes(model, chain),
        StateSpaceEngine.work(model, chain),
        state -> List.of());
  }

  private static Route dense(Representation representation, String why) {
    String covariance =
        representation.cells().isEmpty()
            ? "finds the covariance from the times between fixes, with no grid"
            : "puts the noise on a grid of " + representation.cells().getAsInt() + " cells";
    if (representation.fixedRank().isPresent()) {
      covariance +=
          ", which makes a fixed-rank model of rank " + representation.fixedRank().getAsInt();
    }
    String reason =
        String.format(
            Locale.ROOT,
            "%s The dense engine %s. Each likelihood factorises a matrix of %d rows, and takes"
                + " roughly %s s.",
            why,
            covariance,
            DenseEngine.matrixRows(representation),
            oneFigure(DenseEngine.work(representation) / SPEED));
    return new Route(
        "dense",
        reason,
        () -> new DenseEngine(representation),
        Optional.empty(),
        DenseEngine.bytes(representation),
        3 * DenseEngine.work(representation),
        representation::warnings);
  }

  private static String oneFigure(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(1)).toPlainString();
  }

  /** Adds the nearest state-space model: the smoother first, and in a Markov form. */
  private static Route withSurrogate(Route dense, ChainForm form, Representation representation) {
    int smoother = form.smoother().orElseThrow();
    Optional<MarkovForm> exact = form.exactForm(smoother);
    MarkovForm markov = exact.orElseGet(() -> LaguerreFit.of(representation.shape(smoother)));
    List<String> changes = new ArrayList<>();
    if (!form.isInPlace(smoother)) {
      changes.add("moved to the front");
    }
    if (exact.isEmpty()) {
      changes.add("replaced by " + markov.weights().size() + " Laguerre functions");
    }
    StateSpaceChain chain = form.withSmoothing(Optional.of(new Smoothing(smoother, markov)));
    Supplier<Engine> surrogate = () -> new StateSpaceEngine(form.model(), chain);
    String reason =
        dense.reason()
            + " NUTS proposes from a state-space surrogate, with "
            + form.name(smoother)
            + " "
            + String.join(" and ", changes)
            + ". One dense likelihood accepts or rejects each proposal, so the draws and paths are"
            + " those of the chain as written.";
    return new Route(
        dense.engine(),
        reason,
        dense.exact(),
        Optional.of(surrogate),
        dense.bytesPerThread() + StateSpaceEngine.bytes(form.model(), chain),
        StateSpaceEngine.work(form.model(), chain),
        dense.warnings());
  }
}
