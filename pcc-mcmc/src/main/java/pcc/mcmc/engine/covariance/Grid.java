package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import pcc.mcmc.engine.shape.Warp;

/**
 * Cells of time. Cell m runs from node m to node m + 1, and animal j has row m · animals + j of a
 * signal on either.
 *
 * @param nodes in increasing order
 * @param origin the node at the time of the earliest fix
 */
record Grid(double[] nodes, int origin, int animals) {
  /** What the rows of a signal on the grid stand for. */
  enum Basis {
    /** Its mean over each cell. It is zero outside the grid. */
    CELLS,
    /** Its value at each node. It is linear between them, and level outside them. */
    NODES
  }

  int cells() {
    return nodes.length - 1;
  }

  double node(int m) {
    return nodes[m];
  }

  double width(int cell) {
    return nodes[cell + 1] - nodes[cell];
  }

  double[] midpoints() {
    double[] midpoints = new double[cells()];
    Arrays.setAll(midpoints, m -> nodes[m] + width(m) / 2);
    return midpoints;
  }

  /** Returns the cell that holds a time, or else the nearest. */
  int cellOf(double time) {
    int found = Arrays.binarySearch(nodes, time);
    return Math.max(0, Math.min(cells() - 1, found >= 0 ? found : -found - 2));
  }

  /** Adds a multiple of a signal on the nodes, at any time. */
  void interpolate(Signal signal, int animal, double time, double weight, Terms sum) {
    int m = cellOf(time);
    double share = Math.max(0, Math.min(1, (time - nodes[m]) / width(m)));
    sum.add(signal, m * animals + animal, weight * (1 - share));
    sum.add(signal, (m + 1) * animals + animal, weight * share);
  }

  Grid warp(Warp warp) {
    return new Grid(Arrays.stream(nodes).map(warp::at).toArray(), origin, animals);
  }
}
