package pcc.mcmc.model;

import java.util.List;
import java.util.random.RandomGenerator;
import pcc.api.Values;

/**
 * One value for every unknown but the paths.
 *
 * @param kernels the values of each kernel of {@link Model#chain}
 * @param errorCovariance var(x), cov(x, y) and var(y) of fix k at 3k, 3k + 1 and 3k + 2, with any
 *     heavy-tail multiplier included
 */
public record State(
    double noiseVariance,
    List<Values> kernels,
    Values network,
    double[] latent,
    Values error,
    double[] errorCovariance) {
  /** Draws the error of each fix, with x at 2k and y at 2k + 1. */
  public double[] drawErrors(RandomGenerator random) {
    double[] errors = new double[errorCovariance.length / 3 * 2];
    for (int k = 0; 2 * k < errors.length; k++) {
      double slope = errorCovariance[3 * k + 1] / errorCovariance[3 * k];
      double rest = Math.max(0, errorCovariance[3 * k + 2] - slope * errorCovariance[3 * k + 1]);
      errors[2 * k] = Math.sqrt(errorCovariance[3 * k]) * random.nextGaussian();
      errors[2 * k + 1] = slope * errors[2 * k] + Math.sqrt(rest) * random.nextGaussian();
    }
    return errors;
  }
}
