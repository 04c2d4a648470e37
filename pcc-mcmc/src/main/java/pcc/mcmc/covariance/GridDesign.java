package pcc.mcmc.covariance;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.kernel.GeneralKernel;
import pcc.api.network.Group;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.State;

/**
 * Where a grid's nodes go. There is one at each knot, which makes a Brownian path exact there, and
 * cells widen away from the knots: up to a limit among them, and without limit outside them.
 */
final class GridDesign {
  /** The least number of cells across a kernel's width, and across the span. */
  private static final int PER_WIDTH = 32;

  private static final int PER_SPAN = 1000;

  /** The least number of cells in the usual time between an animal's fixes. */
  private static final int PER_GAP = 6;

  /** How many times its typical value an estimated range may be, and an estimated lag. */
  private static final double RANGE_MARGIN = 1000;

  private static final double LAG_MARGIN = 4;

  private final Group group;
  private final double[] knots;
  private final Spacing spacing;
  private final double padding;

  private GridDesign(Group group, double[] knots, Spacing spacing, double padding) {
    this.group = group;
    this.knots = knots;
    this.spacing = spacing;
    this.padding = padding;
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
                        && (link.smoother().isPresent() || link.kernel() instanceof GeneralKernel));
    double reach =
        padding.orElse((typical.tails() + typical.shift()) * (varies ? RANGE_MARGIN : 1));
    if (cells.isPresent()) {
      double width = group.span() / cells.getAsInt();
      return new GridDesign(
          group, new double[] {group.start(), group.end()}, new Spacing(width, width), reach);
    }
    double shift = Math.min(reach, typical.shift() * (varies ? LAG_MARGIN : 1));
    return around(
        fixes,
        fixes.time(),
        new Spread(typical.width(), reach - shift, shift),
        1,
        4000 + 4L * fixes.size());
  }

  /** Designs a finer grid for one draw, at one state, of the paths at some times. */
  static GridDesign forDraw(Chain chain, State state, double[] times) {
    int animals = chain.model().animals();
    long most =
        Math.max(
            2000, Math.min(100_000, Math.min(1_000_000 / animals, 10_000_000 / animals / animals)));
    return around(
        chain.model().fixes(), times, Spread.of(chain, state.kernels()), 2, most + times.length);
  }

  private static GridDesign around(
      Fixes fixes, double[] times, Spread spread, int refinement, long mostCells) {
    Group group = fixes.group();
    double coarse = group.span() / (PER_SPAN * refinement);
    double wanted = Math.min(spread.width() / (PER_WIDTH * refinement), usualGap(fixes) / PER_GAP);
    double resolution =
        Math.max(1e-8 * group.span(), 1000 * Math.ulp(Math.abs(group.start()) + group.span()));
    double[] ends = {group.start() - spread.shift(), group.end() + spread.shift()};
    double[] all =
        DoubleStream.concat(Arrays.stream(times), Arrays.stream(ends)).sorted().toArray();
    for (double fine = Math.max(resolution, Math.min(coarse, wanted)); ; fine *= 1.25) {
      // A smoother blurs knots that are very close. A shift needs fine cells away from them too.
      double closest =
          Double.isFinite(spread.width()) ? Math.min(fine, spread.width() / (4 * PER_WIDTH)) : 0;
      Spacing spacing = new Spacing(fine, spread.shift() > 0 ? fine : Math.max(fine, coarse));
      GridDesign design =
          new GridDesign(
              group,
              thin(all, group.start(), Math.max(resolution, closest)),
              spacing,
              spread.tails());
      if (design.innerCells() <= mostCells) {
        return design;
      }
    }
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

  /** Returns the grid, with more knots for any times that lie outside the present ones. */
  Grid covering(double[] times) {
    DoubleStream.Builder nodes = DoubleStream.builder().add(knots[0]);
    for (int k = 1; k < knots.length; k++) {
      spacing.fill(knots[k - 1], knots[k], nodes);
    }
    extend(knots[0], -1, times, nodes);
    extend(knots[knots.length - 1], 1, times, nodes);
    double[] sorted = nodes.build().sorted().toArray();
    return new Grid(sorted, Arrays.binarySearch(sorted, group.start()), group.animals());
  }

  private void extend(double end, int direction, double[] times, DoubleStream.Builder nodes) {
    Spacing outer = new Spacing(fine(), Double.POSITIVE_INFINITY);
    DoubleStream.Builder distances = DoubleStream.builder();
    double reached = 0;
    for (double distance :
        Arrays.stream(times).map(t -> direction * (t - end)).sorted().toArray()) {
      if (distance > reached + fine() / 1000) {
        double next = Math.max(distance, reached + fine());
        outer.fill(reached, next, distances);
        reached = next;
      }
    }
    outer.pad(reached, padding, distances);
    distances.build().forEach(distance -> nodes.add(end + direction * distance));
  }
}
