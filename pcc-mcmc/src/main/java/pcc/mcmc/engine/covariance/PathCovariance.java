package pcc.mcmc.engine.covariance;

import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.State;

/**
 * The prior covariance K of one coordinate of the paths, at fixed points. Both coordinates share
 * it. A planar vector has the x of point k at 2k and its y at 2k + 1. One thread uses an instance.
 */
public sealed interface PathCovariance permits GridCovariance, LagCovariance, SmoothedWalks {
  /** Moves to a state, which every other method then uses. */
  void update(State state);

  /** Returns how many columns {@link #columns} takes within its share of memory. */
  int blockWidth();

  /**
   * Selects some columns, and returns the function that gives their entries in any row. Its array
   * may be longer than that, and is valid until the next call of either.
   */
  IntFunction<double[]> columns(int from, int to);

  /** Returns K times a planar vector, which is taken as zero past its end. */
  double[] times(double[] planar);

  /** Returns a planar draw of the paths, about zero. */
  double[] draw(RandomGenerator random);

  /** Adds the derivatives of ½ Σ weights[k][l] · K_kl, for symmetric weights. */
  void addGradient(double[][] weights, Gradient gradient);
}
