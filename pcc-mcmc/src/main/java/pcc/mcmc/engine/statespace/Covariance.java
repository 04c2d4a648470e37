package pcc.mcmc.engine.statespace;

import org.jspecify.annotations.Nullable;

/**
 * The filter's covariance P. It may put off a change until it has several to make at once, so an
 * array that it was given must stay as it is until the next {@link #project}.
 */
interface Covariance {
  /** Sets P = Q ⊗ C, plus an independent variance of each position. */
  void start(double[] q, double positionVariance);

  /** Returns C between the tracks, for the caller to overwrite. It holds for what follows. */
  double[][] newMixing();

  /** Sets P = T P T′ + Q ⊗ C. */
  void advance(double[] t, double[] q);

  /** Sets g = P h. */
  void project(Row h, double[] g, @Nullable Extract extract);

  /** Sets P = P − precision · g g′, directly after a projection. */
  void subtractOuter(double precision, double[] g);
}
