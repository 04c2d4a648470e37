package pcc.api.kernel;

import java.util.List;
import pcc.api.Plugin;

/** A name for a chain of kernels, each with its default settings. */
public interface Preset extends Plugin {
  /** Returns the kernels' names, starting with the one that receives the white noise. */
  List<String> kernels();
}
