package pcc.mcmc.engine.shape;

import java.util.Optional;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.kernel.Interval;
import pcc.api.kernel.Smoother;

/** Integrates a smoother's formula over each cell of the {@link Lattice}. */
final class ShapeAreas {
  private static final double TWO_POINT = Math.sqrt(1.0 / 3);
  private static final double THREE_POINT = Math.sqrt(0.6);
  private static final int DEEPEST = 20;

  /** The search for more area goes on at least this far from 0. */
  private static final double LEAST_SEARCH = 30;

  private final Smoother smoother;
  private final Values values;
  private final Optional<Interval> support;
  private double total;

  private ShapeAreas(Smoother smoother, Values values) {
    this.smoother = smoother;
    this.values = values;
    support = smoother.support(values);
  }

  /** Returns the area in cell c at c + {@link Lattice#SIDE}. */
  static double[] of(Smoother smoother, Values values) {
    return new ShapeAreas(smoother, values).search();
  }

  private double[] search() {
    double[] areas = new double[2 * Lattice.SIDE];
    double added = 0;
    for (int first = 0; first < Lattice.SIDE; first += Lattice.OCTAVE) {
      added = 0;
      for (int c = first; c < first + Lattice.OCTAVE; c++) {
        areas[Lattice.SIDE + c] = area(c);
        areas[Lattice.SIDE - 1 - c] = area(-1 - c);
        added += Math.abs(areas[Lattice.SIDE + c]) + Math.abs(areas[Lattice.SIDE - 1 - c]);
      }
      total += added;
      boolean farEnough = Lattice.edge(first + Lattice.OCTAVE) > LEAST_SEARCH;
      if (support.isEmpty() && farEnough && added < 1e-7 * total) {
        break;
      }
    }
    if (added > 1e-3 * total) {
      throw new NoAreaException(
          smoother.name(), "its shape does not die away within a million ranges");
    }
    return areas;
  }

  private double area(int cell) {
    double from = Lattice.edge(cell);
    double to = Lattice.edge(cell + 1);
    if (support.isPresent()) {
      from = Math.max(from, support.get().from());
      to = Math.min(to, support.get().to());
    }
    if (to <= from) {
      return 0;
    }
    double area = threePoint(from, to);
    return refine(from, to, area, 1e-7 * Math.abs(area) + 1e-11 * total, DEEPEST);
  }

  /**
   * Halves an interval until two Gauss rules agree. Neither touches an end, such as a pole at 0.
   */
  private double refine(double from, double to, double area, double tolerance, int depth) {
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    if (depth == 0 || Math.abs(half * pair(middle, half * TWO_POINT) - area) <= tolerance) {
      return area;
    }
    // Where the first rule saw nothing of a jump, the tolerance may still be 0.
    double next = Math.max(tolerance, 1e-7 * Math.abs(area));
    return refine(from, middle, threePoint(from, middle), next, depth - 1)
        + refine(middle, to, threePoint(middle, to), next, depth - 1);
  }

  private double threePoint(double from, double to) {
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    return half * (8 * height(middle) + 5 * pair(middle, half * THREE_POINT)) / 9;
  }

  private double pair(double middle, double offset) {
    return height(middle - offset) + height(middle + offset);
  }

  private double height(double u) {
    double height = smoother.shape(u, values);
    if (!Double.isFinite(height)) {
      throw new BadInputException(
          "the smoother '"
              + smoother.name()
              + "' gives "
              + height
              + " at u = "
              + u
              + "; its shape must be finite");
    }
    return height;
  }
}
