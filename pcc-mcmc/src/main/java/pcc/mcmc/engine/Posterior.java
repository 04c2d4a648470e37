package pcc.mcmc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcc.api.network.Network;
import pcc.api.sampler.Target;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Predictor;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.model.error.HeavyTails;

/** A model's posterior as samplers see it, computed by one engine. */
public final class Posterior implements Target {
  private final Unknowns unknowns;
  private final Engine engine;
  private final @Nullable Target surrogate;
  private final Gradient likelihoodGradient;
  private final double[] errorCovariance;
  private final double[] unusedGradient;
  private final @Nullable Multipliers multipliers;

  /**
   * Joins the prior to an engine's likelihood, and to a cheaper approximate one if there is one.
   */
  public Posterior(Unknowns unknowns, Engine engine, @Nullable Engine surrogate) {
    this.unknowns = unknowns;
    this.engine = engine;
    this.surrogate = surrogate == null ? null : new Posterior(unknowns, surrogate, null);
    likelihoodGradient = Gradient.of(unknowns.model());
    errorCovariance = new double[3 * unknowns.model().fixes().size()];
    unusedGradient = new double[unknowns.dimension()];
    multipliers = unknowns.multipliers() > 0 ? new Multipliers() : null;
  }

  @Override
  public int dimension() {
    return unknowns.dimension();
  }

  @Override
  public double logDensity(double[] position) {
    return evaluate(position, false, unusedGradient);
  }

  @Override
  public double logDensity(double[] position, double[] gradient) {
    double logDensity = evaluate(position, true, gradient);
    for (double slope : gradient) {
      if (!Double.isFinite(slope)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return logDensity;
  }

  private double evaluate(double[] position, boolean differentiate, double[] gradient) {
    if (!unknowns.allows(position)) {
      return Double.NEGATIVE_INFINITY;
    }
    State state = unknowns.state(position, errorCovariance);
    likelihoodGradient.clear();
    double logDensity =
        differentiate
            ? engine.logLikelihood(state, likelihoodGradient)
            : engine.logLikelihood(state);
    logDensity += unknowns.logPrior(position, state, likelihoodGradient, gradient);
    return Double.isFinite(logDensity) ? logDensity : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double[] start(RandomGenerator random) {
    double[] position = unknowns.start(random);
    if (multipliers != null) {
      multipliers.tails.releaseSuspects(position, unknowns.state(position).errorCovariance());
    }
    return position;
  }

  @Override
  public List<int[]> blocks() {
    int firstLatent = unknowns.parameters().size();
    int firstMultiplier = dimension() - localCoordinates();
    int latentBlock = Math.max(1, unknowns.model().network().blockSize());
    List<int[]> blocks = new ArrayList<>();
    for (int from = 0; from < dimension(); ) {
      boolean latent = from >= firstLatent && from < firstMultiplier;
      int to = latent ? Math.min(from + latentBlock, firstMultiplier) : from + 1;
      blocks.add(IntStream.range(from, to).toArray());
      from = to;
    }
    return blocks;
  }

  @Override
  public List<Scaling> scalings() {
    List<Unknowns.Entry> parameters = unknowns.parameters();
    return IntStream.range(0, parameters.size())
        .filter(i -> unknowns.isOfNetwork(parameters.get(i)))
        .mapToObj(
            i ->
                new Scaling(
                    i,
                    Arrays.stream(
                            unknowns.model().network().scaledBy(parameters.get(i).parameter()))
                        .map(n -> parameters.size() + n)
                        .toArray()))
        .filter(scaling -> scaling.scaled().length > 0)
        .toList();
  }

  @Override
  public Optional<Rotation> rotation() {
    Network network = unknowns.model().network();
    int dimensions = network.rotatingDimensions();
    return dimensions > 1
        ? Optional.of(
            new Rotation(
                unknowns.parameters().size(), network.latentSize() / dimensions, dimensions))
        : Optional.empty();
  }

  @Override
  public int localCoordinates() {
    return unknowns.multipliers();
  }

  @Override
  public Optional<Target> surrogate() {
    return Optional.ofNullable(surrogate);
  }

  @Override
  public Optional<LocalMoves> localMoves() {
    return Optional.ofNullable(multipliers);
  }

  /** Moves the multipliers of heavy tails, by way of the paths at the fixes. */
  private final class Multipliers implements LocalMoves {
    private static final int MOST_PASSES = 6;

    private final HeavyTails tails = new HeavyTails(unknowns);

    /** Made when first needed, since it is large. */
    private @Nullable Predictor predictor;

    @Override
    public void redraw(double[] position, RandomGenerator random) {
      double[] paths = pathsAt(position).draw(random);
      tails.redraw(position, errorCovariance, paths, random);
    }

    @Override
    public double[] settle(double[] position) {
      double[] jumps = new double[localCoordinates()];
      boolean changed = true;
      for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
        ConditionalPaths paths = pathsAt(position);
        changed =
            tails.settle(position, errorCovariance, paths.means(), paths.covariances(), jumps);
      }
      return jumps;
    }

    private ConditionalPaths pathsAt(double[] position) {
      if (predictor == null) {
        predictor = engine.predictor(tails.points());
      }
      return predictor.given(unknowns.state(position, errorCovariance));
    }
  }
}
