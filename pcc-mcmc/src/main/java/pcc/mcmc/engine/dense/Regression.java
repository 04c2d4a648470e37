package pcc.mcmc.engine.dense;

import pcc.mcmc.linear.Vectors;

/** A linear regression on standard normal coefficients that learns from one value at a time. */
final class Regression {
  private final double[] mean;
  private final double[][] covariance;

  Regression(int size) {
    mean = new double[size];
    covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      covariance[i][i] = 1;
    }
  }

  /**
   * Learns from one value, and returns how far it was from its forecast, in standard deviations.
   */
  double observe(double[] design, double value, double errorVariance) {
    int size = mean.length;
    double[] gain = new double[size];
    Vectors.addCombination(gain, design, covariance, 0, size, size);
    double sd = Math.sqrt(Vectors.dot(gain, design, size) + errorVariance);
    double residual = (value - Vectors.dot(mean, design, size)) / sd;
    Vectors.scale(gain, 1 / sd, size);
    Vectors.addScaled(mean, residual, gain, size);
    for (int i = 0; i < size; i++) {
      Vectors.addScaled(covariance[i], -gain[i], gain, size);
    }
    return residual;
  }
}
