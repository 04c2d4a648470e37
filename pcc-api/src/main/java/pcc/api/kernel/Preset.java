package pcc.api.kernel;

import java.util.List;
import java.util.Map;
import pcc.api.Plugin;

/** A name for a chain of kernels, which may bring defaults of its own. */
public interface Preset extends Plugin {
  /** Returns the kernels' names, starting with the one that receives the white noise. */
  List<String> kernels();

  /**
   * Returns what the preset brings where a model file is silent, as YAML under each key. The keys
   * are the names of its kernels, for their settings, and {@code network}, {@code error} and {@code
   * sampler}. An example is {@code Map.of("inertial", "{smoothness: 0}", "network", "proximity")}.
   */
  default Map<String, String> defaults() {
    return Map.of();
  }
}
