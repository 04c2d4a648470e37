package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole fits of simulated data, against the values that made it. */
@Tag("slow")
class RecoveryTest {
  @TempDir Path folder;

  private Map<String, Double> fit(String parameter, Object... arguments) throws IOException {
    Cli.succeed("fit", List.of(arguments), "--out", folder.resolve("run"), "--force");
    return row(parameter);
  }

  private Map<String, Double> row(String parameter) throws IOException {
    Map<String, String> row =
        Cli.rows(folder.resolve("run/parameters.csv")).stream()
            .filter(one -> one.get("name").equals(parameter))
            .findFirst()
            .orElseThrow();
    return Stream.of("median", "lower", "upper", "ess_bulk")
        .collect(Collectors.toMap(key -> key, key -> Double.valueOf(row.get(key))));
  }

  @ParameterizedTest
  @CsvSource({
    // This interval is about 0.59 wide, so its ends need many draws.
    "avoidance, network.weight, 0.6, sampler.draws=5000",
    "velocity-shrinking, network.weight, 0.6, seed=1",
    "follower, follower.lag, 2, seed=1"
  })
  void eachKindOfTieIsRecovered(String name, String parameter, double truth, String setting)
      throws IOException {
    Map<String, Double> found =
        fit(parameter, Cli.ROOT.resolve("examples/chains/" + name + ".yaml"), "--set", setting);
    assertThat(truth).isBetween(found.get("lower"), found.get("upper"));
    assertThat(found.get("upper") - found.get("lower")).isLessThan(truth);
    if (name.equals("follower")) {
      assertThat(0.8)
          .isBetween(row("network.weight").get("lower"), row("network.weight").get("upper"));
    }
  }

  @Test
  void threeExactSamplersAgreeWhereTheSurrogateAloneIsWrong() throws IOException {
    Files.writeString(
        folder.resolve("ties.csv"),
        """
        time,id1,id2,weight
        0.3,a1,a2,0
        0.35,a1,a2,0.8
        0.65,a1,a2,0.8
        0.7,a1,a2,0
        """);
    Path model =
        Files.writeString(
            folder.resolve("model.yaml"),
            """
            simulate: {animals: 2, every: 0.04}
            data: made/fixes.csv
            origin: [0, 0]
            noise: {variance: 10}
            chain: [{brownian: {initial-variance: 10}}, social, {inertial: {range: 0.025}}]
            network: {file: ties.csv}
            error: {gaussian: {variance: 0.25}}
            predict: {every: 0.5}
            """);
    Cli.succeed("simulate", model, "--out", folder.resolve("made"));

    // The surrogate takes what it cannot explain for measurement error.
    Map<String, Double> dense = errorVariance(model, "engine=dense");
    assertThat(errorsApart(dense, errorVariance(model, "sampler=metropolis"))).isLessThan(3.5);
    assertThat(errorsApart(dense, errorVariance(model, "sampler.min-surrogate-accept=0")))
        .isLessThan(3.5);
    assertThat(folder.resolve("run/run.yaml")).content().contains("surrogate-acceptance");
    assertThat(
            errorsApart(
                dense,
                errorVariance(
                    model,
                    "chain=[{brownian: {initial-variance: 10}}, {inertial: {range: 0.025}},"
                        + " social]")))
        .isGreaterThan(8);
  }

  private Map<String, Double> errorVariance(Path model, String setting) throws IOException {
    return fit(
        "error.variance",
        model,
        "--set",
        "error.variance={prior: log-normal, median: 0.25, sd: 2}",
        "--set",
        setting);
  }

  /** A median's Monte Carlo error is 1.25 standard deviations over the root of the sample size. */
  private static double errorsApart(Map<String, Double> a, Map<String, Double> b) {
    ToDoubleFunction<Map<String, Double>> error =
        row -> 1.25 * (row.get("upper") - row.get("lower")) / 3.92 / Math.sqrt(row.get("ess_bulk"));
    return Math.abs(a.get("median") - b.get("median"))
        / Math.hypot(error.applyAsDouble(a), error.applyAsDouble(b));
  }
}
