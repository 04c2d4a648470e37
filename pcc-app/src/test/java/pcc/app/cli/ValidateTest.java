package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateTest {
  @TempDir Path folder;

  /** Simulates a pair, and returns a model of it that knows everything but the tie. */
  private Path pair(double weight) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("pair.yaml"),
            """
            simulate: {animals: [a, 'b,c'], to: 100, every: 1}
            data: made/fixes.csv
            noise: {variance: 1}
            chain: [{brownian: {initial-variance: 10}}, {inertial: {range: 0.5}}, social]
            network: constant
            error: {gaussian: {variance: 0.0001}}
            sampler: {nuts: {warmup: 50, draws: 50}}
            """);
    Cli.succeed(
        "simulate", model, "--set", "network.weight=" + weight, "--out", folder.resolve("made"));
    return model;
  }

  private double[] scores(String column) throws IOException {
    return Cli.column(folder.resolve("out/validation.csv"), column);
  }

  @Test
  void aCompanionFillsAHiddenStretch() throws IOException {
    assertThat(
            Cli.succeed(
                "validate", pair(0.9), "--hide", "b,c,40,60", "--out", folder.resolve("out")))
        .contains("20 hidden fixes", "independent");
    assertThat(scores("error")[0]).isLessThan(scores("error")[1] / 2);
    assertThat(scores("radius")[0]).isLessThan(scores("radius")[1] / 2);
    assertThat(scores("log_score")[0]).isGreaterThan(scores("log_score")[1] + 1);
  }

  @Test
  void independentAnimalsShowNoGain() throws IOException {
    Cli.succeed("validate", pair(0), "--out", folder.resolve("out"));
    assertThat(Cli.rows(folder.resolve("out/stretches.csv")))
        .extracting(row -> row.get("id"))
        .containsExactly("a", "b,c", "a", "b,c");
    assertThat(scores("error")[0]).isCloseTo(scores("error")[1], withinPercentage(5));
    assertThat(scores("radius")[0]).isCloseTo(scores("radius")[1], withinPercentage(5));
  }

  @Test
  void theScoresOfABrownianBridgeAreItsClosedForm() throws IOException {
    Files.writeString(folder.resolve("fixes.csv"), "id,time,x,y\na,0,0,0\na,1,3,4\na,2,0,0\n");
    Path truth = Files.writeString(folder.resolve("truth.csv"), "id,time,x,y\na,1,0,1\n");
    Path model =
        Files.writeString(
            folder.resolve("bridge.yaml"),
            """
            data: fixes.csv
            origin: [0, 0]
            noise: {variance: 2}
            chain: [{brownian: {initial-variance: 1}}]
            error: {gaussian: {variance: 1e-9}}
            """);
    List<Object> command =
        List.of(
            "validate",
            model,
            "--set",
            "sampler=laplace",
            "--force",
            "--out",
            folder.resolve("out"));
    Cli.succeed(command, "--hide", "a,1,2");
    // Midway, each coordinate has variance 1.
    assertThat(
            List.of(
                    scores("error")[0],
                    scores("radius")[0],
                    scores("coverage")[0],
                    scores("log_score")[0])
                .stream()
                .mapToDouble(x -> x)
                .toArray())
        .containsExactly(
            new double[] {5, Math.sqrt(-2 * Math.log(0.05)), 0, -12.5 - Math.log(2 * Math.PI)},
            within(1e-3));
    Cli.succeed(command, "--truth", truth);
    assertThat(scores("error")[0]).isCloseTo(Math.hypot(3, 3), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a | ID,FROM,TO", "z,1,2 | z", "a,200,300 | no fix"})
  void aWrongStretchIsRefused(String stretch, String cause) throws IOException {
    assertThat(Cli.refused("validate", pair(0), "--hide", stretch, "--out", folder.resolve("out")))
        .contains("--hide", cause);
  }

  /** The limits are a fraction of the errors that crawl makes, fitting each animal alone. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "deer.csv | 100 | --hide=37,2005-03-11T12:00,2005-03-12T12:00",
        "caribou.csv | 250 | --hide=C,2017-02-10,2017-02-14 --set=data.animals=[A,C,I,J]"
            + " --set=data.from=2017-02-01 --set=data.to=2017-03-01"
      })
  void aRealCompanionFillsAGap(String file, double limit, String options) throws IOException {
    Cli.succeed(
        "validate",
        Cli.realData("data/" + file),
        Pattern.compile(" ").splitAsStream(options).toList(),
        "--out",
        folder.resolve("out"));
    assertThat(scores("error")[0]).isLessThan(limit);
    assertThat(scores("coverage")[0]).isGreaterThanOrEqualTo(0.8);
  }
}
