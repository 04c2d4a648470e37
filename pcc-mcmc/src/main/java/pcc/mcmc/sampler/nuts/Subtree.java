package pcc.mcmc.sampler.nuts;

import java.util.random.RandomGenerator;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.optimiser.Point;

/** A stretch of trajectory: its end momenta, their sum over it, and one point drawn by weight. */
final class Subtree {
  private final Point chosen;
  private final double[] sum;
  private double[] first;
  private double[] last;
  private double logWeight;

  Subtree(int dimension) {
    chosen = new Point(dimension);
    sum = new double[dimension];
    first = new double[dimension];
    last = new double[dimension];
  }

  Point chosen() {
    return chosen;
  }

  void setLeaf(Point point, double[] momentum, double leafLogWeight) {
    chosen.set(point);
    Vectors.copy(momentum, sum);
    Vectors.copy(momentum, first);
    Vectors.copy(momentum, last);
    logWeight = leafLogWeight;
  }

  /** Makes the other end the one that is appended to. */
  void reverse() {
    double[] swapped = first;
    first = last;
    last = swapped;
  }

  /**
   * Joins on the next stretch, and returns whether the whole has still not turned back. Each half
   * with the nearest point of the other is tested too, which catches turns that fall between them.
   *
   * @param favourNew whether to move as often as detailed balance allows, as the top level may
   */
  boolean append(Subtree next, boolean favourNew, RandomGenerator random) {
    double joint =
        Math.max(logWeight, next.logWeight)
            + Math.log1p(Math.exp(-Math.abs(logWeight - next.logWeight)));
    if (random.nextDouble() < Math.exp(next.logWeight - (favourNew ? logWeight : joint))) {
      chosen.set(next.chosen);
    }
    boolean open =
        movesApart(first, next.last, sum, next.sum)
            && movesApart(first, next.first, sum, next.first)
            && movesApart(last, next.last, last, next.sum);
    logWeight = joint;
    Vectors.add(1, next.sum, sum);
    Vectors.copy(next.last, last);
    return open;
  }

  /** Returns whether the momenta at both ends point along the sum a + b of all between them. */
  private static boolean movesApart(double[] start, double[] end, double[] a, double[] b) {
    return Vectors.dot(start, a) + Vectors.dot(start, b) > 0
        && Vectors.dot(end, a) + Vectors.dot(end, b) > 0;
  }
}
