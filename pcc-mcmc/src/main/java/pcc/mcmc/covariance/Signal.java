package pcc.mcmc.covariance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.State;

/**
 * A signal at one stage of a chain. Each row is one animal at one time, and is a weighted sum of
 * earlier rows. Many columns travel together, so every weight drives one vector operation.
 *
 * <p>Values are pushed forward only when asked for, and adjoints are pulled back only from rows
 * that have one. That skips all that lies after a fix, or belongs to an animal with no tie. This
 * class itself has no terms: it is a source, whose values are {@linkplain #write written}.
 */
class Signal {
  private final Terms terms = new Terms();
  private final double[][] values;
  private final double[][] adjoints;
  private final boolean[] hasValue;
  private final boolean[] hasAdjoint;
  private int columns;

  Signal(int size) {
    values = new double[size][];
    adjoints = new double[size][];
    hasValue = new boolean[size];
    hasAdjoint = new boolean[size];
  }

  /** Gives the terms of a row. */
  void describe(int row, Terms sum) {}

  /** Takes the weights from a new state. */
  void update(State state) {}

  /** Adds the derivatives that come through the weights of one row. */
  void addGradient(int row, double[] adjoint, Gradient gradient) {}

  /** Adds the derivatives that {@link #addGradient} has held back. */
  void finishGradient(Gradient gradient) {}

  /** Returns the row to pull back at some turn. A row must come before those that it is made of. */
  int rowToPull(int turn) {
    return turn;
  }

  final int size() {
    return values.length;
  }

  final int columns() {
    return columns;
  }

  /** Forgets every value and adjoint, and sets the number of columns. */
  final void reset(int newColumns) {
    columns = newColumns;
    Arrays.fill(hasValue, false);
    clearAdjoints();
  }

  final void clearAdjoints() {
    Arrays.fill(hasAdjoint, false);
  }

  final double[] value(int row) {
    if (!hasValue[row]) {
      evaluate(row);
    }
    return values[row];
  }

  void evaluate(int row) {
    terms.clear();
    describe(row, terms);
    terms.push(write(row), columns);
  }

  final boolean hasValue(int row) {
    return hasValue[row];
  }

  /** Sets a row's value to zero, and returns it to be added to. */
  final double[] write(int row) {
    hasValue[row] = true;
    return zero(values, row);
  }

  final boolean hasAdjoint(int row) {
    return hasAdjoint[row];
  }

  /** Returns a row's adjoint, which starts at zero, to be read or added to. */
  final double[] adjoint(int row) {
    if (hasAdjoint[row]) {
      return adjoints[row];
    }
    hasAdjoint[row] = true;
    return zero(adjoints, row);
  }

  private double[] zero(double[][] rows, int row) {
    if (rows[row] == null || rows[row].length < columns) {
      rows[row] = new double[columns];
    } else {
      Arrays.fill(rows[row], 0, columns, 0);
    }
    return rows[row];
  }

  /** Hands every adjoint on to the rows' terms, and adds to a gradient if there is one. */
  final void pull(@Nullable Gradient gradient) {
    for (int turn = 0; turn < size(); turn++) {
      int row = rowToPull(turn);
      if (hasAdjoint[row]) {
        if (gradient != null) {
          addGradient(row, adjoints[row], gradient);
        }
        terms.clear();
        describe(row, terms);
        terms.pull(adjoints[row], columns);
      }
    }
  }
}
