package pcc.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.app.cli.Cli;
import pcc.app.cli.Walks;

class JavaApiTest {
  /** The parts of the tests' class path that the product needs. */
  private static final String RUN_TIME =
      ".*(pcc-[a-z-]+.target.classes|(pcc-[a-z-]+\\d|ejml|commons-(rng|stat|numbers|compress|codec|io|lang3)|snakeyaml-engine|picocli|fastcsv|fastexcel|aalto|stax2|slf4j|GeographicLib|jackson-|progressbar|jline)[^/\\\\]*\\.jar)";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theExampleInTheDocsCompilesAndRuns(boolean modular) throws Exception {
    String page = Files.readString(Cli.ROOT.resolve("docs/java-api.md"));
    int start = page.indexOf("```java\n") + "```java\n".length();
    Path source = folder.resolve("Example.java");
    Files.writeString(source, page.substring(start, page.indexOf("```", start)));
    Walks.write(folder.resolve("tracks.csv"), 2, 8);

    List<String> paths =
        new ArrayList<>(
            List.of("-cp", System.getProperty("java.class.path") + File.pathSeparator + folder));
    if (modular) {
      Path classes = Path.of(Fit.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      assumeTrue(Files.exists(classes.resolve("module-info.class")), "not compiled as modules");
      paths = List.of("-cp", folder.toString(), "-p", modulePath(), "--add-modules", "pcc.app");
    }
    String[] javac =
        Stream.concat(paths.stream(), Stream.of(source.toString())).toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();

    List<String> java = new ArrayList<>(paths);
    java.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    java.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "Example"));
    Path log = folder.resolve("log");
    Process child =
        new ProcessBuilder(java)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = child.waitFor();
    assertThat(log).content().contains("Fitted 16 fixes of 2 animals", "inertial.range ", "B ");
    assertThat(status).isZero();
  }

  private static String modulePath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.matches(RUN_TIME))
        .collect(Collectors.joining(File.pathSeparator));
  }

  @Test
  void aFitInMemoryAndAReopenedRunGiveTheRowsOfTheFiles() throws IOException {
    TrackSet tracks = TrackSet.read(Walks.write(folder.resolve("tracks.csv"), 2, 10));
    MovementModel model =
        MovementModel.parse("sampler: {nuts: {warmup: 30, draws: 20, max-depth: 4}}")
            .withTracks(tracks);
    Fit inMemory = model.fit();
    assertThat(folder.toFile().list()).containsExactly("tracks.csv");
    Path run = folder.resolve("run");
    model.fit(FitOptions.defaults().withFolder(run));

    for (Fit fit : List.of(inMemory, Fit.open(run))) {
      assertThat(fit.isConverged()).isFalse();
      assertThat(fit.summary()).isEqualTo(inMemory.summary());
      assertThat(fit.paths().stream().mapToDouble(Fit.Location::y).toArray())
          .containsExactly(Cli.column(run.resolve("paths.csv"), "y"), within(1e-6));
      assertThat(fit.ties().stream().mapToDouble(Fit.Tie::weight).toArray())
          .containsExactly(Cli.column(run.resolve("network.csv"), "weight"), within(1e-6));
      assertThat(fit.draws("inertial.range")[1][19])
          .isEqualTo(Cli.column(run.resolve("draws.csv"), "inertial.range")[39]);
    }
    assertThatThrownBy(() -> inMemory.draws("inertial.rang"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Did you mean 'inertial.range'?");
    assertThat(model.with("data.animals=[B]").tracks().animals()).containsExactly("B");
  }

  @Test
  void noPublicSignatureNamesAnUnexportedType() {
    Stream.of(
            Contacts.class,
            Fit.class,
            FitListener.class,
            FitOptions.class,
            MovementModel.class,
            TrackSet.class)
        .flatMap(type -> Stream.concat(Stream.of(type), Stream.of(type.getClasses())))
        .flatMap(
            type ->
                Stream.<Executable>concat(
                    Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
        .forEach(
            member ->
                assertThat(member.toGenericString())
                    .doesNotContainPattern("pcc\\.(mcmc|app\\.[a-z])"));
  }
}
