package pcc.api.network;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Values;

/**
 * Ties as a function of time, parameters and latent variables, which are standard normal unless
 * {@link #logPrior} says otherwise. Immutable. Only {@link #tie} is required.
 */
public interface Network {
  /** Returns the tie, in [0, 1], between two different animals. It is symmetric in them. */
  double tie(int i, int j, double time, Values values, double[] latent);

  /** Returns the number of latent variables. */
  default int latentSize() {
    return 0;
  }

  /** Returns whether every tie is always 0, which lets an engine take the animals one by one. */
  default boolean isEmpty() {
    return false;
  }

  /**
   * Returns whether ties are constant within each of the data's {@link pcc.api.data.Cells}. The
   * state-space engine then runs mixers before the smoother exactly.
   */
  default boolean isStepwise() {
    return false;
  }

  /**
   * Prepares to compute ties at known times over and over. The default calls {@link #tie} and
   * differentiates it numerically, at a cost that grows with the number of latent variables.
   *
   * @param animals the number of animals
   * @param animal whose ties each row holds
   * @param time the time of each row
   */
  default TieRows rows(int animals, int[] animal, double[] time) {
    return new NumericalTieRows(this, animals, animal, time);
  }

  /**
   * Returns the log density of the latent variables, up to a constant, and adds its derivatives to
   * the two gradients. Override it together with {@link #draw}.
   */
  default double logPrior(
      Values values, double[] latent, ParameterGradient gradient, double[] latentGradient) {
    double sum = 0;
    for (int k = 0; k < latent.length; k++) {
      sum -= 0.5 * latent[k] * latent[k];
      latentGradient[k] -= latent[k];
    }
    return sum;
  }

  /** Draws the latent variables from their prior. */
  default double[] draw(Values values, RandomGenerator random) {
    double[] latent = new double[latentSize()];
    Arrays.setAll(latent, k -> random.nextGaussian());
    return latent;
  }

  /** Returns latent variables from which a Markov chain can start. */
  default double[] start(Values values, RandomGenerator random) {
    return draw(values, random);
  }

  /** Returns the length of the runs of latent variables that belong together, as a path does. */
  default int blockSize() {
    return latentSize();
  }

  /**
   * Returns the latent variables that enter ties only multiplied by the square root of a parameter.
   * It is a hint that changes no result, but can make sampling many times faster.
   */
  default int[] scaledBy(Parameter variance) {
    return new int[0];
  }

  /**
   * Returns d, if the latent variables are a list of points in d dimensions, each in d consecutive
   * places, and rotating or reflecting them all together changes neither ties nor prior. Like
   * {@link #scaledBy}, it is a hint that changes no result.
   */
  default int rotatingDimensions() {
    return 1;
  }
}
