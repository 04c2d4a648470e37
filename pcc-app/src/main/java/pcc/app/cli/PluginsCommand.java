package pcc.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.plugins.Registry;
import pcc.app.verification.Checklist;
import pcc.app.verification.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "List the plugins, describe one, or test one.")
final class PluginsCommand implements Runnable {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The plugin to describe.")
  @Nullable String name;

  @Option(
      names = "--verify",
      description = "Test the plugin, or all of them, against its own formula.")
  boolean verify;

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    common.refuseChanges("there is no model");
    Registry registry = common.registry();
    if (verify) {
      verify(name == null ? registry.entries() : registry.named(name), registry);
    } else if (name == null) {
      common.out().print(PluginText.list(registry));
    } else {
      common
          .out()
          .print(
              String.join("\n", registry.named(name).stream().map(PluginText::describe).toList()));
    }
  }

  private void verify(List<Registry.Entry> entries, Registry registry) {
    List<String> failures = new ArrayList<>();
    for (Registry.Entry entry : entries) {
      String title = entry.title();
      Checklist checks = Verification.of(entry.plugin(), registry);
      common.out().print("Checking " + title + "\n" + checks.text());
      checks.failures().forEach(failure -> failures.add("for " + title + ", " + failure));
    }
    if (!failures.isEmpty()) {
      throw new BadInputException(failures.get(0).replaceFirst("\\.?$", "."));
    }
  }
}
