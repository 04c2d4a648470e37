package pcc.kernels.movement;

import java.util.List;
import pcc.api.kernel.Preset;

/** The chain in which ties act on velocities, not on positions. */
public final class VelocityShrinkingPreset implements Preset {

  @Override
  public String name() {
    return "velocity-shrinking";
  }

  @Override
  public String description() {
    return "Tied animals move in the same direction, without being drawn to the same place.";
  }

  @Override
  public List<String> kernels() {
    return List.of("inertial", "social", "brownian");
  }
}
