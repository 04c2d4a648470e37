package pcc.mcmc.engine.dense;

import java.util.Arrays;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRBlock;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.decomposition.chol.CholeskyOuterForm_DDRB;
import pcc.api.BadInputException;
import pcc.mcmc.linear.Vectors;

/**
 * A symmetric matrix that is written into its lower triangle and then replaced by L, for which it
 * is L L′. EJML's blocked routine factorises it. Substitution for many columns works on separate
 * rows, which vectorises where EJML's flat arrays do not.
 */
final class Cholesky {
  /** The most rows whose square fits in one array. */
  private static final int MOST_ROWS = 46_000;

  /** The rows of a triangle that are taken together, at the length of the longest. */
  private static final int STRIP = 16;

  private final int size;

  /** Its entries are stored by rows, except while it is factorised. */
  private final DMatrixRBlock matrix;

  private final DGrowArray workspace = new DGrowArray();
  private final double[] weights;
  private double[][] inverse = {};

  Cholesky(int size) {
    if (size > MOST_ROWS) {
      throw new BadInputException(
          "the dense engine cannot factorise a matrix of "
              + size
              + " rows; thin the fixes, take fewer animals, or use a chain that the state-space"
              + " engine runs");
    }
    this.size = size;
    matrix = new DMatrixRBlock(size, size);
    weights = new double[size];
  }

  void set(int row, int column, double value) {
    matrix.data[row * size + column] = value;
  }

  private double diagonal(int row) {
    return matrix.data[row * size + row];
  }

  /** Factorises the matrix, and returns whether it was positive definite. */
  boolean factorise() {
    MatrixOps_DDRB.convertRowToBlock(size, size, matrix.blockLength, matrix.data, workspace);
    boolean definite = new CholeskyOuterForm_DDRB(true).decompose(matrix);
    MatrixOps_DDRB.convertBlockToRow(size, size, matrix.blockLength, matrix.data, workspace);
    return definite && Double.isFinite(logDeterminant());
  }

  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += 2 * Math.log(diagonal(i));
    }
    return sum;
  }

  /** Multiplies by L⁻¹ the vector whose entry i is at {@code offset + i * stride}. */
  void forward(double[] vector, int offset, int stride) {
    for (int i = 0; i < size; i++) {
      double sum = vector[offset + i * stride];
      for (int k = 0; k < i; k++) {
        sum -= matrix.data[i * size + k] * vector[offset + k * stride];
      }
      vector[offset + i * stride] = sum / diagonal(i);
    }
  }

  /** Multiplies a matrix by L⁻¹. */
  void forward(double[][] rows, int columns) {
    for (int i = 0; i < size; i++) {
      loadWeights(i);
      Vectors.addCombination(rows[i], weights, rows, 0, i, columns);
      Vectors.scale(rows[i], 1 / diagonal(i), columns);
    }
  }

  private void loadWeights(int row) {
    for (int k = 0; k < row; k++) {
      weights[k] = -matrix.data[row * size + k];
    }
  }

  /** Multiplies by L′⁻¹ the vector whose entry i is at {@code offset + i * stride}. */
  void backward(double[] vector, int offset, int stride) {
    for (int i = size - 1; i >= 0; i--) {
      double solved = vector[offset + i * stride] / diagonal(i);
      vector[offset + i * stride] = solved;
      for (int k = 0; k < i; k++) {
        vector[offset + k * stride] -= matrix.data[i * size + k] * solved;
      }
    }
  }

  /** Returns the inverse X′ X, where X = L⁻¹. The caller may overwrite it; the next call does. */
  double[][] inverse() {
    invertFactor();
    // Row i of X′ X needs only rows i and later of X, so it can take the place of row i.
    for (int i = 0; i < size; i++) {
      for (int k = i; k < size; k++) {
        weights[k] = inverse[k][i];
      }
      Vectors.scale(inverse[i], weights[i], i + 1);
      Vectors.addCombination(inverse[i], weights, inverse, i + 1, size, i + 1);
      for (int k = 0; k < i; k++) {
        inverse[k][i] = inverse[i][k];
      }
    }
    return inverse;
  }

  private void invertFactor() {
    if (inverse.length != size) {
      inverse = new double[size][size];
    }
    for (int i = 0; i < size; i++) {
      Arrays.fill(inverse[i], 0);
      inverse[i][i] = 1;
      loadWeights(i);
      for (int from = 0; from < i; from += STRIP) {
        int to = Math.min(i, from + STRIP);
        Vectors.addCombination(inverse[i], weights, inverse, from, to, to);
      }
      Vectors.scale(inverse[i], 1 / diagonal(i), i + 1);
    }
  }
}
