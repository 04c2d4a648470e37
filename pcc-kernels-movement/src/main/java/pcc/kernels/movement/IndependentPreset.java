package pcc.kernels.movement;

import java.util.List;
import pcc.api.kernel.Preset;

/** The IP-IND model of Scharf, Hooten, Johnson and Durban. */
public final class IndependentPreset implements Preset {

  @Override
  public String name() {
    return "independent";
  }

  @Override
  public String description() {
    return "Smooth paths, each animal on its own.";
  }

  @Override
  public List<String> kernels() {
    return List.of("brownian", "inertial");
  }
}
