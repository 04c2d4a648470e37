package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.app.cli.Cli;

/** Two strangers, between whom a fit that trusts one fix 4 km astray finds a strong tie. */
class WildFindingsTest {
  private static final String FINDING = "travelled together|had a strong tie";

  private static Cli fit(Path file, Path run) {
    return Cli.run("fit", file, "--out", run, "--threads", 1, "--set", "sampler=laplace");
  }

  private static List<String> times(Path run) throws IOException {
    return Cli.rows(run.resolve("paths.csv")).stream().map(row -> row.get("time")).toList();
  }

  @Test
  void twoWildFixesMoveNoPredictedTimeAndMakeNoCompanions(@TempDir Path folder) throws IOException {
    assertThat(fit(input("spoilt/clean.csv"), folder.resolve("clean")).out())
        .contains("No pair shows a strong tie");
    Cli spoilt = fit(input("spoilt/two-wild-fixes.csv"), folder.resolve("spoilt"));
    assertThat(spoilt.err()).contains("lines 22, 23");
    assertThat(spoilt.out()).contains("Nothing is said of ties").doesNotContainPattern(FINDING);
    assertThat(times(folder.resolve("spoilt"))).isEqualTo(times(folder.resolve("clean")));
  }

  @Property(seed = "1", tries = 8, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void aFewWildFixesOrDatesGiveAWarningOrRefusalAndNeverAFinding(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>(Files.readAllLines(input("spoilt/clean.csv")));
    boolean dates = random.nextInt(3) == 0;
    double degrees = 0.06 * Math.pow(1000, random.nextDouble());
    LocalDate day =
        LocalDate.of(2020, 6, 1).minusDays(Math.round(4 * Math.pow(4000, random.nextDouble())));
    int start = 5 + random.nextInt(25) + 40 * random.nextInt(2);
    for (int k = start + random.nextInt(3); k >= start; k--) {
      String[] cells = lines.get(k).split(",", -1);
      cells[1] = dates ? day + cells[1].substring(10) : cells[1].replace(":00:00", ":30:00");
      cells[3] = dates ? cells[3] : String.valueOf(Double.parseDouble(cells[3]) - degrees);
      lines.add(String.join(",", cells));
    }
    Path folder = Files.createTempDirectory("pcc");
    try {
      Cli fit = fit(write(folder, "tracks.csv", String.join("\n", lines)), folder.resolve("run"));
      assertThat(fit.status()).isIn(0, 2);
      assertThat(fit.err()).containsPattern("Wild .* lines? 82");
      assertThat(fit.out()).doesNotContainPattern(FINDING);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
