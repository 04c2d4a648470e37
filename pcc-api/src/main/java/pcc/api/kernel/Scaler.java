package pcc.api.kernel;

import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.data.Cells;

/**
 * A mixer that only multiplies each animal's input by a factor. Written before the smoother, it
 * sets how fast each animal moves, and runs on the state-space engine. The factor is constant
 * within each of the data's {@link Cells}. Only {@link #factor} is required.
 */
public interface Scaler extends Mixer {
  /** Returns an animal's factor, above 0, in the cell that has this time at its middle. */
  double factor(int animal, double time, Values values);

  /** Writes the factor of each cell and animal, at {@code cell * animals + animal}. */
  default void factors(Values values, double[] factors) {
    Cells cells = values.data().cells();
    int animals = values.data().animals().size();
    for (int n = 0; n < factors.length; n++) {
      factors[n] = factor(n % animals, cells.middle(n / animals), values);
    }
  }

  /**
   * Adds the derivatives of Σ {@code weights[n] · factors[n]}. The default finds them numerically.
   */
  default void addFactorGradient(Values values, double[] weights, ParameterGradient gradient) {
    double[] factors = new double[weights.length];
    gradient.addNumerically(
        values,
        moved -> {
          factors(moved, factors);
          double sum = 0;
          for (int n = 0; n < factors.length; n++) {
            sum += weights[n] * factors[n];
          }
          return sum;
        });
  }

  @Override
  default void row(int i, Ties ties, Values values, double[] row) {
    Cells cells = values.data().cells();
    row[i] = factor(i, cells.middle(cells.at(ties.time())), values);
  }

  @Override
  default void addGradient(
      int i,
      Ties ties,
      Values values,
      double[] rowGradient,
      double[] tieGradient,
      ParameterGradient gradient) {
    Cells cells = values.data().cells();
    double middle = cells.middle(cells.at(ties.time()));
    gradient.addNumerically(values, moved -> rowGradient[i] * factor(i, middle, moved));
  }

  @Override
  default boolean dependsOnTime() {
    return true;
  }

  @Override
  default boolean readsOwnTiesOnly() {
    return true;
  }

  @Override
  default boolean usesNetwork() {
    return false;
  }
}
