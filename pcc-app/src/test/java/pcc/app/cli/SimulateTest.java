package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateTest {
  private static final Path EXAMPLES = Cli.ROOT.resolve("examples");

  @TempDir Path folder;

  private Path model(String yaml) throws IOException {
    return Files.writeString(folder.resolve("model.yaml"), yaml);
  }

  @ParameterizedTest
  @CsvSource({
    "pod/truth.yaml, pod/fixes.csv",
    "chains/avoidance-truth.yaml, chains/avoidance.csv",
    "chains/velocity-shrinking-truth.yaml, chains/velocity-shrinking.csv",
    "chains/follower-truth.yaml, chains/follower.csv",
    "chains/paper-truth.yaml, chains/paper.csv"
  })
  void theExampleDataIsWhatItsTruthSimulates(String truth, String data) throws IOException {
    Cli.succeed("simulate", EXAMPLES.resolve(truth), "--out", folder);
    String column = truth.startsWith("pod") ? "lon" : "x";
    assertThat(Cli.column(folder.resolve("fixes.csv"), column))
        .containsExactly(Cli.column(EXAMPLES.resolve(data), column), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "attraction",
        "independent",
        "scharf",
        "avoidance",
        "velocity-shrinking",
        "follower",
        "paper"
      })
  void everyExampleModelAssembles(String name) {
    assertThat(Cli.succeed("check", EXAMPLES.resolve("chains/" + name + ".yaml")))
        .contains("engine");
  }

  @Test
  void brownianStepsAndErrorsHaveTheirVariances() throws IOException {
    Path out = folder.resolve("out");
    Cli.succeed(
        "simulate",
        model(
            """
            simulate: {animals: 1, to: 2000, every: 1}
            noise: {variance: 4}
            chain: [brownian]
            error: {gaussian: {variance: 0.25}}
            predict: {every: 1}
            """),
        "--out",
        out);
    double[] truth = Cli.column(out.resolve("truth.csv"), "x");
    double[] fixes = Cli.column(out.resolve("fixes.csv"), "x");
    // A variance from 2,000 values has a standard error of 3.2%.
    assertThat(meanSquare(k -> truth[k + 1] - truth[k])).isCloseTo(4, withinPercentage(12));
    assertThat(meanSquare(k -> fixes[k] - truth[k])).isCloseTo(0.25, withinPercentage(12));
  }

  private static double meanSquare(IntToDoubleFunction value) {
    return IntStream.range(0, 2000).mapToDouble(value).map(x -> x * x).sum() / 2000;
  }

  @Test
  void eachAnimalHasItsOwnRateAndGapsAndEachKernelItsStage() throws IOException {
    Path out = folder.resolve("out");
    Cli.succeed(
        "simulate",
        model(
            """
            simulate:
              animals: {even: {every: 1h}, random: {fixes: 7}}
              from: 2024-06-01
              to: 2024-06-02
              gaps: [{animal: even, from: 2024-06-01 06:00, to: 2024-06-01 12:00}]
            chain: scharf
            network: {constant: {weight: 1}}
            """),
        "--out",
        out);
    assertThat(
            Cli.rows(out.resolve("fixes.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("id"), Collectors.counting())))
        .isEqualTo(Map.of("even", 19L, "random", 7L));
    List<Map<String, String>> stages = Cli.rows(out.resolve("stages.csv"));
    assertThat(stages.stream().map(row -> row.get("kernel")).distinct())
        .containsExactly("brownian", "social", "inertial");
    Map<String, List<Double>> mixed =
        stages.stream()
            .filter(row -> row.get("kernel").equals("social"))
            .collect(
                Collectors.groupingBy(
                    row -> row.get("id"),
                    Collectors.mapping(row -> Double.valueOf(row.get("x")), Collectors.toList())));
    assertThat(mixed.get("even"))
        .as("a tie of 1 makes two paths one")
        .isEqualTo(mixed.get("random"));
    assertThat(Cli.column(out.resolve("network.csv"), "weight")).containsOnly(1);
    assertThat(Cli.refused("simulate", folder.resolve("model.yaml"), "--out", out))
        .contains("--force");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{animal: 2} | 'animals'", "{fixes: 5, every: 1} | not both",
            "{from: 2, to: 1} | after 'from'",
        "{gaps: [{animal: a9, share: 0.5}]} | not a simulated animal", "{every: 1e-9} | more than",
            "{animals: [a, a]} | twice"
      })
  void aWrongSectionIsRefusedByLine(String section, String cause) throws IOException {
    assertThat(
            Cli.refused("simulate", model("simulate: " + section), "--out", folder.resolve("out")))
        .contains("line 1", cause);
  }
}
