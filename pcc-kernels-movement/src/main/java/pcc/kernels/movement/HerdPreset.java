package pcc.kernels.movement;

import java.util.List;
import java.util.Map;
import pcc.api.kernel.Preset;

/** Velocity shrinking with the mixing before the smoother, and ties taken from the distances. */
public final class HerdPreset implements Preset {
  @Override
  public String name() {
    return "herd";
  }

  @Override
  public String description() {
    return "Animals that are near each other turn together, at a pace that varies. It is quick, and"
        + " suits large groups.";
  }

  @Override
  public List<String> kernels() {
    return List.of("social", "pace", "inertial", "brownian");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("inertial", "{smoothness: 0}", "network", "proximity", "sampler", "quick");
  }
}
