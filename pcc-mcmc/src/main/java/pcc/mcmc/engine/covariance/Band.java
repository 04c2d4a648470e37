package pcc.mcmc.engine.covariance;

import pcc.mcmc.engine.shape.ShapeTable;

/**
 * A smoother's weights at one time, on a run of cells or nodes. The kernel is integrated exactly
 * against its input, so the weights keep their sum and change smoothly however short the range is.
 *
 * @param first the cell or node of the first weight
 */
record Band(int first, double[] weights) {
  /** Across less than this many ranges, a difference of integrals is mostly rounding. */
  private static final double NARROWEST = 1e-6;

  static Band of(Grid grid, Grid.Basis basis, double time, ShapeTable shape, double range) {
    int first = grid.cellOf(time - shape.to() * range);
    double[] u = new double[grid.cellOf(time - shape.from() * range) + 2 - first];
    double rate = 1 / range;
    for (int m = 0; m < u.length; m++) {
      u[m] = (time - grid.node(first + m)) * rate;
    }
    return new Band(first, basis == Grid.Basis.CELLS ? onCells(u, shape) : onNodes(u, shape));
  }

  /** A cell's weight is the kernel's area over it. */
  private static double[] onCells(double[] u, ShapeTable shape) {
    double[] weights = new double[u.length - 1];
    double later = shape.area(u[0]);
    for (int m = 0; m < weights.length; m++) {
      double next = shape.area(u[m + 1]);
      weights[m] = later - next;
      later = next;
    }
    return weights;
  }

  /** By parts, a node's weight is the fall in the mean of F from one of its cells to the next. */
  private static double[] onNodes(double[] u, ShapeTable shape) {
    double[] weights = new double[u.length];
    double integral = shape.areaIntegral(u[0]);
    double lastMean = 1;
    for (int m = 0; m < u.length - 1; m++) {
      double nextIntegral = shape.areaIntegral(u[m + 1]);
      double width = u[m] - u[m + 1];
      double mean =
          width > NARROWEST ? (integral - nextIntegral) / width : shape.area(u[m] - width / 2);
      weights[m] = lastMean - mean;
      lastMean = mean;
      integral = nextIntegral;
    }
    weights[u.length - 1] = lastMean;
    return weights;
  }

  int end() {
    return first + weights.length;
  }
}
