package pcc.mcmc.engine.covariance;

import pcc.mcmc.linear.Vectors;

/**
 * The derivative of the result with respect to each weight that one row puts on its input: the
 * inner product of that row's adjoint and the input's value. Each is found once, when first asked
 * for.
 */
final class Sensitivity {
  private final Signal input;
  private final double[] products;
  private final long[] foundAt;
  private long turn;
  private double[] adjoint = {};

  Sensitivity(Signal input) {
    this.input = input;
    products = new double[input.size()];
    foundAt = new long[input.size()];
  }

  /** Moves on to the row with this adjoint. */
  void start(double[] rowAdjoint) {
    adjoint = rowAdjoint;
    turn++;
  }

  double to(int inputRow) {
    if (foundAt[inputRow] != turn) {
      foundAt[inputRow] = turn;
      products[inputRow] = Vectors.dot(adjoint, input.value(inputRow), input.columns());
    }
    return products[inputRow];
  }
}
