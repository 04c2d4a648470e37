package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.data.Cells;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Stationary;
import pcc.api.network.Group;
import pcc.mcmc.engine.shape.Shapes;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;

/**
 * Where a grid's nodes go. There is one at each knot, which makes a Brownian path exact there, and
 * cells widen away from the knots: up to a limit among them, and without limit outside them.
 */
final class GridDesign {
  /** The least number of cells across a kernel's width, and across the span. */
  private static final int PER_WIDTH = 16;

  private static final int PER_SPAN = 1000;

  /** The least number of cells in the usual time between an animal's fixes. */
  private static final int PER_GAP = 4;

  /** How many times its typical value an estimated range may be, and an estimated lag. */
  private static final double RANGE_MARGIN = 1000;

  private static final double LAG_MARGIN = 4;

  private static final int MOST_OUTER_CELLS = 4000;

  private final Group group;
  private final double[] knots;
  private final Spacing spacing;

  /** Its shift lies within the knots, and its tails are the padding beyond them. */
  private final Spread reach;

  /** The times at which a mixer's weights may jump, so that no cell should straddle them. */
  private final double[] jumps;

  private GridDesign(Chain chain, double[] knots, Spacing spacing, Spread reach) {
    group = chain.model().fixes().group();
    Cells cells = chain.model().cells();
    boolean stepwise =
        chain.withoutLastMixers().links().stream()
            .anyMatch(link -> chain.model().variesByCell(link.index()));
    jumps =
        IntStream.rangeClosed(1, stepwise ? cells.count() : 0).mapToDouble(cells::edge).toArray();
    this.knots = knots;
    this.spacing = spacing;
    this.reach = reach;
  }

  /** Designs the one grid that serves every state of a model. */
  static GridDesign forModel(Chain chain, OptionalInt cells, OptionalDouble padding) {
    Fixes fixes = chain.model().fixes();
    Group group = fixes.group();
    Spread typical = Spread.of(chain, chain.typical());
    boolean varies =
        chain.links().stream()
            .anyMatch(
                link ->
                    !link.component().estimated().isEmpty()
                        && (link.smoother().isPresent()
                            || link.kernel() instanceof GeneralKernel
                            || link.kernel() instanceof Stationary));
    // With nothing to sample, the covariance is found once, and can afford more cells.
    int refinement = new Unknowns(chain.model()).dimension() == 0 ? 3 : 1;
    double reach =
        padding.orElse((typical.tails() + typical.shift()) * (varies ? RANGE_MARGIN : 1));
    if (cells.isPresent()) {
      double width = group.span() / cells.getAsInt();
      return new GridDesign(
          chain,
          new double[] {group.start(), group.end()},
          new Spacing(width, width, typical.growth()),
          new Spread(width, reach, 0, true, typical.growth()));
    }
    double shift = Math.min(reach, typical.shift() * (varies ? LAG_MARGIN : 1));
    return around(
        chain,
        fixes.time(),
        new Spread(typical.width(), reach - shift, shift, typical.smooths(), typical.growth()),
        refinement,
        4000 + 3L * fixes.size());
  }

  /** Designs a finer grid for one draw, at one state, of the paths at some times. */
  static GridDesign forDraw(Chain chain, State state, double[] times) {
    int animals = chain.model().animals();
    long most =
        Math.max(
            2000, Math.min(100_000, Math.min(1_000_000 / animals, 10_000_000 / animals / animals)));
    return around(chain, times, Spread.of(chain, state.kernels()), 3, most);
  }

  private static GridDesign around(
      Chain chain, double[] times, Spread spread, int refinement, long spareCells) {
    Fixes fixes = chain.model().fixes();
    Group group = fixes.group();
    double coarse = group.span() / PER_SPAN;
    double wanted =
        Math.min(
            spread.width() / (PER_WIDTH * refinement), usualGap(fixes) / (PER_GAP * refinement));
    double resolution = resolution(group);
    double[] all = candidateKnots(chain, times, spread.shift());
    for (double fine = Math.max(resolution, Math.min(coarse, wanted)); ; fine *= 1.25) {
      // A smoother blurs knots that are very close. A shift needs fine cells away from them too.
      double closest = spread.smooths() ? Math.min(fine, spread.width() / (8 * PER_WIDTH)) : 0;
      Spacing spacing =
          new Spacing(fine, spread.shift() > 0 ? fine : Math.max(fine, coarse), spread.growth());
      GridDesign design =
          new GridDesign(
              chain, thin(all, group.start(), Math.max(resolution, closest)), spacing, spread);
      if (design.innerCells() <= all.length + spareCells) {
        return design;
      }
    }
  }

