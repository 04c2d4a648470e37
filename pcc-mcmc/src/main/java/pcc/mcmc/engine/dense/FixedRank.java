package pcc.mcmc.engine.dense;

import static pcc.mcmc.linear.Vectors.addCombination;
import static pcc.mcmc.linear.Vectors.addScaled;
import static pcc.mcmc.linear.Vectors.dot;

import java.util.Arrays;
import pcc.mcmc.engine.covariance.GridCovariance;
import pcc.mcmc.model.Gradient;

/**
 * Σ = B B′ + E, where B has fewer columns than there are fixes. With P = E⁻¹ and A = I + B′ P B,
 * Woodbury's identity gives Σ⁻¹ = P − P B A⁻¹ B′ P, so the cost is linear in the fixes.
 */
final class FixedRank implements FixCovariance {
  private final GridCovariance paths;
  private final int fixes;
  private final int rank;
  private final boolean circular;
  private final double[][] factor;
  private final double[] precision;
  private final PlanarCholesky inner;
  private double errorLogDeterminant;

  FixedRank(GridCovariance paths, int fixes, boolean circular) {
    this.paths = paths;
    this.fixes = fixes;
    this.circular = circular;
    rank = paths.rank();
    factor = new double[fixes][rank];
    precision = new double[3 * fixes];
    inner = new PlanarCholesky(rank, circular);
  }

  @Override
  public boolean factorise(double[] errors) {
    paths.factor(factor);
    errorLogDeterminant = 0;
    for (int e = 0; e < errors.length; e += 3) {
      double determinant = errors[e] * errors[e + 2] - errors[e + 1] * errors[e + 1];
      errorLogDeterminant += Math.log(determinant);
      precision[e] = errors[e + 2] / determinant;
      precision[e + 1] = -errors[e + 1] / determinant;
      precision[e + 2] = errors[e] / determinant;
    }
    for (int r = 0; r < rank; r++) {
      double[] xx = innerRow(r, 0);
      double[] xy = circular ? new double[r + 1] : innerRow(r, 1);
      double[] yy = circular ? xx : innerRow(r, 2);
      for (int s = 0; s <= r; s++) {
        inner.set(r, s, xx[s] + (s == r ? 1 : 0), xy[s], yy[s] + (s == r ? 1 : 0));
      }
    }
    return inner.factorise() && Double.isFinite(errorLogDeterminant);
  }

  /** Returns a row of B′ P B up to its diagonal, for one entry of the blocks of P. */
  private double[] innerRow(int r, int entry) {
    double[] weights = new double[fixes];
    Arrays.setAll(weights, k -> precision[3 * k + entry] * factor[k][r]);
    double[] row = new double[r + 1];
    addCombination(row, weights, factor, 0, fixes, r + 1);
    return row;
  }

  @Override
  public double logDeterminant() {
    return errorLogDeterminant + inner.logDeterminant();
  }

  @Override
  public double[] solve(double[] vector) {
    double[] sources = inner.solve(project(timesPrecision(vector)));
    double[] rest = vector.clone();
    for (int k = 0; k < fixes; k++) {
      for (int r = 0; r < rank; r++) {
        rest[2 * k] -= factor[k][r] * sources[2 * r];
        rest[2 * k + 1] -= factor[k][r] * sources[2 * r + 1];
      }
    }
    return timesPrecision(rest);
  }

  private double[] timesPrecision(double[] vector) {
    double[] product = new double[2 * fixes];
    for (int k = 0; k < fixes; k++) {
      product[2 * k] = precision[3 * k] * vector[2 * k] + precision[3 * k + 1] * vector[2 * k + 1];
      product[2 * k + 1] =
          precision[3 * k + 1] * vector[2 * k] + precision[3 * k + 2] * vector[2 * k + 1];
    }
    return product;
  }

  /** Returns B′ times a vector. */
  private double[] project(double[] vector) {
    double[] product = new double[2 * rank];
    for (int k = 0; k < fixes; k++) {
      for (int r = 0; r < rank; r++) {
        product[2 * r] += factor[k][r] * vector[2 * k];
        product[2 * r + 1] += factor[k][r] * vector[2 * k + 1];
      }
    }
    return product;
  }

  /** Observes x, and then y less the part of its error that x explains, one fix after another. */
  @Override
  public double[] whiten(double[] vector) {
    Regression regression = new Regression(2 * rank);
    double[] white = new double[2 * fixes];
    for (int k = 0; k < fixes; k++) {
      double pxy = precision[3 * k + 1];
      double pyy = precision[3 * k + 2];
      double slope = pxy / pyy;
      white[2 * k] =
          regression.observe(design(k, 1, 0), vector[2 * k], 1 / (precision[3 * k] - slope * pxy));
      white[2 * k + 1] =
          regression.observe(
              design(k, slope, 1), vector[2 * k + 1] + slope * vector[2 * k], 1 / pyy);
    }
    return white;
  }

  private double[] design(int fix, double onX, double onY) {
    double[] design = new double[2 * rank];
    Arrays.setAll(design, e -> factor[fix][e / 2] * (e % 2 == 0 ? onX : onY));
    return design;
  }

  /** The derivative with respect to B is α α′ B − P B A⁻¹, summed over the coordinates. */
  @Override
  public double[] addGradient(double[] solved, Gradient gradient) {
    PlanarCholesky.Inverse inverse = inner.inverse();
    double[] projected = project(solved);
    double[][] byFactor = new double[fixes][rank];
    double[] diagonal = new double[3 * fixes];
    for (int k = 0; k < fixes; k++) {
      double[] xx = rowTimes(k, inverse.xx());
      double[] xy = circular ? inverse.xy()[0] : rowTimes(k, inverse.xy());
      double[] yy = circular ? xx : rowTimes(k, inverse.yy());
      for (int r = 0; r < rank; r++) {
        byFactor[k][r] =
            solved[2 * k] * projected[2 * r] + solved[2 * k + 1] * projected[2 * r + 1];
      }
      addScaled(byFactor[k], -precision[3 * k], xx, rank);
      addScaled(byFactor[k], -2 * precision[3 * k + 1], xy, rank);
      addScaled(byFactor[k], -precision[3 * k + 2], yy, rank);
      writeInverseBlock(
          k,
          dot(xx, factor[k], rank),
          dot(xy, factor[k], rank),
          dot(yy, factor[k], rank),
          diagonal);
    }
    paths.addFactorGradient(byFactor, gradient);
    return diagonal;
  }

  private double[] rowTimes(int fix, double[][] matrix) {
    double[] product = new double[rank];
    addCombination(product, factor[fix], matrix, 0, rank, rank);
    return product;
  }

  /** Writes P − P C P for one fix, where C is the conditional covariance of its position. */
  private void writeInverseBlock(int fix, double xx, double xy, double yy, double[] diagonal) {
    double a = precision[3 * fix];
    double b = precision[3 * fix + 1];
    double c = precision[3 * fix + 2];
    diagonal[3 * fix] = a - (a * a * xx + 2 * a * b * xy + b * b * yy);
    diagonal[3 * fix + 1] = b - (a * b * xx + (a * c + b * b) * xy + b * c * yy);
    diagonal[3 * fix + 2] = c - (b * b * xx + 2 * b * c * xy + c * c * yy);
  }

  @Override
  public double[] conditionalCovariances(int from, int to, int[] first, int[] second) {
    return inner.quadratics(paths.factorColumns(from, to), to - from, first, second);
  }
}
