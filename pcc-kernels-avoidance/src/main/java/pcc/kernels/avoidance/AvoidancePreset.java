package pcc.kernels.avoidance;

import java.util.List;
import pcc.api.kernel.Preset;

/** Smooth paths, then pushed apart. */
public final class AvoidancePreset implements Preset {

  @Override
  public String name() {
    return "avoidance";
  }

  @Override
  public String description() {
    return "Smooth paths, pushed apart by the ties of each moment.";
  }

  @Override
  public List<String> kernels() {
    return List.of("brownian", "inertial", "avoidance");
  }
}
