package pcc.api.error;

import pcc.api.Values;

/** The error covariance of each fix. Immutable. The framework differentiates it numerically. */
public interface FixErrors {
  /** Writes var(x), cov(x, y) and var(y) of fix k at 3k, 3k + 1 and 3k + 2. */
  void covariances(Values values, double[] covariances);

  /**
   * Returns whether every error is circular, whatever the parameters. The two coordinates then
   * share one covariance, which is several times faster.
   */
  default boolean isCircular() {
    return false;
  }
}
