package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import pcc.mcmc.linear.Vectors;

/**
 * A weighted sum of rows of signals. It is cleared and filled again for each row that it serves.
 */
final class Terms {
  private Signal[] signals = new Signal[8];
  private int[] rows = new int[8];
  private double[] weights = new double[8];
  private double[][] values = new double[8][];
  private int size;

  void clear() {
    size = 0;
  }

  void add(Signal signal, int row, double weight) {
    if (weight == 0) {
      return;
    }
    if (size == rows.length) {
      signals = Arrays.copyOf(signals, 2 * size);
      rows = Arrays.copyOf(rows, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    signals[size] = signal;
    rows[size] = row;
    weights[size++] = weight;
  }

  /** Adds the sum to an array. */
  void push(double[] sum, int columns) {
    for (int k = 0; k < size; k++) {
      values[k] = signals[k].value(rows[k]);
    }
    Vectors.addCombination(sum, weights, values, 0, size, columns);
  }

  /** Hands the adjoint of the sum to each term. */
  void pull(double[] adjoint, int columns) {
    for (int k = 0; k < size; k++) {
      Vectors.addScaled(signals[k].adjoint(rows[k]), weights[k], adjoint, columns);
    }
  }

  /** Returns the sum with each row replaced by a number. */
  double weigh(Sensitivity sensitivity) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += weights[k] * sensitivity.to(rows[k]);
    }
    return sum;
  }
}
