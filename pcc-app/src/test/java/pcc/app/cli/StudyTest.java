package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
  private static final Path CALIBRATION = Cli.ROOT.resolve("examples/study/calibration.yaml");

  @TempDir Path folder;

  private Path study() throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        """
        replicates: 3
        vary: {weight: [0.1, 0.95], gap: [0.3]}
        truth:
          simulate: {animals: 2, fixes: 30, gaps: [{animal: a2, share: $gap}]}
          noise.variance: 10
          inertial.range: 0.03
          network: {constant: {weight: $weight}}
          error.variance: 0.001
        fit:
          network: constant
          sampler: {nuts: {warmup: 40, draws: 20}}
        """);
  }

  @Test
  void shardsTogetherGiveExactlyOneRunAndARerunDoesOnlyWhatIsMissing() throws IOException {
    Path whole = folder.resolve("whole");
    Path shared = folder.resolve("shared");
    assertThat(Cli.succeed("study", study(), "--out", whole)).contains("Ran 6 replicates");
    assertThat(Cli.succeed("study", study(), "--out", shared, "--shard", "2/2", "--threads", 1))
        .contains("3 to go");
    assertThat(shared.resolve("summary.csv")).doesNotExist();
    Cli.succeed("study", study(), "--out", shared, "--shard", "1/2");
    for (String file : List.of("summary.csv", "replicates.csv", "report.html")) {
      assertThat(shared.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
    }
    assertThat(whole.resolve("summary.csv"))
        .content()
        .startsWith("weight,gap,spe_ratio,accrr_ratio,");
    double[] ratios = Cli.column(whole.resolve("summary.csv"), "accrr_ratio");
    assertThat(ratios[1]).isGreaterThan(2 * ratios[0]);

    assertThat(Cli.succeed("study", study(), "--out", whole, "--set", "replicates=4"))
        .contains("Ran 2 replicates of 8");
    assertThat(
            Cli.succeed(
                "study",
                study(),
                "--out",
                whole,
                "--set",
                "replicates=1",
                "--set",
                "fit.sampler.nuts.draws=10"))
        .contains("Ran 2 replicates of 2");
  }

  @Test
  void aFailedFitIsRecordedAndTheRestGoOn() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            replicates: 1
            vary: {noise: [1, 1e308]}
            truth: {simulate: {animals: 1, fixes: 9, to: 1000, gaps: [{animal: a1, share: 0.3}]}}
            fit:
              noise.variance: $noise
              chain: [{brownian: {initial-variance: 1}}]
              error.variance: 1
              sampler: laplace
            """);
    assertThat(Cli.succeed("study", study, "--out", folder.resolve("out")))
        .contains("1 replicate failed");
    assertThat(Cli.column(folder.resolve("out/summary.csv"), "failed")).containsExactly(0, 1);
    assertThat(Cli.rows(folder.resolve("out/replicates.csv")).get(1).get("failure")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--shard=3/2 | K/N",
        "--set=vary.other=[1] | nothing uses it",
        "--set=fit.chain=atraction | attraction",
        "--set=type=calibrate | calibration"
      })
  void badInputIsRefusedBeforeAnyFit(String option, String cause) throws IOException {
    assertThat(Cli.refused("study", study(), option, "--out", folder.resolve("out")))
        .contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void calibrationPassesAndFailsOnceTheLikelihoodIsWrong() {
    List<Object> small =
        List.of(
            "study",
            CALIBRATION,
            "--set",
            "replicates=40",
            "--set",
            "vary.network=[constant]",
            "--set",
            "truth.sampler={nuts: {chains: 1, warmup: 50, draws: 57}}",
            "--out",
            folder);
    assertThat(Cli.succeed(small)).contains("Calibration passed: the ranks of all 7 quantities");
    assertThat(
            Cli.succeed(
                small,
                "--set",
                "fit.chain=[{brownian: {initial-variance: 2}}, social]",
                "--set",
                "fit.error.variance=1e-6"))
        .contains("Calibration FAILED");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "orders"})
  void theExampleStudiesAssemble(String name) {
    assertThat(
            Cli.succeed(
                "study",
                Cli.ROOT.resolve("examples/study/" + name + ".yaml"),
                "--shard",
                "999/999",
                "--out",
                folder))
        .contains("Ran 0 replicates");
  }
}
