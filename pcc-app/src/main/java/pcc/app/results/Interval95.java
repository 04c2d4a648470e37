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
}
