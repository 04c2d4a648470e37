package pcc.kernels.movement;

import java.util.List;
import pcc.api.kernel.Preset;

/** The IP-DEP model of Scharf, Hooten, Johnson and Durban. */
public final class ScharfPreset implements Preset {

  @Override
  public String name() {
    return "scharf";
  }

  @Override
  public String description() {
    return "Paths drawn together by their ties and then smoothed, as in Scharf, Hooten, Johnson and"
        + " Durban.";
  }

  @Override
  public List<String> kernels() {
    return List.of("brownian", "social", "inertial");
  }
}
