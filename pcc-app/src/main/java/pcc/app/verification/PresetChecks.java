package pcc.app.verification;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcc.api.Plugin;
import pcc.api.Setting;
import pcc.api.kernel.Preset;
import pcc.app.plugins.Kind;
import pcc.app.plugins.Registry;
import pcc.app.yaml.Node;
import pcc.app.yaml.YamlReader;

/** Checks that all that a preset names exists. */
final class PresetChecks {
  private static final String DEFAULTS = "its defaults name plugins and settings that exist";
  private static final Map<String, Kind<?>> BROUGHT =
      Map.of("network", Kind.NETWORK, "error", Kind.ERROR, "sampler", Kind.SAMPLER);

  private PresetChecks() {}

  static void run(Preset preset, Registry registry, Checklist checks) {
    for (String name : preset.kernels()) {
      checks.expect(
          "its kernels exist",
          registry.find(Kind.KERNEL, name).isPresent(),
          () -> "there is no '" + name + "'");
    }
    preset
        .defaults()
        .forEach(
            (key, yaml) -> {
              Node value = YamlReader.parseValue(yaml, "its default for '" + key + "'");
              Kind<?> kind = BROUGHT.get(key);
              if (kind == null) {
                boolean used = preset.kernels().contains(key);
                settings(
                    key, used ? registry.find(Kind.KERNEL, key) : Optional.empty(), value, checks);
              } else if (value instanceof Node.Mapping named) {
                for (Node.Entry entry : named.entries()) {
                  settings(entry.key(), registry.find(kind, entry.key()), entry.value(), checks);
                }
              } else {
                String name = value.text(key);
                settings(name, registry.find(kind, name), Node.Mapping.EMPTY, checks);
              }
            });
  }

  private static void settings(
      String name, Optional<? extends Plugin> plugin, Node given, Checklist checks) {
    checks.expect(DEFAULTS, plugin.isPresent(), () -> "it has no use for '" + name + "'");
    if (plugin.isPresent() && given instanceof Node.Mapping keys && keys.find("prior").isEmpty()) {
      List<String> known = plugin.get().allSettings().stream().map(Setting::name).toList();
      for (Node.Entry entry : keys.entries()) {
        checks.expect(
            DEFAULTS,
            known.contains(entry.key()),
            () -> "'" + name + "' has no setting '" + entry.key() + "'");
      }
    }
  }
}
