package pcc.app.cli;

import org.jspecify.annotations.Nullable;
import pcc.app.plugins.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "List the plugins, or describe one.")
final class PluginsCommand implements Runnable {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The plugin to describe.")
  @Nullable String name;

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    common.refuseChanges("there is no model");
    Registry registry = common.registry();
    if (name == null) {
      common.out().print(PluginText.list(registry));
    } else {
      common
          .out()
          .print(
              String.join("\n", registry.named(name).stream().map(PluginText::describe).toList()));
    }
  }
}
