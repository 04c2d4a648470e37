package pcc.mcmc.sampler.diagnostics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * How well the mean of a tie is known, on its own scale of 0 to 1. R-hat and effective sample size
 * work on ranks, and so fault a tie whose draws wander between 10⁻⁹ and 10⁻⁴.
 *
 * @param error the Monte Carlo standard error of the mean
 * @param lowest the least mean of any half of a Markov chain
 * @param highest the greatest
 */
public record Agreement(double error, double lowest, double highest) {
  /** Halves of Markov chains may differ by this many times the error that is tolerated. */
  private static final double SPREAD = 4;

  static Agreement of(Series series) {
    Series halves = series.split();
    DoubleSummaryStatistics means =
        Arrays.stream(halves.chains()).mapToDouble(Series::mean).summaryStatistics();
    double variance = Series.variance(halves.all().toArray());
    return new Agreement(
        Math.sqrt(variance / EffectiveSize.of(halves)), means.getMin(), means.getMax());
  }

  /** Returns the least error that covers both the Monte Carlo error and the disagreement. */
  double doubt() {
    return Math.max(Double.isNaN(error) ? 0 : error, (highest - lowest) / SPREAD);
  }
}
