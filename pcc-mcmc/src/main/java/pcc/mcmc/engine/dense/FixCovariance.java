package pcc.mcmc.engine.dense;

import pcc.mcmc.model.Gradient;

/**
 * The covariance Σ = K + E of the fixes, factorised, where K is that of the paths at their first
 * points and E that of the errors. Vectors are planar, with x at 2k and y at 2k + 1.
 */
sealed interface FixCovariance permits FullRank, FixedRank {
  /** Factorises Σ at the paths' present state, and returns whether rounding allowed it. */
  boolean factorise(double[] errorCovariance);

  double logDeterminant();

  /** Returns Σ⁻¹ times a vector. */
  double[] solve(double[] vector);

  /** Returns L⁻¹ times a vector, where Σ = L L′ and L is lower triangular. */
  double[] whiten(double[] vector);

  /**
   * Adds the derivatives of the log-likelihood that come through K.
   *
   * @param solved Σ⁻¹ times the fixes
   * @return the diagonal blocks of Σ⁻¹, laid out like the error covariances
   */
  double[] addGradient(double[] solved, Gradient gradient);

  /**
   * Returns the covariances, given the fixes, between points {@code from + first[k]} and {@code
   * from + second[k]} of the paths, which lie before {@code to}.
   */
  double[] conditionalCovariances(int from, int to, int[] first, int[] second);
}
