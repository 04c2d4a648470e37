package pcc.app.results;

import java.util.Arrays;

/**
 * The means and 95% intervals of many quantities, from one draw of them all after another. Of each
 * it keeps only the sum, and the few least and greatest values that the interval depends on.
 */
final class Bands {
  private final int draws;

  /** Where the 2.5% quantile falls among the sorted draws, as in R's default. */
  private final double rank;

  private final int kept;
  private final double[] sums;

  /** The least values of each quantity in order, and the least of their negatives. */
  private final double[] least;

  private final double[] leastNegated;

  Bands(int size, int draws) {
    this.draws = draws;
    rank = 0.025 * (draws - 1);
    kept = (int) Math.ceil(rank) + 1;
    sums = new double[size];
    least = new double[size * kept];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    leastNegated = least.clone();
  }

  /** Takes one draw of one quantity. */
  void add(int quantity, double value) {
    sums[quantity] += value;
    insert(least, quantity * kept, value);
    insert(leastNegated, quantity * kept, -value);
  }

  private void insert(double[] sorted, int first, double value) {
    int at = first + kept - 1;
    if (value < sorted[at]) {
      for (; at > first && value < sorted[at - 1]; at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = value;
    }
  }

  /** Returns a quantity's mean and interval, once all the draws are in. */
  Interval95 of(int quantity) {
    double lower = quantile(least, quantity * kept);
    double upper = 0 - quantile(leastNegated, quantity * kept);
    // Summing would round a quantity that never varies.
    boolean constant = least[quantity * kept] == -leastNegated[quantity * kept];
    return new Interval95(constant ? lower : sums[quantity] / draws, lower, upper);
  }

  private double quantile(double[] sorted, int first) {
    double below = sorted[first + (int) rank];
    return below + (rank - (int) rank) * (sorted[first + kept - 1] - below);
  }
}
