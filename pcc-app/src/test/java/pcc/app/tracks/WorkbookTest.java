package pcc.app.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.rows;
import static pcc.app.tracks.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.app.tracks.sheet.Archive;

/** The workbooks hold clean.csv, and were written by the Python package openpyxl. */
class WorkbookTest {
  @TempDir Path folder;

  private Path zip(String... namesAndTexts) throws IOException {
    Path file = folder.resolve("tracks.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int k = 0; k < namesAndTexts.length; k += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[k]));
        out.write(namesAndTexts[k + 1].getBytes(UTF_8));
      }
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes-and-title", "date-and-time-1904"})
  void aWorkbookGivesTheFullValuesOfItsCells(String name) {
    assertThat(rows(read(input("workbooks/" + name + ".xlsx"))))
        .isEqualTo(rows(read(input("clean.csv"))));
  }

  @Test
  void linesAreTheRowsOfTheSheet() {
    assertThat(read(input("workbooks/notes-and-title.xlsx")).describe())
        .contains("sheet 'Fixes'", "Not read: sheet 'Notes'", "no position (line 21)");
  }

  @Test
  void anArchiveGivesItsOneTrackTableWithItsOtherColumns() throws IOException {
    Tracks tracks =
        read(
            zip(
                "README.txt",
                "Our tracks",
                "__MACOSX/._a.csv",
                "\0\5\26\7",
                "tags.csv",
                "id,tag,date\na,1,2021-03-11\n",
                "data/a.csv",
                "id,time,x,y,depth\na,1,2,3,40\n"));
    assertThat(rows(tracks)).containsExactly("a,1,2,3");
    assertThat(tracks.covariate(List.of("depth")).number(0)).isEqualTo(40);
  }

  @Test
  void notesThatNameTheColumnsAreNoSecondTrackTable() throws IOException {
    Path file =
        zip(
            "README.txt",
            "lon lat time\nare in degrees and UTC\n",
            "a.csv",
            "time,lon,lat\n1,2,3\n");
    assertThat(rows(read(file))).containsExactly("tracks,1,2,3");
  }

  @Test
  void severalTrackTablesOrNoneAreRefused() throws IOException {
    Path two = zip("a.csv", "time,x,y\n1,2,3\n", "b.csv", "time,x,y\n1,2,3\n");
    assertThatThrownBy(() -> read(two))
        .hasMessageContainingAll("more than one", "'a.csv'", "'b.csv'");
    Path none = zip("map.png", "");
    assertThatThrownBy(() -> read(none)).hasMessageContaining("no CSV");
  }

  @Test
  void theLimitHoldsOnceUnpacked() throws IOException {
    Path archive = zip("a.csv", "1".repeat(3000), "b.csv", "1".repeat(3000));
    assertThat(Archive.tables(archive, 6000)).hasSize(2);
    assertThatThrownBy(() -> Archive.tables(archive, 5999)).hasMessageContaining("more than 5999");
    Path book = input("workbooks/notes-and-title.xlsx");
    long packed = Files.size(book);
    assertThatThrownBy(() -> Archive.tables(book, packed + 1)).hasMessageContaining("the limit");
  }

  @Test
  void aDamagedWorkbookIsRefusedInWords() throws IOException {
    byte[] whole = Files.readAllBytes(input("workbooks/notes-and-title.xlsx"));
    Path cut = write(folder, "cut.xlsx", Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut short");
    Path hollow = zip("xl/workbook.xml", "<workbook");
    assertThatThrownBy(() -> read(hollow)).isInstanceOf(BadInputException.class);
  }
}
