package pcc.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.app.cli.Cli;

/** Opens run folders that earlier releases wrote. The fixtures are never regenerated. */
class ReleasedFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"format-1/latent-space", "format-1/random-walk"})
  void aReleasedRunPredictsThePathsThatItWrote(String name) throws IOException {
    Path run = Cli.ROOT.resolve("pcc-app/src/test/resources/runs/" + name);
    Cli.succeed("predict", run, "--at", run.resolve("paths.csv"), "--out", folder);
    for (String column : List.of(name.endsWith("walk") ? "x" : "lon", "radius95")) {
      double[] written = Cli.column(run.resolve("paths.csv"), column);
      assertThat(Cli.column(folder.resolve("paths.csv"), column))
          .containsExactly(written, within(1e-5 * Math.abs(written[0])));
    }
  }

  /** The paths of a herd average over random redraws of what was learnt, so they are not exact. */
  @Test
  void aReleasedHerdRunPredictsItsPathsWithinMonteCarloError() throws IOException {
    Path run = Cli.ROOT.resolve("pcc-app/src/test/resources/runs/format-1/herd");
    Cli.succeed("predict", run, "--every", "8h", "--out", folder);
    double[] radius = Cli.column(run.resolve("paths.csv"), "radius95");
    double[] lat = Cli.column(run.resolve("paths.csv"), "lat");
    double[] newRadius = Cli.column(folder.resolve("paths.csv"), "radius95");
    double[] newLat = Cli.column(folder.resolve("paths.csv"), "lat");
    assertThat(newLat).hasSameSizeAs(lat);
    for (int k = 0; k < lat.length; k++) {
      assertThat(newLat[k]).isCloseTo(lat[k], within(0.1 * radius[k] / 111_000));
      assertThat(newRadius[k]).isCloseTo(radius[k], within(0.1 * radius[k]));
    }
  }
}
