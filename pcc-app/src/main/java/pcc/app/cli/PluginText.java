package pcc.app.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Plugin;
import pcc.api.Scales;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Preset;
import pcc.api.kernel.Smoother;
import pcc.app.assembly.Priors;
import pcc.app.plugins.Forms;
import pcc.app.plugins.Kind;
import pcc.app.plugins.Registry;
import pcc.app.results.Wording;

/** Describes plugins from what they declare. */
final class PluginText {
  private static final Scales UNIT = new Scales(1, 1);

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
    }
    for (Setting setting : plugin.allSettings()) {
      text.append("\n  " + setting.name() + unit(setting.unit()) + "\n");
      text.append("    " + setting.description() + "\n");
      text.append(
          "    Takes " + Forms.describe(setting) + ". Default: " + fallback(setting) + ".\n");
    }
    if (plugin.allSettings().stream().anyMatch(s -> fallback(s).matches(".* [TL]\\b.*"))) {
      text.append("\n  T is the time span of the fixes, and L the spread of their coordinates.\n");
    }
    return text.toString();
  }

  private static String variety(Plugin plugin) {
    if (plugin instanceof Smoother) {
      return " (smoother)";
    } else if (plugin instanceof Mixer) {
      return " (mixer)";
    } else if (plugin instanceof Integrator) {
      return " (integrator)";
    }
    return plugin instanceof Kernel ? " (general)" : "";
  }

  private static String unit(Unit unit) {
    String powers = power("length", unit.length()) + power("time", unit.time());
    return powers.isEmpty() ? "" : " (" + powers.strip() + ")";
  }

  /** Returns a setting's default in words. */
  static String fallback(Setting setting) {
    if (setting instanceof Option<?> option) {
      return option.isRequired() ? "none; it is required" : fallback(option);
    }
    Parameter parameter = (Parameter) setting;
    return parameter
        .defaultPrior(UNIT)
        .map(prior -> Priors.describe(prior, (key, value) -> scaled(at -> key(parameter, key, at))))
        .orElseGet(() -> Wording.number(parameter.defaultValue().orElseThrow()));
  }

  private static String fallback(Option<?> option) {
    Optional<?> value = option.defaultValue(UNIT);
    if (value.isPresent() && option.form() instanceof Option.NumberForm form) {
      return Forms.word(form, value.get())
          .orElseGet(() -> scaled(at -> (Double) option.defaultValue(at).orElseThrow()));
    }
    return value.map(String::valueOf).orElse("none");
  }

  private static double key(Parameter parameter, String key, Scales scales) {
    return Priors.write(parameter.defaultPrior(scales).orElseThrow()).require(key, "").number(key);
  }

  /** Finds how a default scales with the data, by doubling each scale. */
  private static String scaled(ToDoubleFunction<Scales> value) {
    double base = value.applyAsDouble(UNIT);
    double length = Math.log(value.applyAsDouble(new Scales(1, 2)) / base) / Math.log(2);
    double time = Math.log(value.applyAsDouble(new Scales(2, 1)) / base) / Math.log(2);
    return Wording.number(base) + power("L", Math.round(length)) + power("T", Math.round(time));
  }

  private static String power(String base, long exponent) {
    if (exponent == 0) {
      return "";
    }
    long size = Math.abs(exponent);
    return (exponent < 0 ? " / " : " ") + base + (size == 1 ? "" : "^" + size);
  }
}
