package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.readText;
import static pcc.app.tracks.Samples.rows;
import static pcc.app.tracks.Samples.table;
import static pcc.app.tracks.Samples.times;
import static pcc.app.tracks.Samples.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.mcmc.model.Fixes;

class InputFilesTest {
  @TempDir Path folder;

  private static List<String> cleanRows() throws IOException {
    return Files.readAllLines(input("clean.csv")).stream().skip(1).sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clean",
        "movebank-api",
        "wildlife-computers",
        "date-and-time",
        "european-excel",
        "offsets",
        "r-row-names"
      })
  void everyKindOfFileGivesTheCleanFixes(String name) throws IOException {
    Tracks tracks = read(input(name + ".csv"));
    assertThat(
            rows(tracks).stream()
                .map(row -> String.join(",", List.of(row.split(",", -1)).subList(0, 4))))
        .containsExactlyElementsOf(cleanRows());
    Tracks again = readText(folder, table(tracks));
    assertThat(again.fixes()).usingRecursiveComparison().isEqualTo(tracks.fixes());
  }

  @Test
  void movebankRowsThatAreLeftOutAreCounted() {
    assertThat(read(input("movebank-api.csv")).describe())
        .contains("1 row: marked as not visible (line 18)", "1 row: no position (line 19)");
  }

  @Test
  void argosRowsHaveEllipsesAndGpsRowsHaveGpsError() {
    Tracks tracks = read(input("wildlife-computers.csv"));
    assertThat(tracks.hasErrors()).isTrue();
    assertThat(rows(tracks)).filteredOn(row -> row.endsWith(",4000,250,80,")).hasSize(8);
    assertThat(rows(tracks)).filteredOn(row -> row.endsWith(",,,,G")).hasSize(8);
  }

  @Test
  void anAssumedCodePageIsAWarning() {
    assertThat(read(input("european-excel.csv")).warnings())
        .singleElement()
        .asString()
        .contains("Windows-1252");
    assertThat(read(input("clean.csv")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"antimeridian.csv", "antimeridian-360.csv"})
  void aTrackAcrossTheAntimeridianProjectsAsTheCleanOneDoes(String name) {
    Fixes clean = read(input("clean.csv")).fixes();
    Tracks moved = read(input(name));
    assertThat(moved.fixes().x()).containsExactly(clean.x(), within(1e-4));
    assertThat(moved.fixes().y()).containsExactly(clean.y(), within(1e-4));
    assertThat(rows(moved)).contains("Ása,2021-03-13T01:47:11Z,-179.976,-64.912");
  }

  @ParameterizedTest
  @CsvSource({
    "lost-dates,Export the file again",
    "day-or-month,date-order: dmy",
    "metres-as-degrees,name the columns x and y"
  })
  void aFileThatCannotBeReadSafelyIsRefusedWithItsRemedy(String name, String remedy) {
    assertThatThrownBy(() -> read(input("refuse-" + name + ".csv")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, remedy);
  }

  @Test
  void theRemediesWork() {
    assertThat(times(read(input("refuse-day-or-month.csv"), "date-order=mdy")))
        .startsWith("2021-04-03T00:00:00Z");
    Tracks metres = read(input("refuse-metres-as-degrees.csv"), "columns.x=lon", "columns.y=lat");
    assertThat(metres.plane().isGeographic()).isFalse();
    assertThat(metres.fixes().x()).startsWith(442750);
  }

  private static Arguments way(String name, UnaryOperator<String> change) {
    return Arguments.of(name, change);
  }

  static Stream<Arguments> otherWays() {
    return Stream.of(
        way("Windows line ends", text -> text.replace("\n", "\r\n")),
        way("old Mac line ends", text -> text.replace("\n", "\r")),
        way("tabs", text -> text.replace(',', '\t')),
        way("bars", text -> text.replace(',', '|')),
        way("aligned with spaces", text -> text.replace(",", "   ")),
        way("sep line", text -> "sep=;\n" + text.replace(',', ';').replace('.', ',')),
        way("titles", text -> "Time and date of export, 2021\n\"stray\nAnimal ID,7\n\n" + text),
        way("quoted and padded", text -> text.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", ")),
        way("quoted decimal commas", text -> text.replaceAll("(-\\d+)\\.(\\d+)", "\"$1,$2\"")),
        way(
            "capitals and units",
            text ->
                text.replace(
                    "id,time,lon,lat", "ANIMAL_ID,Date & Time [GMT],Longitude (°),LAT.deg")),
        way("units row", text -> text.replace("lat\n", "lat\n,UTC,deg,deg\n")),
        way("joined downloads", text -> text + "\uFEFF" + text),
        way("typographic", text -> text.replace(",-", ",\u00a0−").replace("Á", "A\u0301")),
        way("hemispheres", text -> text.replaceAll(",-([\\d.]+),-([\\d.]+)", ",$1°W,$2 S")),
        way("trailing separators", text -> text.replaceAll("(\\d)\n", "$1,\n") + ",,,\n"),
        way("short rows", text -> text.replace("lat\n", "lat,comment\n")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("otherWays")
  void theSameFileSavedAnotherWayGivesTheSameFixes(String name, UnaryOperator<String> change)
      throws IOException {
    String text = change.apply(Files.readString(input("clean.csv")));
    assertThat(rows(readText(folder, text))).as(name).isEqualTo(cleanRows());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameFixesAlsoGzipped(String charset, boolean marked)
      throws IOException {
    String text = (marked ? "\uFEFF" : "") + Files.readString(input("clean.csv"));
    byte[] bytes = text.getBytes(Charset.forName(charset));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    assertThat(rows(read(write(folder, "a.csv", bytes)))).isEqualTo(cleanRows());
    assertThat(rows(read(write(folder, "a.csv.gz", zipped.toByteArray())))).isEqualTo(cleanRows());
  }
}
