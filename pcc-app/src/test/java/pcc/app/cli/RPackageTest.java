package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs R in a home folder whose {@code pcc} is laid out like the zip, but runs these classes. */
@DisabledOnOs(OS.WINDOWS)
class RPackageTest {
  private static final Path PACKAGE = Cli.ROOT.resolve("pcc-app/src/r/pcc");

  @TempDir static Path home;

  @BeforeAll
  static void install() throws IOException {
    Path pcc = Files.createDirectories(home.resolve("pcc/bin")).getParent();
    copy(Cli.ROOT.resolve("examples/pod"), pcc.resolve("examples/pod"));
    copy(PACKAGE, pcc.resolve("r/pcc"));
    Path command =
        Files.writeString(
            pcc.resolve("bin/pcc"),
            """
            #!/bin/sh
            exec "$TEST_JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$TEST_CLASSES" %s "$@"
            """
                .formatted(Main.class.getName()));
    assertThat(command.toFile().setExecutable(true)).isTrue();
    Files.createDirectory(home.resolve("library"));
    // With an empty repository of its own, the check asks no server about dependencies.
    Files.createFile(Files.createDirectories(home.resolve("src/contrib")).resolve("PACKAGES"));
    Files.writeString(
        home.resolve("profile.R"),
        "options(repos = c(CRAN = paste0('file://', Sys.getenv('HOME'))))\n");
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  @Test
  void theCheckHasNoErrorOrWarningAndThePackagesOwnTestsPass() throws Exception {
    String needed = "cat(all(c('sf', 'testthat') %in% .packages(TRUE)))";
    assumeTrue(run("Rscript", "-e", needed).endsWith("TRUE"), "R lacks sf or testthat");
    run("R", "CMD", "build", PACKAGE.toString());
    String version = Files.readAllLines(PACKAGE.resolve("DESCRIPTION")).get(2).substring(9);
    assertThat(run("R", "CMD", "check", "--no-manual", "pcc_" + version + ".tar.gz"))
        .containsPattern("Status: (OK|\\d+ NOTEs?)\n");
    assertThat(contentOf(home.resolve("pcc.Rcheck/tests/testthat.Rout").toFile()))
        .contains("FAIL 0 | WARN 0 | SKIP 0");
  }

  @Test
  void theManualsExampleRunsAsPrinted() throws Exception {
    String script =
        Pattern.compile("(?s)```r\n(.*?)```")
            .matcher(Files.readString(Cli.ROOT.resolve("docs/r.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Files.writeString(home.resolve("example.R"), script);
    assertThat(run("Rscript", "example.R"))
        .contains("radius95", "throughout", "97.5%", "pod-run/report.html")
        .containsPattern("Ada +Bo")
        .doesNotContain("Warning");
  }

  private static String run(String... words) throws IOException, InterruptedException {
    Path log = home.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME", home.toString(),
                "R_LIBS", home.resolve("library").toString(),
                "R_PROFILE_USER", home.resolve("profile.R").toString(),
                "LANGUAGE", "en",
                "PCC_HOME", home.resolve("pcc").toString(),
                "TEST_JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "TEST_CLASSES", System.getProperty("java.class.path")));
    assertThat(start(builder).waitFor()).as(() -> contentOf(log.toFile())).isZero();
    return Files.readString(log);
  }

  private static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      return abort("R is not on the PATH");
    }
  }
}
