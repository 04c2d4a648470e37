package pcc.app.results;

import java.util.Arrays;

/**
 * Where one animal is at one time: an equal mixture of normal distributions on the plane, one for
 * each posterior draw.
 */
public final class NormalMixture {
  /** The numbers of one component: its mean x and y, var(x), cov(x, y) and var(y). */
  static final int STRIDE = 5;

  private final double[] components;
  private final int size;
  private final double x;
  private final double y;

  /** Takes the mean x and y, var(x), cov(x, y) and var(y) of one component after another. */
  public NormalMixture(double... components) {
    this.components = components;
    size = components.length / STRIDE;
    x = mean(0);
    y = mean(1);
  }

  private double mean(int offset) {
    double sum = 0;
    for (int at = offset; at < components.length; at += STRIDE) {
      sum += components[at] - components[offset];
    }
    return components[offset] + sum / size;
  }

  /** Returns the mean, the covariance and the 95% radius. */
  public Estimate estimate() {
    double[] centred = components.clone();
    double varianceX = 0;
    double covariance = 0;
    double varianceY = 0;
    for (int at = 0; at < centred.length; at += STRIDE) {
      centred[at] -= x;
      centred[at + 1] -= y;
      varianceX += (centred[at + 2] + centred[at] * centred[at]) / size;
      covariance += (centred[at + 3] + centred[at] * centred[at + 1]) / size;
      varianceY += (centred[at + 4] + centred[at + 1] * centred[at + 1]) / size;
    }
    double radius = Radius.holding95(centred, varianceX + varianceY);
    return new Estimate(x, y, varianceX, covariance, varianceY, radius);
  }

  /** Returns the log density at a position. */
  public double logDensity(double atX, double atY) {
    return logDensity(atX, atY, 0, 0, 0);
  }

  /** Returns the log density of a fix at a position, given the covariance of its error. */
  public double logDensity(
      double atX,
      double atY,
      double errorVarianceX,
      double errorCovariance,
      double errorVarianceY) {
    double[] logs = new double[size];
    for (int k = 0; k < size; k++) {
      double dx = atX - components[STRIDE * k];
      double dy = atY - components[STRIDE * k + 1];
      double a = components[STRIDE * k + 2] + errorVarianceX;
      double b = components[STRIDE * k + 3] + errorCovariance;
      double c = components[STRIDE * k + 4] + errorVarianceY;
      double determinant = a * c - b * b;
      double squared = (c * dx * dx - 2 * b * dx * dy + a * dy * dy) / determinant;
      logs[k] =
          determinant > 0 ? -0.5 * (squared + Math.log(determinant)) : Double.NEGATIVE_INFINITY;
    }
    return logSum(logs) - Math.log(2 * Math.PI * size);
  }

  /** Returns the logarithm of a sum, from those of its terms. */
  public static double logSum(double[] logs) {
    double largest = Arrays.stream(logs).max().orElseThrow();
    if (largest == Double.NEGATIVE_INFINITY) {
      return largest;
    }
    double sum = Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum();
    return largest + Math.log(sum);
  }
}
