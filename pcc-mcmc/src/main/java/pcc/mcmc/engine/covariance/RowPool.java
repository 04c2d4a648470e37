package pcc.mcmc.engine.covariance;

import java.util.ArrayDeque;
import java.util.Arrays;

/** Spare rows. The last one given back is the next one taken, while it is still in the cache. */
final class RowPool {
  private final ArrayDeque<double[]> spare = new ArrayDeque<>();

  /** Returns a row that starts with this many zeros. */
  double[] take(int columns) {
    double[] row = spare.pollLast();
    if (row == null || row.length < columns) {
      return new double[columns];
    }
    Arrays.fill(row, 0, columns, 0);
    return row;
  }

  void giveBack(double[] row) {
    spare.addLast(row);
  }
}
