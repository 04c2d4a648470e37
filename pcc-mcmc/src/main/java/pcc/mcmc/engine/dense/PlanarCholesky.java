package pcc.mcmc.engine.dense;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A factorised matrix M of symmetric 2 × 2 blocks, which acts on planar vectors: x at 2k and y at
 * 2k + 1. Where every block is circular, both coordinates share one matrix of half the size.
 */
final class PlanarCholesky {
  /**
   * The inverse, by coordinate. If the blocks are circular, xx and yy are the same arrays.
   *
   * @param xy the mean of the entries for (x, y) and (y, x)
   */
  record Inverse(double[][] xx, double[][] xy, double[][] yy) {}

  private final int blocks;
  private final boolean circular;
  private final Cholesky cholesky;
  private double[][] forX = {{}};
  private double[][] forY = {{}};

  PlanarCholesky(int blocks, boolean circular) {
    this.blocks = blocks;
    this.circular = circular;
    cholesky = new Cholesky(circular ? blocks : 2 * blocks);
  }

  /** Writes the block in row i and column j ≤ i. */
  void set(int i, int j, double xx, double xy, double yy) {
    if (circular) {
      cholesky.set(i, j, xx);
    } else {
      cholesky.set(2 * i, 2 * j, xx);
      cholesky.set(2 * i, 2 * j + 1, xy);
      cholesky.set(2 * i + 1, 2 * j, xy);
      cholesky.set(2 * i + 1, 2 * j + 1, yy);
    }
  }

  boolean factorise() {
    return cholesky.factorise();
  }

  double logDeterminant() {
    return copies() * cholesky.logDeterminant();
  }

  private int copies() {
    return circular ? 2 : 1;
  }

  /** Returns L⁻¹ times a planar vector. */
  double[] whiten(double[] planar) {
    double[] white = planar.clone();
    for (int c = 0; c < copies(); c++) {
      cholesky.forward(white, c, copies());
    }
    return white;
  }

  /** Returns M⁻¹ times a planar vector. */
  double[] solve(double[] planar) {
    double[] solution = whiten(planar);
    for (int c = 0; c < copies(); c++) {
      cholesky.backward(solution, c, copies());
    }
    return solution;
  }

  /**
   * Returns the xx, mean xy and yy entries of a′ M⁻¹ b at 3k, 3k + 1 and 3k + 2, where a and b are
   * columns {@code first[k]} and {@code second[k]} of a matrix that applies to both coordinates
   * alike.
   */
  double[] quadratics(IntFunction<double[]> rows, int columns, int[] first, int[] second) {
    if (forX[0].length < columns) {
      forX = new double[circular ? blocks : 2 * blocks][columns];
      forY = circular ? forX : new double[2 * blocks][columns];
    }
    for (int i = 0; i < blocks; i++) {
      double[] row = rows.apply(i);
      System.arraycopy(row, 0, forX[circular ? i : 2 * i], 0, columns);
      if (!circular) {
        System.arraycopy(row, 0, forY[2 * i + 1], 0, columns);
        Arrays.fill(forX[2 * i + 1], 0);
        Arrays.fill(forY[2 * i], 0);
      }
    }
    cholesky.forward(forX, columns);
    if (!circular) {
      cholesky.forward(forY, columns);
    }
    double[] sums = new double[3 * first.length];
    for (int i = 0; i < forX.length; i++) {
      double[] x = forX[i];
      double[] y = forY[i];
      for (int k = 0; k < first.length; k++) {
        int a = first[k];
        int b = second[k];
        sums[3 * k] += x[a] * x[b];
        sums[3 * k + 1] += circular ? 0 : (x[a] * y[b] + y[a] * x[b]) / 2;
        sums[3 * k + 2] += y[a] * y[b];
      }
    }
    return sums;
  }

  /** Returns the inverse. The caller may overwrite xx; the next call does. */
  Inverse inverse() {
    double[][] whole = cholesky.inverse();
    if (circular) {
      double[][] zeros = new double[blocks][];
      Arrays.fill(zeros, new double[blocks]);
      return new Inverse(whole, zeros, whole);
    }
    Inverse inverse =
        new Inverse(
            new double[blocks][blocks], new double[blocks][blocks], new double[blocks][blocks]);
    for (int i = 0; i < blocks; i++) {
      for (int j = 0; j < blocks; j++) {
        inverse.xx()[i][j] = whole[2 * i][2 * j];
        inverse.xy()[i][j] = (whole[2 * i][2 * j + 1] + whole[2 * i + 1][2 * j]) / 2;
        inverse.yy()[i][j] = whole[2 * i + 1][2 * j + 1];
      }
    }
    return inverse;
  }
}
