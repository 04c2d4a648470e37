package pcc.mcmc.sampler.quick;

import java.util.List;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/**
 * The highest that a log density could plausibly be: a cone with a flat top, which falls with the
 * Mahalanobis distance from a cloud of points. It keeps a polynomial from making false peaks where
 * it has no data.
 */
final class Envelope implements Archived {
  private static final double FLAT_RADIUS = 2.5;
  private static final double SLOPE = 1.5;
  private static final double CLEARANCE = 1;

  private final Scatter scatter;
  private double top = Double.POSITIVE_INFINITY;

  Envelope(int size) {
    scatter = new Scatter(size);
  }

  /** Takes the shape of a cloud. It is then too low for any point, until it is raised. */
  void shapeTo(List<double[]> cloud) {
    scatter.fit(cloud);
    top = Double.NEGATIVE_INFINITY;
  }

  /** Makes sure that it clears a known log density. */
  void raiseAbove(double[] point, double logDensity) {
    top = Math.max(top, logDensity + fall(point) + CLEARANCE);
  }

  /** Returns a log density, reflected in the envelope if above it: the higher, the less trusted. */
  double limit(double[] point, double logDensity) {
    return Math.min(logDensity, 2 * (top - fall(point)) - logDensity);
  }

  private double fall(double[] point) {
    return SLOPE * Math.max(0, Math.sqrt(scatter.squaredDistance(point)) - FLAT_RADIUS);
  }

  @Override
  public void keepIn(Archive archive) {
    scatter.keepIn(archive);
    top = archive.keep(top);
  }
}
