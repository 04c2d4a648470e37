package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built zip, and so the module path, from a folder with a space and through a link. */
@DisabledOnOs(OS.WINDOWS)
class PackageIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path pcc;

  @BeforeAll
  static void unpack() throws IOException {
    String name = "pcc-" + System.getProperty("pcc.version");
    Path place = folder.resolve("my tools");
    try (ZipFile zip = new ZipFile(Cli.ROOT.resolve("pcc-app/target/" + name + ".zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(one -> !one.isDirectory()).toList()) {
        Path file = place.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, file);
        }
      }
    }
    home = place.resolve(name);
    assertThat(home.resolve("bin/pcc").toFile().setExecutable(true)).isTrue();
    pcc = Files.createSymbolicLink(folder.resolve("pcc"), home.resolve("bin/pcc"));
  }

  private static String run(Object... words) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).as(() -> contentOf(log.toFile())).isZero();
    return Files.readString(log);
  }

  @Test
  void thePackageGivesTheDrawsOfTheClassPath() throws Exception {
    String brief = "--set=sampler={nuts: {warmup: 10, draws: 10}}";
    Path model = home.resolve("examples/pod/model.yaml");
    run(pcc, "fit", model, brief, "--out", "packaged");
    Cli.succeed("fit", model, brief, "--out", folder.resolve("direct"));
    assertThat(folder.resolve("packaged/draws.csv"))
        .hasSameBinaryContentAs(folder.resolve("direct/draws.csv"));
  }

  @Test
  void theExamplePluginBuildsAndFitsFromThePluginsFolder() throws Exception {
    Path example = home.resolve("examples/plugin");
    run(
        Path.of(System.getProperty("maven.home"), "bin", "mvn"),
        "-B",
        "-q",
        "-f",
        example,
        "package");
    Files.copy(
        example.resolve("target/pcc-example-plugin-1.0.0.jar"),
        home.resolve("plugins/example.jar"));
    run(
        pcc,
        "fit",
        example.resolve("model.yaml"),
        "--set=sampler={nuts: {warmup: 60, draws: 60}}",
        "--out",
        "plugged");
    Map<String, Double> truth = Map.of("logistic.range", 1.5, "cohesion.pull", 0.5);
    assertThat(Cli.rows(folder.resolve("plugged/parameters.csv")))
        .filteredOn(row -> truth.containsKey(row.get("name")))
        .hasSize(2)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get("median")))
                    .isCloseTo(truth.get(row.get("name")), withinPercentage(30)));
    assertThat(
            Cli.succeed("plugins", "cohesion", "--verify", "--plugins", example.resolve("target")))
        .contains("ok");
  }

  @Test
  void completionAndNoticesAreThere() throws Exception {
    assertThat(
            run(
                "bash",
                "-c",
                "source \"$1\" && complete -p pcc",
                "bash",
                home.resolve("completion/pcc.bash")))
        .contains("_complete_pcc");
    assertThat(home.resolve("notices/jackson-core/META-INF/NOTICE")).exists();
    assertThat(home.resolve("bin/pcc.cmd")).exists();
  }
}
