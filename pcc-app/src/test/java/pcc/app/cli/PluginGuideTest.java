package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classes of docs/plugins.md as they are printed, and a jar from the first release. */
class PluginGuideTest {
  private static final List<String> BRIEF =
      List.of("--set=sampler.warmup=10", "--set=sampler.draws=10", "--set=predict.every=25");

  @TempDir static Path folder;
  private static Path guide;

  @BeforeAll
  static void compileTheGuide() throws IOException {
    List<String> classes = Manual.blocks("plugins.md", "java");
    assertThat(classes).hasSize(6);
    guide = PluginJars.of(folder.resolve("plugins/guide.jar"), classes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cusp | chain=[brownian, cusp] | cusp.range",
        "heat | chain=[heat, inertial, brownian] | heat.effect",
        "rough | chain=rough | tails: 4",
        "sociable | network=sociable | tie A–B",
        "satellites | error=satellites | error.variance",
        "wander | sampler=wander | jar: guide.jar"
      })
  void eachClassVerifiesAndFits(String name, String change, String recorded) throws IOException {
    assertThat(Cli.succeed("plugins", name, "--verify", "--plugins", guide))
        .contains("  ok  ")
        .doesNotContain("untested");
    Path tracks =
        Walks.write(
            folder.resolve("tracks.csv"),
            2,
            6,
            "time,x,y,temperature,satellites",
            (t, x, y) -> t + "," + x + "," + y + "," + (10 + t) + "," + (4 + (int) t % 3));
    Path run = folder.resolve(name);
    Cli.succeed("fit", tracks, "--plugins", guide, "--set", change, BRIEF, "--out", run);
    assertThat(run.resolve("run.yaml")).content().contains(recorded);
  }

  @Test
  void aJarBuiltAgainstTheFirstReleaseGivesItsLikelihoodAndFits() throws IOException {
    List<Object> model =
        List.of(
            Cli.ROOT.resolve("examples/plugin/fixes.csv"),
            "--chain=flock",
            "--set=network=fading",
            "--set=error=even",
            "--plugins",
            Cli.ROOT.resolve("pcc-app/src/test/resources/plugins"));
    List<String> values =
        Stream.of(
                "noise.variance=1",
                "brownian.initial-variance=25",
                "logistic.range=1.5",
                "cohesion.pull=0.5",
                "network.lifetime=50",
                "error.sd=0.2")
            .map("--set="::concat)
            .toList();
    // As release 0.1.0 prints it.
    assertThat(Double.parseDouble(Cli.succeed("loglik", model, values)))
        .isCloseTo(-475.02215, within(1e-3));
    Path run = folder.resolve("released");
    Cli.succeed("fit", model, "--set=sampler=wander", "--set=data.to=25", BRIEF, "--out", run);
    assertThat(Cli.rows(run.resolve("parameters.csv")))
        .extracting(row -> row.get("name"))
        .contains("logistic.range", "cohesion.pull", "network.lifetime", "error.sd");
  }
}