  /** Returns the narrowest cell that is worth having, and that the clock can measure. */
  private static double resolution(Group group) {
    return Math.max(1e-8 * group.span(), 1000 * Math.ulp(Math.abs(group.start()) + group.span()));
  }

  /** Returns some times, the ends of the span widened by a shift, and the corners of any warp. */
  private static double[] candidateKnots(Chain chain, double[] times, double shift) {
    Group group = chain.model().fixes().group();
    DoubleStream corners =
        chain.links().stream()
            .flatMap(link -> link.smoother().stream())
            .filter(Shapes::isWarped)
            .flatMapToDouble(shapes -> shapes.warp().corners())
            .filter(t -> t > group.start() && t < group.end());
    DoubleStream ends = DoubleStream.of(group.start() - shift, group.end() + shift);
    return DoubleStream.concat(Arrays.stream(times), DoubleStream.concat(corners, ends))
        .sorted()
        .toArray();
  }

  /** Returns the median time from one of an animal's fixes to its next. */
  private static double usualGap(Fixes fixes) {
    double[] last = new double[fixes.animals().size()];
    Arrays.fill(last, Double.POSITIVE_INFINITY);
    DoubleStream.Builder gaps = DoubleStream.builder();
    for (int k = 0; k < fixes.size(); k++) {
      gaps.add(fixes.time()[k] - last[fixes.animal()[k]]);
      last[fixes.animal()[k]] = fixes.time()[k];
    }
    double[] sorted = gaps.build().filter(gap -> gap > 0).sorted().toArray();
    return sorted.length == 0 ? fixes.group().span() : sorted[sorted.length / 2];
  }

  /** Keeps the origin, and each of the sorted times that is not too close to another kept. */
  private static double[] thin(double[] times, double origin, double closest) {
    DoubleStream.Builder kept = DoubleStream.builder().add(origin);
    double last = Double.NEGATIVE_INFINITY;
    for (double time : times) {
      if (time - last >= closest && Math.abs(time - origin) >= closest) {
        kept.add(time);
        last = time;
      }
    }
    return kept.build().sorted().toArray();
  }

  private long innerCells() {
    return IntStream.range(1, knots.length)
        .mapToLong(k -> spacing.cellsBetween(knots[k - 1], knots[k]))
        .sum();
  }

  /** Returns the width of the cells beside a knot. */
  double fine() {
    return spacing.fine();
  }

  /** Returns the grid, with more knots for any of these times that need them. */
  Grid covering(double[] times) {
    DoubleStream.Builder nodes = DoubleStream.builder().add(knots[0]);
    for (int k = 1; k < knots.length; k++) {
      spacing.fill(knots[k - 1], knots[k], nodes);
    }
    extend(knots[0], -1, times, nodes);
    extend(knots[knots.length - 1], 1, times, nodes);
    double[] sorted = nodes.build().sorted().toArray();
    double last = sorted[sorted.length - 1];
    sorted = merge(sorted, Arrays.stream(jumps).filter(jump -> jump < last).toArray());
    // Where nothing smooths the paths, each time of interest should be a node.
    if (!reach.smooths() && times.length <= 10 * sorted.length) {
      sorted = merge(sorted, times);
    }
    return new Grid(sorted, Arrays.binarySearch(sorted, group.start()), group.animals());
  }

  private double[] merge(double[] nodes, double[] more) {
    return more.length == 0
        ? nodes
        : thin(
            DoubleStream.concat(Arrays.stream(nodes), Arrays.stream(more)).sorted().toArray(),
            group.start(),
            resolution(group));
  }

  /** Adds the nodes beyond one end, working in distances from it. */
  private void extend(double end, int direction, double[] times, DoubleStream.Builder nodes) {
    double[] beyond =
        Arrays.stream(times).map(t -> direction * (t - end) + reach.shift()).sorted().toArray();
    Spacing widening = new Spacing(fine(), Double.POSITIVE_INFINITY, reach.growth());
    DoubleStream.Builder distances = DoubleStream.builder();
    double reached = 0;
    for (double distance : beyond) {
      if (distance > reached + fine() / 1000) {
        double next = Math.max(distance, reached + fine());
        Spacing between =
            reach.shift() > 0
                ? new Spacing(
                    fine(),
                    Math.max(fine(), beyond[beyond.length - 1] / MOST_OUTER_CELLS),
                    reach.growth())
                : widening;
        between.fill(reached, next, distances);
        reached = next;
      }
    }
    widening.pad(reached, reach.tails(), distances);
    distances.build().forEach(distance -> nodes.add(end + direction * distance));
  }
}
