package pcc.mcmc.engine.dense;

import java.util.function.IntFunction;
import pcc.mcmc.engine.covariance.PathCovariance;
import pcc.mcmc.model.Gradient;

/** Forms the covariance of the fixes, and factorises it. */
final class FullRank implements FixCovariance {
  private final PathCovariance paths;
  private final int fixes;
  private final PlanarCholesky matrix;

  FullRank(PathCovariance paths, int fixes, boolean circular) {
    this.paths = paths;
    this.fixes = fixes;
    matrix = new PlanarCholesky(fixes, circular);
  }

  @Override
  public boolean factorise(double[] errors) {
    for (int from = 0; from < fixes; from += paths.blockWidth()) {
      int to = Math.min(fixes, from + paths.blockWidth());
      IntFunction<double[]> block = paths.columns(from, to);
      for (int k = from; k < fixes; k++) {
        double[] row = block.apply(k);
        for (int l = from; l < Math.min(k, to); l++) {
          matrix.set(k, l, row[l - from], 0, row[l - from]);
        }
        if (k < to) {
          matrix.set(
              k,
              k,
              row[k - from] + errors[3 * k],
              errors[3 * k + 1],
              row[k - from] + errors[3 * k + 2]);
        }
      }
    }
    return matrix.factorise();
  }

  @Override
  public double logDeterminant() {
    return matrix.logDeterminant();
  }

  @Override
  public double[] solve(double[] vector) {
    return matrix.solve(vector);
  }

  @Override
  public double[] whiten(double[] vector) {
    return matrix.whiten(vector);
  }

  /** The change in the log-likelihood is ½ tr((α α′ − Σ⁻¹) dΣ), where α is {@code solved}. */
  @Override
  public double[] addGradient(double[] solved, Gradient gradient) {
    PlanarCholesky.Inverse inverse = matrix.inverse();
    double[] diagonal = new double[3 * fixes];
    for (int k = 0; k < fixes; k++) {
      double[] xx = inverse.xx()[k];
      double[] yy = inverse.yy()[k];
      diagonal[3 * k] = xx[k];
      diagonal[3 * k + 1] = inverse.xy()[k][k];
      diagonal[3 * k + 2] = yy[k];
      for (int l = 0; l < fixes; l++) {
        xx[l] =
            solved[2 * k] * solved[2 * l] + solved[2 * k + 1] * solved[2 * l + 1] - xx[l] - yy[l];
      }
    }
    paths.addGradient(inverse.xx(), gradient);
    return diagonal;
  }

  @Override
  public double[] conditionalCovariances(int from, int to, int[] first, int[] second) {
    IntFunction<double[]> block = paths.columns(from, to);
    double[] entries = matrix.quadratics(block, to - from, first, second);
    for (int c = 0; c < first.length; c++) {
      double prior = block.apply(from + first[c])[second[c]];
      double least = first[c] == second[c] ? 0 : Double.NEGATIVE_INFINITY;
      entries[3 * c] = Math.max(least, prior - entries[3 * c]);
      entries[3 * c + 1] = 0 - entries[3 * c + 1];
      entries[3 * c + 2] = Math.max(least, prior - entries[3 * c + 2]);
    }
    return entries;
  }
}
