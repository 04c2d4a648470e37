package pcc.mcmc.sampler.quick;

import java.util.Arrays;
import java.util.List;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/** The mean and covariance of a cloud of points. */
final class Scatter implements Archived {
  /** Added to the variances, which are near 1, so that a small cloud is not flat. */
  private static final double BLUR = 1e-3;

  private final int size;
  private final double[] mean;

  /** The lower Cholesky factor of the covariance. */
  private final double[][] root;

  private final double[] white;

  Scatter(int size) {
    this.size = size;
    mean = new double[size];
    root = new double[size][size];
    white = new double[size];
    for (int i = 0; i < size; i++) {
      root[i][i] = 1;
    }
  }

  /** Takes the shape of the first entries of some points. */
  void fit(List<double[]> cloud) {
    Arrays.fill(mean, 0);
    cloud.forEach(point -> Vectors.addScaled(mean, 1.0 / cloud.size(), point, size));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = -Vectors.dot(root[i], root[j], j);
        for (double[] point : cloud) {
          rest += (point[i] - mean[i]) * (point[j] - mean[j]) / cloud.size();
        }
        root[i][j] = j < i ? rest / root[j][j] : Math.sqrt(Math.max(0, rest) + BLUR);
      }
    }
  }

  /** Returns a point's squared Mahalanobis distance. */
  double squaredDistance(double[] point) {
    for (int i = 0; i < size; i++) {
      white[i] = (point[i] - mean[i] - Vectors.dot(root[i], white, i)) / root[i][i];
    }
    return Vectors.dot(white, white);
  }

  /** Returns the point that some uncorrelated values of unit variance stand for. */
  double[] colour(double[] values) {
    double[] point = new double[size];
    Arrays.setAll(point, i -> mean[i] + Vectors.dot(root[i], values));
    return point;
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(mean);
    Arrays.stream(root).forEach(archive::keep);
  }
}
