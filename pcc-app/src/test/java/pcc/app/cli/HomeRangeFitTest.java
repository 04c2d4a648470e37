package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HomeRangeFitTest {
  @TempDir Path folder;

  /** The truth is in resident-truth.yaml, where each coordinate's variance is the speed squared. */
  @Test
  void theExampleRecoversItsAreasAndCrossingTime() throws IOException {
    String out =
        Cli.succeed("fit", Cli.ROOT.resolve("examples/chains/resident.yaml"), "--out", folder);
    assertThat(out).contains("on the state-space engine", "The fit converged");

    Path ranges = folder.resolve("ranges.csv");
    double[] speeds = {1, 1.5, 2};
    for (int i = 0; i < speeds.length; i++) {
      double area = 5.99146 * Math.PI * speeds[i] * speeds[i];
      double lower = Cli.column(ranges, "lower")[i];
      double upper = Cli.column(ranges, "upper")[i];
      // One of three 95% intervals misses in one data set of seven, so allow three deviations.
      double deviation = Math.log(upper / lower) / (2 * 1.96);
      assertThat(Math.log(Cli.column(ranges, "area95")[i] / area))
          .isCloseTo(0, within(3 * deviation));
      assertThat(5.99146 * Math.PI * varianceOfFixes("a" + (i + 1))).isBetween(lower, upper);
      assertThat(upper / lower).isLessThan(2);
      assertThat(200 / Cli.column(ranges, "crossings")[i]).isBetween(2 / 1.5, 2 * 1.5);
    }
  }

  private static double varianceOfFixes(String animal) throws IOException {
    double variance = 0;
    for (String coordinate : List.of("x", "y")) {
      double[] values =
          Cli.rows(Cli.ROOT.resolve("examples/chains/resident.csv")).stream()
              .filter(row -> animal.equals(row.get("id")))
              .mapToDouble(row -> Double.parseDouble(row.get(coordinate)))
              .toArray();
      double mean = Arrays.stream(values).sum() / values.length;
      variance += Arrays.stream(values).map(v -> Math.pow(v - mean, 2)).sum() / (2 * values.length);
    }
    return variance;
  }
}
