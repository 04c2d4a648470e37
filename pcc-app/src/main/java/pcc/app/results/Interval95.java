package pcc.app.results;

import java.util.Arrays;

/** A mean or median with the central 95% interval. */
public record Interval95(double centre, double lower, double upper) {
  public static Interval95 aboutMedian(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return new Interval95(quantile(sorted, 0.5), quantile(sorted, 0.025), quantile(sorted, 0.975));
  }

  static Interval95 aboutMean(double[] values) {
    Interval95 interval = aboutMedian(values);
    double mean = Arrays.stream(values).map(value -> value - interval.centre).sum() / values.length;
    return new Interval95(interval.centre + mean, interval.lower, interval.upper);
  }

  /** Returns a quantile of sorted values, interpolating between them as R does by default. */
  public static double quantile(double[] sorted, double share) {
    double rank = share * (sorted.length - 1);
    int below = (int) rank;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (rank - below) * (sorted[above] - sorted[below]);
  }
}
