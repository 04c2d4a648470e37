package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static pcc.app.tracks.Samples.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.api.error.Accuracy;
import pcc.app.cli.Cli;
import pcc.mcmc.model.Fixes;

class RealDataTest {
  private static Path data(String name) {
    return Cli.realData("data/" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "deer.csv,2,1118,false",
    "caribou.csv,10,14297,false",
    "pod.csv,4,699,false",
    "whales-movebank.csv,13,4277,true"
  })
  void eachDataSetIsReadUnedited(String name, int animals, int fixes, boolean errors) {
    Tracks tracks = read(data(name));
    assertThat(tracks.fixes().animals()).hasSize(animals);
    assertThat(tracks.fixes().size()).isEqualTo(fixes);
    assertThat(tracks.hasErrors()).isEqualTo(errors);
  }

  @ParameterizedTest
  @CsvSource({"storks.csv,0", "pigeons.csv,0", "whales-movebank.csv,0", "humpbacks-ellipses.csv,1"})
  void restsFlightsSeasonsAndArgosErrorsAreNotWild(String name, int wild) {
    // One humpback's first fix lies 3,600 km from its second.
    Tracks tracks = read(data(name));
    assertThat(tracks.wild().others().size()).isEqualTo(tracks.fixes().size() - wild);
    assertThat(tracks.warnings()).hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void sealsKeepDifferentFixesAtOneTimeAndLoseOnlyExactDuplicates() {
    Tracks seals = read(data("seals-argos.csv"));
    assertThat(seals.fixes().size()).isEqualTo(27_547 - 3);
    assertThat(seals.fixes().accuracy().stream().filter(a -> !(a instanceof Accuracy.Ellipse)))
        .hasSize(47);
    assertThat(seals.describe())
        .contains("3 rows: an exact duplicate", "1,589 fixes at the same time");
  }

  @Test
  void theFlawsOfTheFirstGoatAreListed() {
    assertThat(read(data("goats/01.csv")).describe())
        .contains(
            "no position (lines 6, 7)",
            "an exact duplicate (line 10)",
            "line 35: '25:00:34'",
            "far from the fixes before and after: 1 fix (01.csv, line 25)",
            "3 s from 2015-09-10T07:00:01Z");
  }

  @Test
  void sixGoatsComeFromSixFiles() {
    List<Path> files =
        IntStream.rangeClosed(1, 6).mapToObj(k -> data("goats/0" + k + ".csv")).toList();
    Fixes goats = read(files, "thin=15s").fixes();
    assertThat(goats.animals()).containsExactly("01", "02", "03", "04", "05", "06");
    assertThat(Arrays.stream(goats.animal()).filter(a -> a == 1).count()).isEqualTo(3600 / 15);
  }
}
