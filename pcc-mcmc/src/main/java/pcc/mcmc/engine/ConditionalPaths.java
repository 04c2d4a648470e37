package pcc.mcmc.engine;

import java.util.random.RandomGenerator;

/** The joint normal distribution of the paths at some points. Positions include the origin. */
public interface ConditionalPaths {
  /** Returns the mean x of point k at 2k, and y at 2k + 1. */
  double[] means();

  /** Returns var(x), cov(x, y) and var(y) of point k at 3k, 3k + 1 and 3k + 2. */
  double[] covariances();

  /** Returns one joint draw of all points, laid out like the means. */
  double[] draw(RandomGenerator random);
}
