package pcc.mcmc.engine.statespace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import pcc.api.data.Cells;
import pcc.api.network.Group;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Points;

/**
 * The events that a filter meets, in order of time. Each may begin with a step through time, and
 * then looks at one combination of the positions.
 *
 * <p>The filter starts at an event called the anchor, which comes before all fixes. It is at t₀,
 * with any earlier points before it, unless the system is stationary.
 */
final class Timeline {
  /** The longest step, as a share of the span, over which a mixer's matrix is held constant. */
  static final double LONGEST_FOLD = 0.005;

  /** Stands for no step, fold, fix, point or row. */
  static final int NONE = -1;

  /**
   * One event.
   *
   * @param elapsed the time since t₀
   * @param step the index of the duration that leads to it
   * @param cell the cell that holds the step, or 0 where cells do not matter
   * @param fold the index of the step's midpoint, in a system that folds
   * @param row its index in {@link #rows}
   * @param coordinate 1 for the second event of a fix or point whose coordinates are taken in turn
   */
  record Event(
      double elapsed, int step, int cell, int fold, int fix, int point, int row, int coordinate) {
    boolean isFix() {
      return fix != NONE;
    }
  }

  /**
   * What a system asks of its timeline.
   *
   * @param coordinates the events for each fix or point: 2 to take x and y in turn, or 1
   * @param folds whether there are mixers between the smoother and the integrator
   * @param stationary whether the system can start at any time, so that the anchor may come first
   * @param cells those whose edges no step may cross, if any
   */
  record Plan(int coordinates, boolean folds, boolean stationary, @Nullable Cells cells) {}

  private record Visit(double time, int animal, int fix, int point) {}

  private final List<Event> events = new ArrayList<>();
  private final List<Visit> visits = new ArrayList<>();
  private final Map<Double, Integer> durations = new LinkedHashMap<>();
  private final List<Double> midpoints = new ArrayList<>();
  private final Group group;
  private final boolean folds;
  private final int anchor;
  private final @Nullable Cells cells;
  private int cell;
  private double now;

  /** Lays out the fixes and points of some animals. At any one time, the fixes come first. */
  Timeline(Fixes fixes, Points points, IntPredicate animals, Plan plan) {
    folds = plan.folds();
    cells = plan.cells();
    group = fixes.group();
    for (int k = 0; k < fixes.size(); k++) {
      if (animals.test(fixes.animal()[k])) {
        visits.add(new Visit(fixes.time()[k], fixes.animal()[k], k, NONE));
      }
    }
    for (int k = 0; k < points.size(); k++) {
      if (animals.test(points.animal()[k])) {
        visits.add(new Visit(points.time()[k], points.animal()[k], NONE, k));
      }
    }
    visits.sort(Comparator.comparingDouble(Visit::time));
    int early = (int) visits.stream().filter(visit -> visit.time() < group.start()).count();
    now = early > 0 ? visits.get(0).time() : group.start();
    if (plan.stationary()) {
      early = 0;
    }
    addVisits(0, early, plan.coordinates());
    add(plan.stationary() ? now : group.start(), NONE, NONE, NONE, 0);
    anchor = events.size() - 1;
    addVisits(early, visits.size(), plan.coordinates());
  }

  private void addVisits(int from, int to, int coordinates) {
    for (int row = from; row < to; row++) {
      Visit visit = visits.get(row);
      for (int coordinate = 0; coordinate < coordinates; coordinate++) {
        add(visit.time(), visit.fix(), visit.point(), row, coordinate);
      }
    }
  }

  private void add(double time, int fix, int point, int row, int coordinate) {
    // A time that is on an edge, but for rounding, stands for the edge.
    while (cells != null
        && cell + 1 < cells.count()
        && cells.edge(cell + 1) < time - 1e-9 * cells.step()) {
      if (cells.edge(cell + 1) > now + 1e-9 * cells.step()) {
        stepTo(cells.edge(cell + 1), NONE, NONE, NONE, 0);
      }
      cell++;
    }
    stepTo(time, fix, point, row, coordinate);
  }

  private void stepTo(double time, int fix, int point, int row, int coordinate) {
    if (time == now) {
      events.add(new Event(time - group.start(), NONE, cell, NONE, fix, point, row, coordinate));
      return;
    }
    int parts =
        folds ? (int) Math.ceil((time - now) / (LONGEST_FOLD * group.span()) * (1 - 1e-9)) : 1;
    double length = (time - now) / parts;
    int step = durations.computeIfAbsent(rounded(length), unused -> durations.size());
    for (int part = 1; part <= parts; part++) {
      int fold = folds ? midpoints.size() : NONE;
      if (folds) {
        midpoints.add(now + (part - 0.5) * length);
      }
      double elapsed = now + part * length - group.start();
      events.add(
          part < parts
              ? new Event(elapsed, step, cell, fold, NONE, NONE, NONE, 0)
              : new Event(elapsed, step, cell, fold, fix, point, row, coordinate));
    }
    now = time;
  }

  /** Rounds to eleven figures, so that steps which differ only by rounding share their matrices. */
  private static double rounded(double duration) {
    return Double.longBitsToDouble((Double.doubleToLongBits(duration) + 0x8000L) & ~0xFFFFL);
  }

  Event[] events() {
    return events.toArray(Event[]::new);
  }

  /** Returns the index of the anchor. */
  int anchor() {
    return anchor;
  }

  /** Returns each distinct length of step. */
  double[] durations() {
    return durations.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the animal and time of each fix and point. */
  Points rows() {
    return new Points(
        visits.stream().mapToInt(Visit::animal).toArray(),
        visits.stream().mapToDouble(Visit::time).toArray());
  }

  /** Returns every animal at the midpoint of each folded step, by step and then animal. */
  Points midpoints(int animals) {
    return Points.everyone(midpoints.stream().mapToDouble(Double::doubleValue).toArray(), animals);
  }
}
