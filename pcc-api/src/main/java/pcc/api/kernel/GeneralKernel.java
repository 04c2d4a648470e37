package pcc.api.kernel;

import java.util.Optional;
import pcc.api.Values;

/**
 * Any kernel h_ij(t, τ), given as point masses, a density, or both. The framework does not scale
 * it, and differentiates it numerically. It runs on the dense engine.
 */
public non-sealed interface GeneralKernel extends Kernel {
  /** Receives the point masses of a kernel. */
  @FunctionalInterface
  interface PointMasses {
    /** Adds {@code weight · x_j(tau)} to the output. */
    void add(int j, double tau, double weight);
  }

  /**
   * Gives the point masses that make up y_i(t). They must come in the same number and order
   * whatever the ties and parameters, so give those of weight 0 too.
   *
   * @param i the animal
   * @param t the time
   * @param ties the network at time t
   * @param values the settings
   * @param masses receives the masses
   */
  default void pointMasses(int i, double t, Ties ties, Values values, PointMasses masses) {}

  /** Returns the lags t − τ outside which the {@link #density} is zero, or nothing without one. */
  default Optional<Interval> lags(Values values) {
    return Optional.empty();
  }

  /** Returns the part of h_ij(t, τ) that is spread over τ, given the network at time t. */
  default double density(int i, int j, double t, double tau, Ties ties, Values values) {
    return 0;
  }

  @Override
  default boolean usesNetwork() {
    return true;
  }
}
