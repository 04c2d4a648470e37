package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlierTest {
  @TempDir Path folder;

  private double[] path(String file, String tails) throws IOException {
    Cli.succeed(
        "fit",
        folder.resolve("model.yaml"),
        "--set",
        "data=" + file,
        "--set",
        "error.tails=" + tails,
        "--out",
        folder.resolve("run"),
        "--force");
    return Cli.column(folder.resolve("run/paths.csv"), "x");
  }

  @Test
  void heavyTailsShrugOffAMovedFixAndListIt() throws IOException {
    Files.writeString(
        folder.resolve("model.yaml"),
        """
        noise: {variance: 1}
        chain: [{brownian: {initial-variance: 1}}, {inertial: {range: 2}}]
        error: {gaussian: {variance: 0.01}}
        sampler: {nuts: {warmup: 100, draws: 100}}
        predict: {every: 1}
        """);
    String straight =
        IntStream.range(0, 21)
            .mapToObj(t -> "a,%d,%s,0\n".formatted(t, t / 10.0))
            .collect(Collectors.joining("", "id,time,x,y\n", ""));
    Files.writeString(folder.resolve("moved.csv"), straight.replace("a,10,1.0,0", "a,10,21,0"));
    assertThat(path("moved.csv", "normal")[10]).isGreaterThan(3);
    assertThat(path("moved.csv", "4")[10]).isCloseTo(1, within(0.05));
    assertThat(Cli.column(folder.resolve("run/outliers.csv"), "time")).containsExactly(10);
  }
}
