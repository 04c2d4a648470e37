package pcc.kernels.movement;

import java.util.List;
import java.util.Map;
import pcc.api.kernel.Preset;

/**
 * The default chain with rougher paths and a pace that varies, which make its circles honest on
 * real animals. It keeps the default network, so its ties are inferred.
 */
public final class BondsPreset implements Preset {
  @Override
  public String name() {
    return "bonds";
  }

  @Override
  public String description() {
    return "Paths at a pace that varies, drawn together by inferred ties. Its circles hold more"
        + " often than the default's.";
  }

  @Override
  public List<String> kernels() {
    return List.of("pace", "inertial", "brownian", "social");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("inertial", "{smoothness: 0}");
  }
}
