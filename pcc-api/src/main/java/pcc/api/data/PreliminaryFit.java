package pcc.api.data;

/**
 * A fit at the mode of the parameters, summarised at the edges of {@link TrackData#cells} and
 * within them. Variances are those of one coordinate.
 *
 * <p>It is a fit of the model itself where that is quick. Otherwise the network is left out, if it
 * has latent variables, and the chain is simplified until the state-space engine can run it.
 */
public interface PreliminaryFit {
  /** Returns the mean x of an animal at an edge, given all the fixes. */
  double x(int edge, int animal);

  /** Returns the mean y of an animal at an edge, given all the fixes. */
  double y(int edge, int animal);

  /** Returns the covariance of two animals' positions at an edge, given all the fixes. */
  double covariance(int edge, int i, int j);

  /**
   * Returns the covariance of the noise that drives two animals in a cell, as a multiple of the
   * white noise's variance. It is the identity unless mixers act on the noise.
   */
  double noiseCovariance(int cell, int i, int j);

  /**
   * Returns n, the variance of an animal's noise in a cell that the fixes explain, as a share of
   * its whole variance and summed over x and y. It is the information on the animal's pace there,
   * in degrees of freedom, and is 0 far from any fix.
   */
  double explained(int cell, int animal);

  /**
   * Returns q, the square of that noise's posterior mean, on the scale of {@link #explained}. Under
   * the model its expectation is n, and q / n estimates the factor that the variance is out by.
   */
  double squaredDisturbance(int cell, int animal);

  /** Returns the variance of an animal's move over some time, with no ties and at a pace of 1. */
  double moveVariance(double duration);
}
