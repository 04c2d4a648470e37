package pcc.network;

import static pcc.network.Bumps.NEAREST;

import java.util.stream.IntStream;

/**
 * Sums of {@link Bumps} at fixed times: a path is terms[0] + Σ_k b_k(t) terms[1 + k]. Loops run
 * over a stretch of times that share their nine knots, and take three knots at once, so that the
 * weights stay in registers.
 */
final class BumpsAtTimes {
  /** By place among the nearest knots, then time. */
  private final double[][] heights;

  private final int[] firstKnot;

  /** Stretch s holds the times from firstTime[s] up to firstTime[s + 1]. */
  private final int[] firstTime;

  private final int terms;

  BumpsAtTimes(Bumps bumps, double[] times) {
    terms = 1 + Math.max(NEAREST, bumps.count());
    heights = new double[NEAREST][times.length];
    firstKnot = new int[times.length];
    double[] nearest = new double[NEAREST];
    for (int t = 0; t < times.length; t++) {
      firstKnot[t] = bumps.heights(times[t], nearest);
      for (int k = 0; k < NEAREST; k++) {
        heights[k][t] = nearest[k];
      }
    }
    firstTime =
        IntStream.rangeClosed(0, times.length)
            .filter(t -> t == 0 || t == times.length || firstKnot[t] != firstKnot[t - 1])
            .toArray();
  }

  /** Returns the room for one path's terms: the baseline, then at least nine knots. */
  int terms() {
    return terms;
  }

  /** Writes a path at every time. */
  void sum(double[] weights, double[] path) {
    for (int s = 0; s + 1 < firstTime.length; s++) {
      sum(weights, path, firstTime[s], firstTime[s + 1]);
    }
  }

  private void sum(double[] weights, double[] path, int from, int to) {
    double baseline = weights[0];
    for (int t = from; t < to; t++) {
      path[t] = baseline;
    }
    for (int k = 0; k < NEAREST; k += 3) {
      double[] a = heights[k];
      double[] b = heights[k + 1];
      double[] c = heights[k + 2];
      double wa = weights[firstKnot[from] + k + 1];
      double wb = weights[firstKnot[from] + k + 2];
      double wc = weights[firstKnot[from] + k + 3];
      for (int t = from; t < to; t++) {
        path[t] += wa * a[t] + wb * b[t] + wc * c[t];
      }
    }
  }

  /** Adds the transpose of {@link #sum}: derivatives by the path become ones by its terms. */
  void addTransposed(double[] byPath, double[] byWeight) {
    for (int s = 0; s + 1 < firstTime.length; s++) {
      for (int k = 0; k < NEAREST; k += 3) {
        addThree(byPath, byWeight, k, firstTime[s], firstTime[s + 1]);
      }
    }
  }

  private void addThree(double[] byPath, double[] byWeight, int k, int from, int to) {
    double[] a = heights[k];
    double[] b = heights[k + 1];
    double[] c = heights[k + 2];
    double all = 0;
    double byA = 0;
    double byB = 0;
    double byC = 0;
    for (int t = from; t < to; t++) {
      all += byPath[t];
      byA += a[t] * byPath[t];
      byB += b[t] * byPath[t];
      byC += c[t] * byPath[t];
    }
    byWeight[0] += k == 0 ? all : 0;
    byWeight[firstKnot[from] + k + 1] += byA;
    byWeight[firstKnot[from] + k + 2] += byB;
    byWeight[firstKnot[from] + k + 3] += byC;
  }
}
