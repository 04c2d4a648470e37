package pcc.mcmc.linear;

import java.util.List;

/**
 * Inner loops. Each runs over separate arrays with one shared index, the form that the compiler
 * vectorises.
 */
public final class Vectors {
  private Vectors() {}

  /** Adds a multiple of the first entries of a row. */
  public static void addScaled(double[] sum, double weight, double[] row, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += weight * row[i];
    }
  }

  /** Adds weights[k] · rows[k], for k from {@code from} up to {@code to}. */
  public static void addCombination(
      double[] sum, double[] weights, double[][] rows, int from, int to, int length) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      addFour(sum, weights, rows, k, length);
    }
    for (; k < to; k++) {
      addScaled(sum, weights[k], rows[k], length);
    }
  }

  private static void addFour(double[] sum, double[] weights, double[][] rows, int k, int length) {
    double[] a = rows[k];
    double[] b = rows[k + 1];
    double[] c = rows[k + 2];
    double[] d = rows[k + 3];
    double wa = weights[k];
    double wb = weights[k + 1];
    double wc = weights[k + 2];
    double wd = weights[k + 3];
    for (int i = 0; i < length; i++) {
      sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  /** Multiplies the first entries of a row. */
  public static void scale(double[] row, double factor, int length) {
    for (int i = 0; i < length; i++) {
      row[i] *= factor;
    }
  }

  /**
   * Returns the inner product of the first entries, in four sums that do not wait on each other.
   */
  public static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Returns the inner product over the length of {@code a}. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Adds {@code factor · a} to the first entries of {@code sum}. */
  public static void add(double factor, double[] a, double[] sum) {
    addScaled(sum, factor, a, a.length);
  }

  /** Returns {@code origin + distance · direction}; a short direction moves the first entries. */
  public static double[] along(double[] origin, double distance, double[] direction) {
    double[] moved = origin.clone();
    add(distance, direction, moved);
    return moved;
  }

  /** Returns Σ weights[k] · rows[k], for at least one row. */
  public static double[] combination(double[] weights, List<double[]> rows) {
    double[] sum = new double[rows.get(0).length];
    addCombination(sum, weights, rows.toArray(double[][]::new), 0, rows.size(), sum.length);
    return sum;
  }

  /** Copies all of {@code from}. */
  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }
}
