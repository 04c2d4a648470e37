package pcc.kernels.movement;

import pcc.api.kernel.Integrator;

/** y(t) = y₀ + ∫ x(τ) dτ, which turns white noise into Brownian motion. */
public final class Brownian implements Integrator {

  @Override
  public String name() {
    return "brownian";
  }

  @Override
  public String description() {
    return "Accumulates its input over time, so that velocities become positions. Repeat it for an"
        + " integrated Wiener process.";
  }
}
