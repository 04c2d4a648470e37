package pcc.mcmc.model;

import java.util.random.RandomGenerator;

/** The joint normal distribution of the paths at some points. Positions include the origin. */
public interface ConditionalPaths {
  /** Returns the mean x of point k at 2k, and y at 2k + 1. */
  double[] means();

  /** Returns var(x), cov(x, y) and var(y) of point k at 3k, 3k + 1 and 3k + 2. */
  double[] covariances();

  /**
   * Returns the covariances between pairs of points that share a time. For points {@code first[k]}
   * and {@code second[k]}, that of their x is at 3k, the mean of the two between x and y at 3k + 1,
   * and that of their y at 3k + 2.
   */
  double[] covariances(int[] first, int[] second);

  /** Returns var(x), cov(x, y) and var(y) of the difference within each such pair. */
  default double[] differences(int[] first, int[] second) {
    double[] own = covariances();
    double[] differences = covariances(first, second);
    for (int n = 0; n < differences.length; n++) {
      double sum = own[3 * first[n / 3] + n % 3] + own[3 * second[n / 3] + n % 3];
      differences[n] = sum - 2 * differences[n];
      if (n % 3 != 1) {
        differences[n] = Math.max(0, differences[n]);
      }
    }
    return differences;
  }

  /** Returns one joint draw of all points, laid out like the means. */
  double[] draw(RandomGenerator random);
}
