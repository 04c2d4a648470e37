package pcc.app.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pcc.api.Plugin;
import pcc.api.kernel.Preset;
import pcc.app.cli.Cli;
import pcc.app.plugins.Kind;
import pcc.app.plugins.Registry;

/** Keeps the tables of docs/model-file.md in step with the code, in both directions. */
class ReferenceTest {
  /** Returns the cells of each row of the table under a heading, without their backticks. */
  private static List<List<String>> table(String heading) throws IOException {
    List<String> lines = Files.readAllLines(Cli.ROOT.resolve("docs/model-file.md"));
    return lines.stream()
        .dropWhile(line -> !line.matches("#+ " + Pattern.quote(heading)))
        .dropWhile(line -> !line.startsWith("|"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> List.of(line.replaceAll("`|^\\| ", "").split(" ?\\| ?", -1)))
        .toList();
  }

  private static List<String> firstCells(String heading, int cells) throws IOException {
    return table(heading).stream().map(row -> String.join(": ", row.subList(0, cells))).toList();
  }

  @Test
  void everyKeyIsListed() throws IOException {
    assertThat(firstCells("Keys", 1)).isEqualTo(Description.KEYS);
    assertThat(firstCells("data", 1)).isEqualTo(DataSection.KEYS);
    assertThat(firstCells("predict", 1)).isEqualTo(PredictSection.KEYS);
    assertThat(firstCells("engine", 1)).isEqualTo(EngineSection.NAMES);
    assertThat(firstCells("Priors", 2))
        .containsExactlyInAnyOrderElementsOf(
            Priors.families().entrySet().stream()
                .map(family -> family.getKey() + ": " + String.join(", ", family.getValue()))
                .toList());
  }

  @Test
  void everyPluginIsListedWithItsSettingsAndTheirDefaults() throws IOException {
    Registry registry = Registry.load(List.of());
    for (Kind<?> kind : Kind.ALL) {
      String heading =
          Character.toUpperCase(kind.noun().charAt(0)) + kind.noun().substring(1) + "s";
      assertThat(firstCells(heading, 2))
          .containsExactlyInAnyOrderElementsOf(
              registry.all(kind).stream().map(p -> p.name() + ": " + settings(p)).toList());
    }
  }

  private static String settings(Plugin plugin) {
    if (plugin instanceof Preset preset) {
      return String.join(", ", preset.kernels());
    }
    return plugin.allSettings().isEmpty()
        ? "none"
        : plugin.allSettings().stream()
            .map(setting -> setting.name() + " = " + Defaults.describe(setting))
            .collect(Collectors.joining("; "));
  }
}
