package pcc.mcmc.metric;

/** Arithmetic on plain arrays, for loops that must not allocate. */
public final class Vectors {
  private Vectors() {}

  /** Returns the dot product over the length of {@code a}. Four sums let additions overlap. */
  public static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Adds {@code factor · a} to the first elements of {@code sum}. */
  public static void add(double factor, double[] a, double[] sum) {
    for (int i = 0; i < a.length; i++) {
      sum[i] += factor * a[i];
    }
  }

  /** Returns {@code origin + distance · direction}; a short direction moves the first elements. */
  public static double[] along(double[] origin, double distance, double[] direction) {
    double[] moved = origin.clone();
    add(distance, direction, moved);
    return moved;
  }

  /** Copies all of {@code from}. */
  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }
}
