package pcc.app.study;

import java.util.Arrays;

/**
 * Neyman's smooth test that ranks are uniform. It looks for the first four polynomial shapes in
 * their histogram: a slope means bias, and a bowl or a dome means too little or too much spread.
 *
 * @param counts of each rank
 */
record Uniformity(double[] counts) {
  /** Ranks run from 0 to one less than this. */
  static final int RANKS = 20;

  private static final int DEGREES = 4;

  static Uniformity of(double[] ranks) {
    double[] counts = new double[RANKS];
    Arrays.stream(ranks).forEach(rank -> counts[(int) rank]++);
    return new Uniformity(counts);
  }

  /** Each orthonormal polynomial gives a nearly standard normal score, so their squares are χ²₄. */
  double pValue() {
    double total = Arrays.stream(counts).sum();
    double[] previous = new double[RANKS];
    double[] current = new double[RANKS];
    Arrays.fill(current, 1);
    double statistic = 0;
    for (int degree = 1; degree <= DEGREES; degree++) {
      double[] next = new double[RANKS];
      double score = 0;
      for (int r = 0; r < RANKS; r++) {
        next[r] =
            ((r - (RANKS - 1) / 2.0) * current[r] - norm(degree - 1) * previous[r]) / norm(degree);
        score += counts[r] * next[r];
      }
      statistic += score * score / total;
      previous = current;
      current = next;
    }
    return Math.exp(-statistic / 2) * (1 + statistic / 2);
  }

  /** Returns the coefficient in the recurrence of the discrete Chebyshev polynomials. */
  private static double norm(int degree) {
    double squared = (double) degree * degree;
    return Math.sqrt(squared * (RANKS * RANKS - squared) / (4 * Math.abs(4 * squared - 1)));
  }
}
