package pcc.mcmc.engine.statespace;

/** Where to write the parts of the covariance P that the gradient needs at an observation. */
final class Extract {
  /** The covariance of the state with the velocity of what is observed. */
  double[] velocityGain = {};

  /** The row of P for each track's position, one after another. */
  double[] positionRows = {};
}
