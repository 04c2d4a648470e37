package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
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
      assertThat(area).isBetween(lower, upper);
      assertThat(upper / lower).isLessThan(2);
      assertThat(200 / Cli.column(ranges, "crossings")[i]).isBetween(2 / 1.5, 2 * 1.5);
    }
  }
}
