package pcc.kernels.movement;

import java.util.List;
import java.util.Map;
import pcc.api.kernel.Preset;

/**
 * The OUF model for each animal. Each has its own speed and timescale, as a range's size depends on
 * both, and they share the smoother's range.
 */
public final class ResidentPreset implements Preset {
  @Override
  public String name() {
    return "resident";
  }

  @Override
  public String description() {
    return "Each animal keeps to a home range with its own centre and size, as in ctmm's OUF model."
        + " There are no ties.";
  }

  @Override
  public List<String> kernels() {
    return List.of("speed", "inertial", "home-range");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of(
        "inertial", "{smoothness: 0}", "home-range", "{individual: true}", "sampler", "quick");
  }
}
