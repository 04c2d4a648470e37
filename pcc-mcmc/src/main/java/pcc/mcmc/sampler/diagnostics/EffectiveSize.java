package pcc.mcmc.sampler.diagnostics;

import java.util.Arrays;

/** The effective sample size of split Markov chains, by Geyer's initial monotone sequence. */
final class EffectiveSize {
  private final double[][] centred;
  private final int length;

  /** The mean variance within Markov chains. */
  private final double within;

  /** The estimate of the posterior variance, from within and between Markov chains. */
  private final double pooled;

  private EffectiveSize(Series series) {
    length = series.length();
    centred = Arrays.stream(series.chains()).map(EffectiveSize::centre).toArray(double[][]::new);
    within = autocovariance(0) * length / (length - 1);
    pooled = autocovariance(0) + series.varianceOfMeans();
  }

  static double of(Series series) {
    if (series.length() < 3 || series.isConstant()) {
      return Double.NaN;
    }
    double draws = (double) series.length() * series.chains().length;
    return draws / Math.max(new EffectiveSize(series).autocorrelationTime(), 1 / Math.log10(draws));
  }

  /** Sums pairs of autocorrelations while they are positive, never letting a pair rise. */
  private double autocorrelationTime() {
    double even = 1;
    double pair = even + autocorrelation(1);
    double least = pair;
    double sum = 0;
    int lag = 0;
    while (lag < length - 5 && pair > 0) {
      least = Math.min(least, pair);
      sum += least;
      lag += 2;
      even = autocorrelation(lag);
      pair = even + autocorrelation(lag + 1);
    }
    // With no pair summed, R counts lag 0 all the same.
    return -1 + 2 * (lag == 0 ? 1 : sum) + (even > 0 || pair >= 0 ? even : 0);
  }

  private double autocorrelation(int lag) {
    return 1 - (within - autocovariance(lag)) / pooled;
  }

  private double autocovariance(int lag) {
    double sum = 0;
    for (double[] chain : centred) {
      for (int i = lag; i < length; i++) {
        sum += chain[i] * chain[i - lag];
      }
    }
    return sum / length / centred.length;
  }

  private static double[] centre(double[] chain) {
    double mean = Series.mean(chain);
    return Arrays.stream(chain).map(x -> x - mean).toArray();
  }
}
