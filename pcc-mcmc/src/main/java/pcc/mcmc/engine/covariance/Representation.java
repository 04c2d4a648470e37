package pcc.mcmc.engine.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Stationary;
import pcc.mcmc.engine.shape.ShapeTable;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * How a model's covariance is computed: from the lags between points where the chain allows it and
 * no grid is asked for, and otherwise on a grid that is the same for every state. Threads share it.
 */
public final class Representation {
  /** A kernel is poorly resolved if it is narrower than this many cells. */
  private static final double FEWEST_CELLS = 8;

  private final Chain chain;
  private final Optional<LagChain> lagChain;
  private final GridDesign design;
  private final Grid grid;
  private final boolean equalCells;

  /**
   * Chooses the representation, or refuses a chain that gives no paths.
   *
   * @param cells the number of equal cells across the span of the fixes
   * @param padding how long the grid goes on past each end
   */
  public Representation(Model model, OptionalInt cells, OptionalDouble padding) {
    chain = Chain.of(model);
    chain.requirePaths();
    lagChain = cells.isEmpty() && padding.isEmpty() ? LagChain.of(chain) : Optional.empty();
    design = GridDesign.forModel(chain, cells, padding);
    grid = design.covering(new double[0]);
    equalCells = cells.isPresent();
  }

  public Model model() {
    return chain.model();
  }

  /** Returns the covariance at the fixes, followed by some more points. */
  public PathCovariance atFixesAnd(Points more) {
    Points points = fixes().followedBy(more);
    if (lagChain.isPresent()) {
      return new LagCovariance(lagChain.get(), points);
    }
    Grid covering = design.covering(more.time());
    return hasShortCut()
        ? new SmoothedWalks(chain, covering, points)
        : new GridCovariance(chain, covering, points);
  }

  private boolean hasShortCut() {
    return SmoothedWalks.suits(chain) && fixedRank().isEmpty();
  }

  /**
   * Returns the covariance at the fixes, followed by one point for each row of weights: that sum of
   * the animals' centres. The model must have a {@link Model#stationary} kernel.
   */
  public PathCovariance atFixesAndCentres(double[][] weights) {
    return new GridCovariance(
        new Sources(model(), grid),
        sources -> GridPipeline.withCentres(chain, sources, grid, fixes(), weights));
  }

  private Points fixes() {
    return new Points(model().fixes().animal(), model().fixes().time());
  }

  /** Returns the number of cells, padding included, if there is a grid. */
  public OptionalInt cells() {
    return lagChain.isPresent() ? OptionalInt.empty() : OptionalInt.of(grid.cells());
  }

  /** Returns the rank of the covariance, if equal cells were asked for and make it deficient. */
  public OptionalInt fixedRank() {
    int rank = new Sources(model(), grid).size();
    return equalCells && rank < model().fixes().size() ? OptionalInt.of(rank) : OptionalInt.empty();
  }

  /** Returns the shape of a smoother of {@link Model#chain}, at its typical values. */
  public ShapeTable shape(int kernel) {
    return chain.links().get(kernel).shapes().table(chain.typical().get(kernel));
  }

  /** Returns a warning for each kernel that is too narrow for the grid at some state. */
  public List<String> warnings(State state) {
    List<String> warnings = new ArrayList<>();
    for (Chain.Link link : chain.links()) {
      double width = Spread.of(link, state.kernels().get(link.index())).width();
      if (lagChain.isEmpty() && width < FEWEST_CELLS * design.fine()) {
        long needed = (long) Math.ceil(2 * FEWEST_CELLS * model().fixes().group().span() / width);
        warnings.add(
            "'"
                + link.component().label()
                + "' averages over too short a time for the dense engine's grid, so its parameters"
                + " and the paths' finest detail are approximate. "
                + (equalCells
                    ? "Leave out 'grid', or raise it to about " + needed + "."
                    : "Fix its range or timescale, or give it a prior near the estimate, which refines the grid,"
                        + " or leave the kernel out."));
      }
    }
    return warnings;
  }

  /** Returns roughly how many multiplications the covariance of the fixes takes. */
  public double work() {
    double fixes = model().fixes().size();
    if (lagChain.isPresent()) {
      return fixes * fixes * (20 + model().animals());
    }
    if (hasShortCut()) {
      double band = termsPerRow(chain.last());
      return fixes
          * band
          * (fixes * Math.min(1, band / grid.cells()) / 2 + 3 * Math.pow(model().animals(), 2));
    }
    double rows = (double) grid.cells() * model().animals();
    Chain front = chain.withoutLastMixers();
    Chain.Link atFixes =
        front.endsInIntegrator() && front.withoutLast().endsInSteadySmoother()
            ? front.withoutLast().last()
            : front.last();
    double perColumn = 0;
    for (Chain.Link link : chain.links()) {
      double outputs = link.index() < atFixes.index() ? rows : fixes / 2;
      perColumn +=
          link.kernel() instanceof Integrator || link.kernel() instanceof Stationary
              ? 10 * rows
              : outputs * termsPerRow(link);
    }
    return perColumn * fixedRank().orElse(model().fixes().size());
  }

  private double termsPerRow(Chain.Link link) {
    double middle = (model().fixes().group().start() + model().fixes().group().end()) / 2;
    Spread spread = Spread.of(link, link.component().values());
    double reach = Double.isFinite(spread.width()) ? spread.tails() + spread.shift() : 0;
    return model().animals() + grid.cellOf(middle + reach) - grid.cellOf(middle - reach);
  }

  /** Returns roughly the most memory that one covariance of the fixes holds. */
  public long bytes() {
    long animals = model().animals();
    long times = model().fixes().size() + (lagChain.isPresent() ? 0L : grid.cells());
    long columns =
        lagChain.isPresent() ? animals : GridCovariance.blockWidth(grid.cells() * animals);
    long bytes = 0;
    for (Chain.Link link : chain.links()) {
      // A kernel makes about two signals, and may hold ties.
      bytes +=
          times
              * animals
              * (2 * (8 * columns + 32) + (link.kernel().usesNetwork() ? 16 * animals + 400 : 0));
    }
    return bytes;
  }
}
