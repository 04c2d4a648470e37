package pcc.mcmc.sampler.quick;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import pcc.mcmc.linear.Vectors;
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

  /** Added to the cloud's variances, which are near 1, so that a small cloud is not flat. */
  private static final double BLUR = 1e-3;

  private final int size;
  private final double[] mean;
  private final DMatrixRMaj precision;
  private final double[] offset;
  private double top = Double.POSITIVE_INFINITY;

  Envelope(int size) {
    this.size = size;
    mean = new double[size];
    precision = new DMatrixRMaj(size, size);
    offset = new double[size];
  }

  /** Takes the shape of a cloud. It is then too low for any point, until it is raised. */
  void shapeTo(List<double[]> cloud) {
    Arrays.fill(mean, 0);
    cloud.forEach(point -> Vectors.add(1.0 / cloud.size(), point, mean));
    precision.zero();
    for (int i = 0; i < size; i++) {
      precision.set(i, i, BLUR);
      for (double[] point : cloud) {
        for (int j = 0; j < size; j++) {
          precision.add(i, j, (point[i] - mean[i]) * (point[j] - mean[j]) / cloud.size());
        }
      }
    }
    CommonOps_DDRM.invert(precision);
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
    double square = 0;
    for (int i = 0; i < size; i++) {
      offset[i] = point[i] - mean[i];
      double sum = 0.5 * precision.data[i * size + i] * offset[i];
      for (int j = 0; j < i; j++) {
        sum += precision.data[i * size + j] * offset[j];
      }
      square += 2 * sum * offset[i];
    }
    return square > FLAT_RADIUS * FLAT_RADIUS ? SLOPE * (Math.sqrt(square) - FLAT_RADIUS) : 0;
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(mean);
    archive.keep(precision.data);
    top = archive.keep(top);
  }
}
