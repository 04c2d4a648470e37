package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.times;
import static pcc.app.tracks.Samples.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.api.BadInputException;
import pcc.api.error.Accuracy;

class SavedTracksTest {
  @TempDir Path folder;

  @Test
  void savedTracksComeBackBitForBit() {
    Tracks tracks =
        read(input("wildlife-computers.csv"), "time-zone=Europe/Oslo", "date-order=dmy")
            .keep(k -> k % 3 > 0);
    SavedTracks.write(tracks, folder);
    Tracks again = SavedTracks.read(folder);
    assertThat(again.fixes()).usingRecursiveComparison().isEqualTo(tracks.fixes());
    assertThat(again.plane().centre()).isEqualTo(tracks.plane().centre());
    assertThat(again.clock().time("04/03/2021 10:00"))
        .isEqualTo(tracks.clock().time("2021-03-04T09:00Z"));
    assertThat(times(again)).isEqualTo(times(tracks)).hasSize(10);
  }

  private void writeFirstFormat(String format, String lastRows) {
    write(
        folder,
        "model-frame.csv",
        "key,value\nformat,"
            + format
            + "\n"
            + "fixes,5\n"
            + "animal,'=a\n"
            + "animal,b\n"
            + "epoch,2021-03-11T22:00:00Z\n"
            + "centre-lon,10\n"
            + "centre-lat,60\n");
    write(
        folder,
        "model-fixes.csv",
        "animal,time,x,y,error,a,b,c\n"
            + "0,0,1,2,ellipse,3,2,1\n"
            + "0,0.5,1,2,circle,3,,\n"
            + "1,1,1,2,deviations,3,2,1\n"
            + lastRows);
  }

  @Test
  void theFirstFormatStaysReadable() {
    writeFirstFormat("1", "1,2,1,2,class,B,1,\n1,3,1,2,unknown,,,\n");
    Tracks tracks = SavedTracks.read(folder);
    assertThat(tracks.fixes().animals()).containsExactly("=a", "b");
    assertThat(tracks.clock().format(tracks.fixes().time()[1])).isEqualTo("2021-03-11T22:30:00Z");
    assertThat(tracks.fixes().accuracy())
        .containsExactly(
            new Accuracy.Ellipse(3, 2, 1),
            new Accuracy.Circle(3),
            new Accuracy.Deviations(3, 2, 1),
            new Accuracy.LocationClass('B', 1),
            new Accuracy.Unknown());
  }

  @Test
  void damagedAndNewerFilesAreRefused() {
    writeFirstFormat("1", "");
    assertThatThrownBy(() -> SavedTracks.read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
    writeFirstFormat("2", "");
    assertThatThrownBy(() -> SavedTracks.read(folder)).hasMessageContaining("newer pcc");
  }
}
