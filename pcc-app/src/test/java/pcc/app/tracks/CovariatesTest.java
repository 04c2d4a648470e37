package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.readText;
import static pcc.app.tracks.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.api.BadInputException;
import pcc.api.Table;
import pcc.api.data.Covariate;
import pcc.app.tracks.read.TableFile;

class CovariatesTest {
  private static final String FILE =
      """
      id;time;x;y;Temperature (C);snow;HDOP
      b;2;1;1;-1,5;none;NA
      a;1;2;1;2,25;=deep;3
      a;3;3;2;4;light;1
      """;

  @TempDir Path folder;

  @Test
  void aColumnFollowsItsFixesIntoOrderOfTime() {
    Tracks tracks = readText(folder, FILE);
    Covariate warmth = tracks.covariate(List.of("warmth", "temperature"));
    assertThat(List.of(warmth.number(0), warmth.number(1), warmth.number(2)))
        .containsExactly(2.25, -1.5, 4.0);
    assertThat(tracks.covariate(List.of("TEMPERATURE"))).isSameAs(warmth);
    assertThat(tracks.covariate(List.of("snow")).levels())
        .containsExactly("=deep", "light", "none");
    assertThat(tracks.keep(k -> k != 1).covariate(List.of("hdop")).number(1)).isEqualTo(1);
  }

  @Test
  void eachFileGivesItsOwnColumn() {
    Tracks tracks =
        read(
            List.of(
                write(folder, "a.csv", "time,x,y,depth\n2,1,1,20\n"),
                write(folder, "b.csv", "Depth,time,x,y\n10,1,2,2\n")));
    assertThat(tracks.covariate(List.of("depth")).number(0)).isEqualTo(10);
    assertThat(tracks.covariate(List.of("depth")).number(1)).isEqualTo(20);
  }

  @Test
  void missingColumnsMissingValuesAndChangedFilesAreRefused() {
    Tracks tracks = readText(folder, FILE);
    assertThatThrownBy(() -> tracks.covariate(List.of("snov")))
        .hasMessageContainingAll("no column 'snov'", "'HDOP'");
    assertThatThrownBy(() -> tracks.covariate(List.of("hdop")))
        .hasMessageContainingAll("line 2", "no value");
    write(folder, "tracks.csv", FILE + "a;4;3;2;4;light;1\n");
    assertThatThrownBy(() -> tracks.covariate(List.of("snow"))).hasMessageContaining("changed");
  }

  @Test
  void aRunKeepsItsColumnsAndUnitAndNoticesAChangedValue() {
    Tracks tracks = readText(folder, FILE, "length-unit=km");
    tracks.covariate(List.of("temperature"));
    tracks.covariate(List.of("snow"));
    SavedTracks.write(tracks, folder);
    Tracks changed = readText(folder, FILE.replace("2,25", "2,5"));
    changed.covariate(List.of("temperature"));
    Tracks saved = SavedTracks.read(folder);
    assertThat(saved.covariate(List.of("temperature")).number(0)).isEqualTo(2.25);
    assertThat(saved.covariate(List.of("snow")).text(0)).isEqualTo("=deep");
    assertThat(saved.hasSameFixes(tracks)).isTrue();
    assertThat(saved.hasSameFixes(changed)).isFalse();
    assertThat(saved.plane().length("250 m")).isEqualTo(0.25);
    assertThat(new Wording(saved).length(1500)).isEqualTo("1,500 km");
  }

  @Test
  void savedTracksCutAtAnyLengthAreRefused() throws IOException {
    SavedTracks.write(read(Samples.input("clean.csv")).keep(k -> k < 2), folder);
    for (String name : SavedTracks.FILES) {
      byte[] whole = Files.readAllBytes(folder.resolve(name));
      for (int length = 0; length < whole.length; length++) {
        write(folder, name, Arrays.copyOf(whole, length));
        assertThatThrownBy(() -> SavedTracks.read(folder)).isInstanceOf(BadInputException.class);
      }
      write(folder, name, whole);
    }
  }

  @Test
  void aLengthWithAUnitNeedsTheUnitOfXAndY() {
    Tracks tracks = readText(folder, FILE);
    assertThat(tracks.plane().length("50")).isEqualTo(50);
    assertThatThrownBy(() -> tracks.plane().length("50m")).hasMessageContaining("length-unit");
    assertThatThrownBy(() -> tracks.plane().length("50 paces"))
        .hasMessageContaining("not a length");
    assertThat(read(Samples.input("clean.csv")).plane().length("0.2km")).isEqualTo(200);
    assertThatThrownBy(() -> read(Samples.input("clean.csv"), "length-unit=ft"))
        .hasMessageContaining("'length-unit' is ft");
  }

  @Test
  void tablesHoldText() {
    Table table =
        TableFile.read(
            write(folder, "traits.csv", "id,sex\nb,female\na,male\n"),
            List.of(new Table.Column("sex", Table.Content.TEXT)),
            readText(folder, FILE),
            warning -> {});
    assertThat(List.of(table.text("sex", 0), table.text("sex", 1)))
        .containsExactly("female", "male");
  }
}
