package pcc.app.results;

import java.util.Arrays;
import pcc.mcmc.sampler.diagnostics.Quantiles;

/** A mean or median with the central 95% interval. */
public record Interval95(double centre, double lower, double upper) {
  public static Interval95 aboutMedian(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return new Interval95(
        Quantiles.ofSorted(sorted, 0.5),
        Quantiles.ofSorted(sorted, 0.025),
        Quantiles.ofSorted(sorted, 0.975));
  }

  static Interval95 aboutMean(double[] values) {
    Interval95 interval = aboutMedian(values);
    double mean = Arrays.stream(values).map(value -> value - interval.centre).sum() / values.length;
    return new Interval95(interval.centre + mean, interval.lower, interval.upper);
  }
}
