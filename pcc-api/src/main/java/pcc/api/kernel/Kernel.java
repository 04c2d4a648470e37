package pcc.api.kernel;

import pcc.api.Plugin;

/**
 * One step of a process convolution chain: y_i(t) = Σ_j ∫ h_ij(t, τ) x_j(τ) dτ (Scharf, Hooten,
 * Johnson and Durban, <i>Process convolution approaches for modeling interacting trajectories</i>).
 *
 * <p>Implement one of its five kinds, and provide the class as a {@code Kernel} service.
 */
public sealed interface Kernel extends Plugin
    permits Smoother, Mixer, Integrator, Stationary, GeneralKernel {
  /** Returns whether the kernel reads the ties between animals. */
  default boolean usesNetwork() {
    return false;
  }
}
