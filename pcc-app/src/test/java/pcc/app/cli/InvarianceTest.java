package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvarianceTest {
  private static final int FIXES = 3 * 15;

  @TempDir Path folder;

  /** Fits fixed parameters, given in metres and scaled to the file's unit. */
  private Path condition(String name, String header, double unit, Walks.Row row)
      throws IOException {
    Walks.write(folder.resolve(name + ".csv"), 3, 15, header, row);
    double area = unit * unit;
    String model =
        """
        data: %s.csv
        noise: %s
        chain: [{brownian: %s}, {inertial: {range: 0.4}}, social]
        network: {constant: 0.3}
        error: {gaussian: %s}
        predict: {every: 0.5}
        """
            .formatted(name, 1e4 / area, 1e6 / area, 900 / area);
    Path file = Files.writeString(folder.resolve(name + ".yaml"), model);
    Cli.succeed("fit", file, "--out", folder.resolve(name));
    return file;
  }

  private static double loglik(Path model) {
    return Double.parseDouble(Cli.succeed("loglik", model));
  }

  private void assertSame(String run, String column, DoubleUnaryOperator convert, double tolerance)
      throws IOException {
    double[] converted =
        Arrays.stream(Cli.column(folder.resolve(run + "/paths.csv"), column))
            .map(convert)
            .toArray();
    assertThat(converted)
        .isNotEmpty()
        .containsExactly(Cli.column(folder.resolve("base/paths.csv"), column), within(tolerance));
  }

  private Path base() throws IOException {
    return condition("base", "time,x,y", 1, (t, x, y) -> t + "," + x + "," + y);
  }

  @Test
  void kilometresChangeLikelihoodAndPathsOnlyByTheConversion() throws IOException {
    Path km = condition("km", "time,x,y", 1000, (t, x, y) -> t + "," + x / 1000 + "," + y / 1000);
    assertThat(loglik(km)).isCloseTo(loglik(base()) + 2 * FIXES * Math.log(1000), within(1e-7));
    for (String column : List.of("x", "y", "sd_x", "radius95")) {
      assertSame("km", column, value -> 1000 * value, 1e-3);
    }
  }

  @Test
  void aShiftedOrDatedClockChangesOnlyTheTimes() throws IOException {
    Instant start = Instant.parse("2021-03-04T05:06:07Z");
    Path late = condition("late", "time,x,y", 1, (t, x, y) -> (t + 1e5 + 0.3) + "," + x + "," + y);
    Path dated =
        condition(
            "dated",
            "time,x,y",
            1,
            (t, x, y) -> start.plusSeconds((long) (3600 * t)) + "," + x + "," + y);
    double expected = loglik(base());
    assertThat(loglik(late)).isCloseTo(expected, within(1e-6));
    assertThat(loglik(dated)).isCloseTo(expected, within(1e-6));
    assertSame("late", "time", time -> time - 1e5 - 0.3, 1e-6);
    for (String column : List.of("x", "y", "sd_y")) {
      assertSame("late", column, value -> value, 1e-5);
      assertSame("dated", column, value -> value, 1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFitAcrossTheAntimeridianMatchesOneFarFromIt(boolean upTo360) throws IOException {
    Path base =
        condition(
            "base",
            "time,lon,lat",
            1,
            (t, x, y) -> t + "," + (20 + x / 1e5) + "," + (50 + y / 1e5));
    Path moved =
        condition(
            "moved",
            "time,lon,lat",
            1,
            (t, x, y) ->
                t + "," + (180 + x / 1e5 - (upTo360 || x <= 0 ? 0 : 360)) + "," + (50 + y / 1e5));
    assertThat(loglik(moved)).isCloseTo(loglik(base), within(1e-5));
    assertSame("moved", "lon", lon -> Math.IEEEremainder(lon - 160, 360), 1e-8);
    assertSame("moved", "lat", lat -> lat, 1e-8);
    assertSame("moved", "radius95", radius -> radius, 1e-3);
  }

  @Test
  void theSeedDecidesTheDrawsAndTheThreadsDoNot() throws IOException {
    Path tracks = Walks.write(folder.resolve("tracks.csv"), 3, 10);
    Cli.succeed("fit", tracks, Walks.BRIEF, "--threads", 1, "--out", folder.resolve("one"));
    Cli.succeed("fit", tracks, Walks.BRIEF, "--threads", 3, "--out", folder.resolve("three"));
    Cli.succeed("fit", tracks, Walks.BRIEF, "--seed", 2, "--out", folder.resolve("other"));
    for (String file : List.of("draws.csv", "paths.csv", "path-draws.csv", "network.csv")) {
      assertThat(folder.resolve("three/" + file))
          .hasSameBinaryContentAs(folder.resolve("one/" + file));
      assertThat(Files.mismatch(folder.resolve("other/" + file), folder.resolve("one/" + file)))
          .isNotNegative();
    }
  }
}
