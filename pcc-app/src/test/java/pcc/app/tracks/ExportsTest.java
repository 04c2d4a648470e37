package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.readText;
import static pcc.app.tracks.Samples.rows;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pcc.api.BadInputException;
import pcc.api.error.Accuracy;
import pcc.app.cli.Cli;
import pcc.app.yaml.Node;
import pcc.app.yaml.YamlReader;

/** Vendors' layouts and spreadsheets' accidents. */
class ExportsTest {
  @TempDir Path folder;

  static Stream<Arguments> exports() {
    return YamlReader.read(input("exports/expected.json")).mapping("cases").entries().stream()
        .map(entry -> Arguments.of(entry.key(), entry.value().mapping("case")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exports")
  void eachExportGivesItsFixesOrItsMessage(String name, Node.Mapping expected) {
    Path file = input("exports/" + name);
    Cli check = Cli.run("check", file, "--fixes");
    if (expected.find("fixes").isPresent() && !name.startsWith("week-rollover")) {
      assertThat(check.out().lines().skip(1).map(ExportsTest::firstFour))
          .as(check.err())
          .containsExactlyElementsOf(
              expected.require("fixes", name).asList().stream()
                  .map(fix -> fix.asList().stream().map(cell -> cell.text(name)).toList())
                  .toList());
    } else {
      assertThat(check.status()).isIn(0, 2);
      assertThat(check.err().replace(name, ""))
          .containsPattern(expected.require("message", name).text(name));
    }
  }

  private static List<String> firstFour(String row) {
    return List.of(row.split(",", -1)).subList(0, 4);
  }

  @Test
  void anErrorAtAPercentileBecomesAStandardDeviation() {
    Accuracy error = read(input("spoilt/error-percentile.csv")).fixes().accuracy().get(0);
    assertThat(((Accuracy.Deviations) error).east()).isCloseTo(20.4, within(0.05));
  }

  @Test
  void aGpsAccuracyIsEachFixsErrorButNotArgoss() {
    Tracks tracks = read(input("spoilt/gps-accuracy.csv"));
    assertThat(tracks.fixes().accuracy())
        .startsWith(new Accuracy.Circle(10), new Accuracy.Circle(11));
    assertThat(tracks.hasArgosErrors()).isFalse();
    assertThat(
            readText(folder, "time,lon,lat,smaj,smin\n1,1,1,400,100\n")
                .keep(k -> true)
                .hasArgosErrors())
        .isTrue();
  }

  @Test
  void rowsFromGpsAndFromArgosEachHaveTheirOwnTimeAndError() {
    Tracks tracks =
        readText(
            folder,
            """
            Acquisition Time,Argos Location Class,Argos Latitude,Argos Longitude,GPS Fix Time,GPS Fix Attempt,GPS Latitude,GPS Longitude
            2021.05.17 09:00:00,,,,2021.05.17 09:00:31,Succeeded,1,2
            2021.05.17 10:00:00,A,3,4,,Failed,,
            """);
    assertThat(rows(tracks))
        .containsExactly("tracks,2021-05-17T09:00:31Z,2,1,G", "tracks,2021-05-17T10:00:00Z,4,3,A");
  }

  /** Twenty hourly rows that move steadily, with other columns before the position. */
  private static String table(String header, IntFunction<String> cells) {
    return IntStream.range(0, 20)
        .mapToObj(
            k ->
                cells.apply(k).replace("@", "2021-05-17 %02d:00:00".formatted(k))
                    + ","
                    + 1000 * k
                    + ",5000\n")
        .collect(Collectors.joining("", header + ",x,y\n", ""));
  }

  private static int duration(int k) {
    return 30 + k * 37 % 59;
  }

  static Stream<Arguments> unclear() {
    return Stream.of(
        Arguments.of(
            table("OtterID,collar,time", k -> "o" + k / 5 + ",c" + k / 10 + ",@"),
            "id",
            "OtterID",
            4),
        Arguments.of(table("ID,Name,time", k -> k / 10 + ",n" + k / 5 + ",@"), "id", "Name", 4),
        Arguments.of(table("id,tag,time", k -> k % 10 + ",t" + k / 10 + ",@"), "id", "tag", 2),
        Arguments.of(table("track_id,tag,time", k -> "1,t" + k / 10 + ",@"), "id", "tag", 2),
        Arguments.of(table("id,id,time", k -> "a" + k / 10 + ",b" + k / 5 + ",@"), "id", "2", 4),
        Arguments.of(table("FixTime,stamped", k -> duration(k) + "," + k), "time", "stamped", 1));
  }

  @ParameterizedTest
  @MethodSource("unclear")
  void anUnclearColumnIsAskedForAndCanBeGiven(String text, String key, String column, int animals) {
    assertThatThrownBy(() -> readText(folder, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("columns: {" + key);
    assertThat(readText(folder, text, "columns." + key + "=" + column).fixes().animals())
        .hasSize(animals);
  }

  static Stream<Arguments> clear() {
    return Stream.of(
        Arguments.of(table("FixTime,Logged", k -> duration(k) + ",@"), 1, "read from 'Logged'"),
        Arguments.of(
            table(
                "Date,FixTime,Time",
                k -> "2021-05-17,00:0%d:10,%d:00".formatted(duration(k) % 10, k)),
            1,
            "time = 'Time'"),
        Arguments.of(
            table("track,time", k -> duration(k) + ".5,@"), 1, "'track' changes from row to row"),
        Arguments.of(
            table("id,speed,time", k -> k + "," + k % 3 + ",@"), 1, "every row is 'tracks'.\n"),
        Arguments.of(
            table("wearer,tag,time", k -> "w" + k / 5 + ",t" + k / 10 + ",@"),
            2,
            "columns: {id: 'wearer'}"),
        Arguments.of(
            table("Otter,TrackID,time", k -> "o" + k / 10 + ",1,@"), 1, "columns: {id: 'Otter'}"),
        Arguments.of(table("animal,tag,time", k -> "a,t" + k / 10 + ",@"), 1, "id = 'animal'"),
        Arguments.of(table("id,time", k -> k % 2 + ",@"), 2, "id = 'id'"));
  }

  @ParameterizedTest
  @MethodSource("clear")
  void valuesBearOutOrOverruleAName(String text, int animals, String remark) {
    Tracks tracks = readText(folder, text);
    assertThat(tracks.fixes().animals()).hasSize(animals);
    assertThat(tracks.fixes().time())
        .containsExactly(IntStream.range(0, 20).asDoubleStream().toArray());
    assertThat(tracks.describe()).contains(remark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date-unnamed-column.csv | columns: {date: 2}        | columns.date=2;columns.id=1 | 10
          utm-zone-bare.csv       | columns: {utm-zone: none} | columns.utm-zone=none       | 10
          week-rollover.csv       | from: 2019-04-06T03:00:00Z | from=2019-04-06T03:00:00Z  | 12
          """)
  void adviceWorksWhenFollowed(String name, String advice, String settings, int fixes) {
    Path file = input("exports/" + name);
    assertThatThrownBy(() -> read(file)).hasMessageContaining(advice);
    assertThat(read(file, settings.split(";")).fixes().size()).isEqualTo(fixes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          time,geometry/1,c(3.5, 4)                    ; tracks,1,3.5,4
          time,geometry/1,500000|4000000               ; tracks,1,500000,4000000
          time,wkt/1,POINT EMPTY/2,POINT Z (3 4 120)   ; tracks,2,3,4
          time,x,y,valid/1,1,1,FALSE/2,3,4,TRUE        ; tracks,2,3,4
          time,x,y,Status/1,1,1,GPS Timeout/2,3,4,3D   ; tracks,2,3,4
          time,x,y/1,9999999,9999999/2,999,999         ; tracks,2,999,999
          time,lon,lat/1,-999,-99.99/2,3,4             ; tracks,2,3,4
          Yr,DOY,Hr,Mn,x,y/2020,366,9,4,3,4            ; tracks,2020-12-31T09:04:00Z,3,4
          """)
  void otherFilesOfTheseKindsGiveTheirOneFix(String lines, String fix) {
    assertThat(rows(readText(folder, lines.replace('/', '\n')))).containsExactly(fix);
  }

  @Test
  void aFixsTimeThatEachOfItsMessagesRepeatsIsStillItsTime() {
    Tracks tracks =
        readText(folder, table("Loc. date,Date", k -> "2021-05-16 0" + k / 5 + ":30:00,@"));
    assertThat(tracks.describe()).contains("time = 'Loc. date'");
    assertThat(
            readText(folder, table("PassDate,PassTime", k -> "2021-05-16,0" + k / 5 + ":30:00"))
                .describe())
        .doesNotContain("does not rise");
  }

  @Test
  void aStatusCanBeOverlooked() {
    assertThat(read(input("exports/no-fix-status.csv"), "columns.status=none").fixes().size())
        .isEqualTo(12);
  }

  @Test
  void aFileWithNoHeaderDoesNotLoseItsFirstRowToColumnNumbers() {
    assertThatThrownBy(
            () ->
                readText(
                    folder,
                    "1,2.5,3.5\n2,2.6,3.6\n",
                    "columns.time=1",
                    "columns.x=2",
                    "columns.y=3"))
        .hasMessageContaining("Add a header row");
  }

  @Test
  void twoAnimalsUnderOneNameAreNoticed() {
    String text =
        IntStream.range(0, 20)
            .mapToObj(k -> "a," + k + "," + (1000 + k) + "," + 900 * (1 + k % 2) + "\n")
            .collect(Collectors.joining("", "id,time,x,y\n", ""));
    assertThat(readText(folder, text).warnings())
        .singleElement()
        .asString()
        .contains("share one name");
  }
}
