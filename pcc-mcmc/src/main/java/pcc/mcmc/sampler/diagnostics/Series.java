package pcc.mcmc.sampler.diagnostics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Draws of one quantity, by Markov chain and iteration, with the transforms that R-hat needs. */
record Series(double[][] chains) {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  int length() {
    return chains[0].length;
  }

  DoubleStream all() {
    return Arrays.stream(chains).flatMapToDouble(Arrays::stream);
  }

  boolean isConstant() {
    return all().allMatch(x -> x == chains[0][0]);
  }

  Series map(DoubleUnaryOperator function) {
    return new Series(
        Arrays.stream(chains)
            .map(chain -> Arrays.stream(chain).map(function).toArray())
            .toArray(double[][]::new));
  }

  /** Cuts each Markov chain in two, dropping the middle draw of an odd number. */
  Series split() {
    int half = length() / 2;
    double[][] halves = new double[2 * chains.length][];
    for (int c = 0; c < chains.length; c++) {
      halves[2 * c] = Arrays.copyOfRange(chains[c], 0, half);
      halves[2 * c + 1] = Arrays.copyOfRange(chains[c], length() - half, length());
    }
    return new Series(halves);
  }

  /** Replaces each draw by Φ⁻¹((rank − 3/8) / (n + 1/4)). Equal draws share their mean rank. */
  Series normalScores() {
    double[] sorted = all().sorted().toArray();
    return map(
        x -> {
          double rank = (countBelow(sorted, x) + 1 + countBelow(sorted, Math.nextUp(x))) / 2.0;
          return NORMAL.inverseCumulativeProbability((rank - 0.375) / (sorted.length + 0.25));
        });
  }

  private static int countBelow(double[] sorted, double x) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  double median() {
    return quantile(0.5);
  }

  double quantile(double share) {
    return Quantiles.ofSorted(all().sorted().toArray(), share);
  }

  double varianceOfMeans() {
    return variance(Arrays.stream(chains).mapToDouble(Series::mean).toArray());
  }

  static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  static double variance(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1);
  }
}
