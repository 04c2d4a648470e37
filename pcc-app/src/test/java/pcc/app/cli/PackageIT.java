package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  /** Runs a page's commands in a shell, with the Java and the Maven of this build. */
  private static String asPrinted(String commands, Path place) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin");
    Path maven = Path.of(System.getProperty("maven.home"), "bin");
    return run("sh", "-ec", "cd \"$1\"; PATH=$2:$3:$PATH\n" + commands, "sh", place, java, maven);
  }

  @Test
  void thePluginPagesCommandsFindWhatItSays() throws Exception {
    asPrinted(Manual.blocks("plugins.md", "sh").get(0).replace("./pcc", "bin/pcc"), home);
    Map<String, Double> truth =
        Map.of("logistic.range", 1.5, "cohesion.pull", 0.5, "weather.effect", -0.5);
    List<Map<String, String>> rows = new ArrayList<>();
    rows.addAll(Cli.rows(home.resolve("plugin-run/parameters.csv")));
    rows.addAll(Cli.rows(home.resolve("weather-run/parameters.csv")));
    assertThat(rows)
        .filteredOn(row -> truth.containsKey(row.get("name")))
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get("median")))
                    .isCloseTo(truth.get(row.get("name")), withinPercentage(30)));
    assertThat(home.resolve("weather-run/run.yaml")).content().contains("\nengine: state-space\n");
  }

  @Test
  void theJavaPagesCommandsRunItsExample() throws Exception {
    Path checkout = Files.createDirectories(folder.resolve("checkout/target/launcher"));
    // The launcher keeps the same jars as the package, in this place.
    assertThat(Cli.ROOT.resolve("pcc"))
        .content()
        .contains("=$root/target/launcher\n", "$build/lib");
    Files.createSymbolicLink(checkout.resolve("lib"), home.resolve("lib"));
    Path top = folder.resolve("checkout");
    Files.writeString(top.resolve("Example.java"), Manual.blocks("java-api.md", "java").get(0));
    Walks.write(top.resolve("tracks.csv"), 1, 8);
    List<String> commands = Manual.blocks("java-api.md", "sh").get(0).lines().toList();
    assertThat(commands).hasSize(2);
    for (String command : commands) {
      assertThat(asPrinted(command, top)).startsWith("Fitted 8 fixes");
    }
  }

  @Test
  void aModuleInThePluginsFolderMayUseAnyModuleOfTheJdkAndIsLogged() throws Exception {
    Path source = Files.createDirectories(folder.resolve("sql/dated"));
    String body =
        "public double shape(double u, Values v) { return Math.exp(-u * u * java.sql.Types.CHAR + new java.sql.Date(0).getTime()); }";
    Path kernel =
        Files.writeString(
            source.resolve("Custom.java"),
            "package dated; import pcc.api.*; "
                + PluginJars.source("pcc.api.kernel.Smoother", "dated", body));
    Path module =
        Files.writeString(
            folder.resolve("sql/module-info.java"),
            "module dated { requires pcc.api; requires java.sql; requires jdk.httpserver;"
                + " provides pcc.api.kernel.Kernel with dated.Custom; }");
    String classes = folder.resolve("sql/classes").toString();
    PluginJars.tool(
        "javac",
        "-p",
        home.resolve("lib").toString(),
        "-d",
        classes,
        kernel.toString(),
        module.toString());
    Path jar = home.resolve("plugins/dated.jar");
    PluginJars.tool("jar", "cf", jar.toString(), "-C", classes, ".");
    try {
      assertThat(run(pcc, "plugins", "dated", "--verify", "--verbose"))
          .contains("ok  ", "Loaded the kernel 'dated' in dated.jar", "Loading the plugins took");
    } finally {
      Files.delete(jar);
    }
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
