package pcc.mcmc.engine.statespace;

import java.util.function.DoubleUnaryOperator;
import pcc.api.data.PreliminaryFit;
import pcc.mcmc.model.ConditionalPaths;

/** The smoothed positions at the cells' edges, and the smoothed noise within the cells. */
final class CellSummary implements PreliminaryFit {
  private final int animals;
  private final NoiseMixing noise;
  private final double[] means;

  /** For each edge, the lower triangle by rows. */
  private final double[] covariances;

  private final double[][] explained;
  private final double[][] squared;

  private final DoubleUnaryOperator moveVariance;

  /**
   * Summarises the paths of all animals at all edges.
   *
   * @param slopes for each cell, the derivative for C, which is (G − H) / 2 with G = Σ Q ∘ r r′
   *     over its steps and the columns
   * @param information for each cell, H = Σ Q ∘ N, which is the expectation of G
   */
  CellSummary(
      int animals,
      ConditionalPaths paths,
      NoiseMixing noise,
      double[][] slopes,
      double[][] information,
      DoubleUnaryOperator moveVariance) {
    this.animals = animals;
    this.noise = noise;

    this.moveVariance = moveVariance;
    means = paths.means();
    int[] first = new int[(slopes.length + 1) * animals * (animals + 1) / 2];
    int[] second = new int[first.length];
    for (int point = 0, k = 0; k < first.length; point++) {
      for (int other = point - point % animals; other <= point; other++, k++) {
        first[k] = point;
        second[k] = other;
      }
    }
    double[] planar = paths.covariances(first, second);
    covariances = new double[first.length];
    for (int k = 0; k < first.length; k++) {
      covariances[k] = (planar[3 * k] + planar[3 * k + 2]) / 2;
    }
    explained = shares(information);
    squared = shares(slopes);
    for (int cell = 0; cell < slopes.length; cell++) {
      for (int i = 0; i < animals; i++) {
        squared[cell][i] = Math.max(0, 2 * squared[cell][i] + explained[cell][i]);
        explained[cell][i] = Math.max(0, explained[cell][i]);
      }
    }
  }

  /** Returns (C X C)_ii / C_ii for each cell's X. */
  private double[][] shares(double[][] matrices) {
    double[][] shares = new double[matrices.length][animals];
    for (int cell = 0; cell < shares.length; cell++) {
      double[] c = noise.covariance(cell);
      double[] x = matrices[cell];
      for (int i = 0; i < animals; i++) {
        double own = c[noise.index(i, i)];
        double share = noise.isDiagonal() ? own * x[i] : quadratic(x, c, i * animals) / own;
        shares[cell][i] = own > 0 ? share : 0;
      }
    }
    return shares;
  }

  private double quadratic(double[] matrix, double[] vector, int from) {
    double sum = 0;
    for (int j = 0; j < animals; j++) {
      double inner = 0;
      for (int k = 0; k < animals && vector[from + j] != 0; k++) {
        inner += matrix[j * animals + k] * vector[from + k];
      }
      sum += vector[from + j] * inner;
    }
    return sum;
  }

  @Override
  public double x(int edge, int animal) {
    return means[2 * (edge * animals + animal)];
  }

  @Override
  public double y(int edge, int animal) {
    return means[2 * (edge * animals + animal) + 1];
  }

  @Override
  public double covariance(int edge, int i, int j) {
    int row = Math.max(i, j);
    return covariances[edge * (animals * (animals + 1) / 2) + row * (row + 1) / 2 + Math.min(i, j)];
  }

  @Override
  public double noiseCovariance(int cell, int i, int j) {
    return i != j && noise.isDiagonal() ? 0 : noise.covariance(cell)[noise.index(i, j)];
  }

  @Override
  public double explained(int cell, int animal) {
    return explained[cell][animal];
  }

  @Override
  public double squaredDisturbance(int cell, int animal) {
    return squared[cell][animal];
  }

  @Override
  public double moveVariance(double duration) {
    return moveVariance.applyAsDouble(duration);
  }
}
