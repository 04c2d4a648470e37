package pcc.app.cli;

import java.util.Locale;
import java.util.TreeMap;
import pcc.api.Plugin;
import pcc.api.Setting;
import pcc.api.data.Learner;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Preset;
import pcc.api.kernel.Scaler;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.app.assembly.Defaults;
import pcc.app.plugins.Forms;
import pcc.app.plugins.Kind;
import pcc.app.plugins.Registry;

/** Describes plugins from what they declare. */
final class PluginText {
  private PluginText() {}

  static String list(Registry registry) {
    StringBuilder text = new StringBuilder();
    for (Kind<?> kind : Kind.ALL) {
      String noun = kind.noun();
      text.append(Character.toUpperCase(noun.charAt(0))).append(noun.substring(1)).append("s\n");
      for (Plugin plugin : registry.all(kind)) {
        text.append(
            String.format(Locale.ROOT, "  %-19s %s\n", plugin.name(), plugin.description()));
      }
    }
    return text.append("'pcc plugins NAME' shows one plugin's settings.\n").toString();
  }

  static String describe(Registry.Entry entry) {
    Plugin plugin = entry.plugin();
    StringBuilder text = new StringBuilder();
    text.append(plugin.name() + ": " + entry.kind().noun() + variety(plugin));
    text.append(", from " + entry.provenance().jar() + ", version " + entry.provenance().version());
    text.append("\n  " + plugin.description() + "\n");
    if (plugin instanceof Preset preset) {
      text.append("  Chain: " + String.join(" → ", preset.kernels()) + "\n");
      new TreeMap<>(preset.defaults())
          .forEach((key, yaml) -> text.append("  Brings " + key + ": " + yaml + "\n"));
    }
    if (plugin instanceof Learner) {
      text.append("  It can learn from preliminary fits of the same fixes.\n");
    }
    for (Setting setting : plugin.allSettings()) {
      text.append("\n  " + setting.name() + Defaults.unit(setting.unit()) + "\n");
      text.append("    " + setting.description() + "\n");
      text.append(
          "    Takes "
              + Forms.describe(setting)
              + ". Default: "
              + Defaults.describe(setting)
              + ".\n");
    }
    if (plugin.allSettings().stream().anyMatch(s -> Defaults.describe(s).matches(".* [TL]\\b.*"))) {
      text.append("\n  T is the time span of the fixes, and L the spread of their coordinates.\n");
    }
    return text.toString();
  }

  private static String variety(Plugin plugin) {
    if (plugin instanceof Smoother) {
      return " (smoother)";
    } else if (plugin instanceof Scaler) {
      return " (scaler)";
    } else if (plugin instanceof Mixer mixer) {
      return mixer.dependsOnTime() ? " (mixer that depends on time)" : " (mixer)";
    } else if (plugin instanceof Stationary) {
      return " (stationary)";
    } else if (plugin instanceof Integrator) {
      return " (integrator)";
    }
    return plugin instanceof Kernel ? " (general)" : "";
  }
}
