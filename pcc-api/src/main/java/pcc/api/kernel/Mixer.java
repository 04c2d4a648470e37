package pcc.api.kernel;

import java.util.Arrays;
import pcc.api.ParameterGradient;
import pcc.api.Values;

/**
 * A kernel that blends the animals at each moment: y(t) = M(t) x(t), where the matrix M depends on
 * the ties at that moment. Only {@link #row} is required.
 */
public non-sealed interface Mixer extends Kernel {
  /** Writes M_ij into {@code row[j]} for every animal j. The array arrives filled with zeros. */
  void row(int i, Ties ties, Values values, double[] row);

  /**
   * Returns whether row i reads no ties but those of animal i. That spares the engines the rest of
   * the network, whose weights are then undefined.
   */
  default boolean readsOwnTiesOnly() {
    return false;
  }

  /** Returns whether rows depend on {@link Ties#time} as well as on the ties. */
  default boolean dependsOnTime() {
    return false;
  }

  /**
   * Adds the derivatives of f = Σ_j {@code rowGradient[j]} · M_ij. The default finds them
   * numerically.
   *
   * @param i the row
   * @param ties the network
   * @param values the settings
   * @param rowGradient the weight of each entry of the row
   * @param tieGradient receives ∂f/∂w_ab at {@code a * animals + b} or {@code b * animals + a},
   *     whose sum is what counts; only at {@code i * animals + b} if {@link #readsOwnTiesOnly}. The
   *     diagonal is ignored.
   * @param gradient receives the derivatives for the parameters
   */
  default void addGradient(
      int i,
      Ties ties,
      Values values,
      double[] rowGradient,
      double[] tieGradient,
      ParameterGradient gradient) {
    int animals = ties.animals();
    double[] row = new double[animals];
    boolean own = readsOwnTiesOnly();
    for (int a = own ? i : 0; a < (own ? i + 1 : animals); a++) {
      for (int b = own ? 0 : a + 1; b < animals; b++) {
        if (a != b) {
          double above = Math.min(1, ties.weight(a, b) + 1e-6);
          double below = Math.max(0, ties.weight(a, b) - 1e-6);
          double rise =
              weighRow(i, ties.with(a, b, above), values, rowGradient, row)
                  - weighRow(i, ties.with(a, b, below), values, rowGradient, row);
          tieGradient[a * animals + b] += rise / (above - below);
        }
      }
    }
    gradient.addNumerically(values, moved -> weighRow(i, ties, moved, rowGradient, row));
  }

  private double weighRow(int i, Ties ties, Values values, double[] weights, double[] row) {
    Arrays.fill(row, 0);
    row(i, ties, values, row);
    double sum = 0;
    for (int j = 0; j < row.length; j++) {
      sum += weights[j] * row[j];
    }
    return sum;
  }

  @Override
  default boolean usesNetwork() {
    return true;
  }
}
