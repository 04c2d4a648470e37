package pcc.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.app.cli.Cli;

/** Holds the source to the tables of packages in docs/architecture.md. */
class ArchitectureTest {
  @ParameterizedTest
  @ValueSource(strings = {"mcmc", "app"})
  void everyPackageIsListedAndUsesOnlyThoseBeforeIt(String module) throws IOException {
    String root = "pcc." + module;
    List<String> order = listed(root);
    try (Stream<Path> files =
        Files.walk(Cli.ROOT.resolve("pcc-" + module + "/src/main/java/pcc"))) {
      List<String> found = new ArrayList<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String source = Files.readString(file);
        String own = matches("(?m)^package ([a-z.]+);", source).get(0);
        found.add(own);
        assertThat(matches("(?m)^import (?:static )?(" + root + "[a-z.]*)\\.[A-Z]", source))
            .as("the packages that %s uses", file.getFileName())
            .allMatch(used -> order.indexOf(used) <= order.indexOf(own));
      }
      assertThat(found).hasSameElementsAs(order);
    }
  }

  @Test
  void samplersUseNoEngineAndTheAppSeesOnlyTheRouteToOne() throws IOException {
    assertThat(imported("pcc-mcmc/src/main/java/pcc/mcmc/sampler"))
        .isNotEmpty()
        .noneMatch(
            used -> used.startsWith("pcc.mcmc.engine") || used.startsWith("pcc.mcmc.learning"));
    assertThat(imported("pcc-app/src/main/java"))
        .filteredOn(used -> used.startsWith("pcc.mcmc.engine"))
        .containsOnly("pcc.mcmc.engine.route");
  }

  private static List<String> imported(String folder) throws IOException {
    List<String> used = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Cli.ROOT.resolve(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        used.addAll(
            matches("(?m)^import (?:static )?(pcc[a-z.]*)\\.[A-Z]", Files.readString(file)));
      }
    }
    return used;
  }

  private static List<String> listed(String root) throws IOException {
    return Files.readAllLines(Cli.ROOT.resolve("docs/architecture.md")).stream()
        .dropWhile(line -> !line.startsWith("| `" + root + ".`"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .flatMap(line -> matches("`([a-z.]+)`", line.substring(0, line.indexOf('|', 1))).stream())
        .map(name -> name.equals(root) ? root : root + "." + name)
        .toList();
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
