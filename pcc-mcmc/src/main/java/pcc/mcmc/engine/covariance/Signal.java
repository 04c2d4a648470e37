package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcc.mcmc.linear.Vectors;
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
  private static final double[] NONE = {};

  private final Terms terms = new Terms();
  private final double[][] values;
  private final double[][] adjoints;
  private RowPool pool = new RowPool();
  private int columns;

  Signal(int size) {
    values = new double[size][];
    adjoints = new double[size][];
    Arrays.fill(values, NONE);
    Arrays.fill(adjoints, NONE);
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

  /** Shares spare rows with the other signals of a pipeline. */
  final void share(RowPool shared) {
    pool = shared;
  }

  /** Forgets every value and adjoint, and sets the number of columns. */
  final void reset(int newColumns) {
    columns = newColumns;
    for (int row = size() - 1; row >= 0; row--) {
      dropAdjoint(row);
      if (hasValue(row)) {
        pool.giveBack(values[row]);
        values[row] = NONE;
      }
    }
  }

  final boolean hasValue(int row) {
    return values[row] != NONE;
  }

  final double[] value(int row) {
    if (!hasValue(row)) {
      evaluate(row);
    }
    return values[row];
  }

  /** Gives a value to a row that has none. */
  void evaluate(int row) {
    terms.clear();
    describe(row, terms);
    terms.push(write(row), columns);
  }

  /** Gives the value zero to a row that has none, and returns it to be added to. */
  final double[] write(int row) {
    values[row] = pool.take(columns);
    return values[row];
  }

  final boolean hasAdjoint(int row) {
    return adjoints[row] != NONE;
  }

  /** Returns a row's adjoint, which starts at zero, to be read or added to. */
  final double[] adjoint(int row) {
    if (!hasAdjoint(row)) {
      adjoints[row] = pool.take(columns);
    }
    return adjoints[row];
  }

  final void dropAdjoint(int row) {
    if (hasAdjoint(row)) {
      pool.giveBack(adjoints[row]);
      adjoints[row] = NONE;
    }
  }

  /** Turns a row's adjoint, times a factor, into its value. */
  final void reflect(int row, double factor) {
    values[row] = adjoints[row];
    adjoints[row] = NONE;
    Vectors.scale(values[row], factor, columns);
  }

  /** Hands every adjoint on to the rows' terms, and adds to a gradient if there is one. */
  void pull(@Nullable Gradient gradient) {
    for (int row = 0; gradient != null && row < size(); row++) {
      if (hasAdjoint(row)) {
        addGradient(row, adjoints[row], gradient);
      }
    }
    for (int turn = 0; turn < size(); turn++) {
      if (hasAdjoint(rowToPull(turn))) {
        pullRow(rowToPull(turn));
      }
    }
  }

  /** Hands a row's adjoint on, and drops it. */
  void pullRow(int row) {
    terms.clear();
    describe(row, terms);
    terms.pull(adjoints[row], columns);
    dropAdjoint(row);
  }
}
