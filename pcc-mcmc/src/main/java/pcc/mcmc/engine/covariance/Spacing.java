package pcc.mcmc.engine.covariance;

import java.util.stream.DoubleStream;

/**
 * Cells that are narrow at a knot and widen steadily with their distance from it.
 *
 * @param fine the width at a knot
 * @param coarse the greatest width, which may be infinite
 * @param growth the gain in width per unit of distance
 */
record Spacing(double fine, double coarse, double growth) {
  /** Returns how many cells lie between two knots. */
  long cellsBetween(double from, double to) {
    return whole(2 * cellsWithin((to - from) / 2));
  }

  /** Adds the nodes after one knot, up to and with the next. */
  void fill(double from, double to, DoubleStream.Builder nodes) {
    double total = 2 * cellsWithin((to - from) / 2);
    long cells = whole(total);
    for (int m = 1; m < cells; m++) {
      nodes.add(
          2L * m < cells
              ? from + distance(total * m / cells)
              : to - distance(total * (cells - m) / cells));
    }
    nodes.add(to);
  }

  /** Adds the nodes that reach some way past the last knot. */
  void pad(double knot, double length, DoubleStream.Builder nodes) {
    double total = cellsWithin(length);
    long cells = total < 1e-3 ? 0 : whole(total);
    for (int m = 1; m <= cells; m++) {
      nodes.add(knot + distance(total * m / cells));
    }
  }

  /** Rounds up, with a margin so that a change of units cannot add a cell. */
  private static long whole(double cells) {
    return (long) Math.max(1, Math.ceil(cells - 1e-6));
  }

  /** Returns ∫ 1 / width out to a distance, where width = min(coarse, fine + growth · distance). */
  private double cellsWithin(double distance) {
    double growing = Math.min(distance, (coarse - fine) / growth);
    return Math.log1p(growth * growing / fine) / growth + (distance - growing) / coarse;
  }

  private double distance(double cells) {
    double growing = Math.log(coarse / fine) / growth;
    return fine * Math.expm1(growth * Math.min(cells, growing)) / growth
        + (cells > growing ? (cells - growing) * coarse : 0);
  }
}
