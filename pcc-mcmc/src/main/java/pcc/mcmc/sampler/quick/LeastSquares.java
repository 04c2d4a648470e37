package pcc.mcmc.sampler.quick;

import java.util.ArrayList;
import java.util.List;
import pcc.mcmc.linear.Vectors;

/** A ridge regression that takes one column at a time, by growing a Cholesky factor. */
final class LeastSquares {
  /** Keeps the factor positive where columns are collinear. */
  private static final double JITTER = 1e-12;

  private final double[] response;
  private final List<double[]> columns = new ArrayList<>();

  /** Row k of the factor, followed by entry k of the response as the factor whitens it. */
  private final List<double[]> factor = new ArrayList<>();

  private double loss;

  LeastSquares(double[] response) {
    this.response = response;
    loss = Vectors.dot(response, response);
  }

  /** Returns the sum of squared residuals and penalties. */
  double loss() {
    return loss;
  }

  /** Adds a column whose coefficient c costs {@code penalty} · c². */
  void add(double[] column, double penalty) {
    addIfGaining(column, penalty, Double.NEGATIVE_INFINITY);
  }

  /** Adds a column only if it lowers the loss by more than some amount, and says if it did. */
  boolean addIfGaining(double[] column, double penalty, double least) {
    int n = columns.size();
    double[] row = new double[n + 2];
    double projection = Vectors.dot(column, response);
    for (int k = 0; k < n; k++) {
      double[] earlier = factor.get(k);
      row[k] = (Vectors.dot(column, columns.get(k)) - Vectors.dot(row, earlier, k)) / earlier[k];
      projection -= row[k] * earlier[k + 1];
    }
    double square = Vectors.dot(column, column);
    row[n] = Math.sqrt(Math.max(0, square - Vectors.dot(row, row, n)) + JITTER * square + penalty);
    row[n + 1] = projection / row[n];
    double gain = row[n + 1] * row[n + 1];
    if (gain <= least) {
      return false;
    }
    columns.add(column);
    factor.add(row);
    loss -= gain;
    return true;
  }

  double[] coefficients() {
    double[] solution = new double[columns.size()];
    for (int k = solution.length - 1; k >= 0; k--) {
      double[] row = factor.get(k);
      solution[k] = (solution[k] + row[k + 1]) / row[k];
      Vectors.addScaled(solution, -solution[k], row, k);
    }
    return solution;
  }
}
