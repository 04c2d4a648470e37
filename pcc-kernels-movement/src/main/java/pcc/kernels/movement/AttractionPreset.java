package pcc.kernels.movement;

import java.util.List;
import pcc.api.kernel.Preset;

/** The default chain: smooth paths, then drawn together. */
public final class AttractionPreset implements Preset {

  @Override
  public String name() {
    return "attraction";
  }

  @Override
  public String description() {
    return "Smooth paths, drawn together by the ties of each moment.";
  }

  @Override
  public List<String> kernels() {
    return List.of("brownian", "inertial", "social");
  }
}
