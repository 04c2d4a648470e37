package pcc.app.contacts;

import java.util.stream.IntStream;
import pcc.app.results.Radius;

/** The disc about the origin in which the difference of two positions counts as a contact. */
record Disc(double radius) {
  /** This many standard deviations from the rim, the other side has a probability under 5e-5. */
  private static final double SURE = 4.5;

  private static final int RAYS = 2048;
  private static final double[] COSINES =
      IntStream.range(0, RAYS).mapToDouble(k -> Math.cos(2 * Math.PI * (k + 0.5) / RAYS)).toArray();

  boolean contains(double x, double y) {
    return x * x + y * y < radius * radius;
  }

  /** Tells whether a normal is surely outside, given a bound on its deviation in any direction. */
  boolean excludes(double x, double y, double deviation) {
    double reach = radius + SURE * deviation;
    return x * x + y * y > reach * reach;
  }

  /** Returns the variance along the major axis. */
  static double major(double varianceX, double covariance, double varianceY) {
    double half = (varianceX - varianceY) / 2;
    return (varianceX + varianceY) / 2 + Math.sqrt(half * half + covariance * covariance);
  }

  /** Returns the probability that a bivariate normal lies inside. */
  double probability(double x, double y, double varianceX, double covariance, double varianceY) {
    double major = major(varianceX, covariance, varianceY);
    if (Math.abs(Math.sqrt(x * x + y * y) - radius) >= SURE * Math.sqrt(major)) {
      return contains(x, y) ? 1 : 0;
    }
    boolean narrow = varianceX + varianceY - major < Radius.FLOOR * radius * radius;
    return narrow
        ? alongRays(x, y, varianceX, covariance, varianceY)
        : Radius.within(new double[] {x, y, varianceX, covariance, varianceY}, radius);
  }

  /**
   * Serves where the series would widen the normal. A point is m + ρ L u, where L L′ is the
   * covariance, u is a uniform direction and P(ρ > s) = exp(−s²/2). So each direction adds that
   * tail where its ray enters the disc, less the tail where it leaves.
   */
  private double alongRays(
      double x, double y, double varianceX, double covariance, double varianceY) {
    double sdX = Math.sqrt(varianceX);
    double slope = sdX > 0 ? covariance / sdX : 0;
    double rest = Math.sqrt(Math.max(0, varianceY - slope * slope));
    double outside = x * x + y * y - radius * radius;
    double sum = 0;
    for (int k = 0; k < RAYS; k++) {
      double dx = sdX * COSINES[k];
      double dy = slope * COSINES[k] + rest * COSINES[(k + RAYS / 4) % RAYS];
      double squared = dx * dx + dy * dy;
      double towards = -(x * dx + y * dy);
      double discriminant = towards * towards - squared * outside;
      if (discriminant > 0) {
        double root = Math.sqrt(discriminant);
        sum += tail((towards - root) / squared) - tail((towards + root) / squared);
      }
    }
    return sum / RAYS;
  }

  private static double tail(double s) {
    return s <= 0 ? 1 : s > 7 ? 0 : Math.exp(-s * s / 2);
  }
}
