package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.readText;
import static pcc.app.tracks.Samples.rows;
import static pcc.app.tracks.Samples.times;
import static pcc.app.tracks.Samples.write;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.api.BadInputException;

class RowsTest {
  private static final String HEADER = "id,time,x,y\n";

  @TempDir Path folder;

  private static String steps(String animal, int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> animal + "," + k + "," + k + ",1\n")
        .collect(Collectors.joining());
  }

  @Test
  void rowsAreSortedDuplicatesDroppedAndRivalsKept() {
    Tracks tracks = readText(folder, HEADER + "b,2,5,5\na,2,1,1\na,1,0,0\na,2,3,3\na,2.0,1,1\n");
    assertThat(rows(tracks)).containsExactly("a,1,0,0", "a,2,1,1", "a,2,3,3", "b,2,5,5");
    assertThat(tracks.describe()).contains("have been sorted", "duplicate (line 6)");
    assertThat(tracks.warnings()).containsExactly("There is only a single fix of 'b'.");
  }

  @Test
  void aFewUnreadableRowsAreListedAndManyAreAnError() {
    Tracks tracks = readText(folder, HEADER + steps("a", 20) + "a,30,oops,1\na,31,1,5,2,5\n");
    assertThat(tracks.fixes().size()).isEqualTo(20);
    assertThat(tracks.warnings())
        .singleElement()
        .asString()
        .contains("line 22: 'oops'", "line 23: the row has more cells");
    assertThatThrownBy(() -> readText(folder, HEADER + steps("a", 20) + "a,30,oops,1\n".repeat(4)))
        .hasMessageContainingAll("line 22", "4 rows of 24");
  }

  @Test
  void aLastRowThatWasCutShortIsNotTrusted() {
    Tracks tracks = readText(folder, "id,time,x,y,temp\na,1,10,1234,5\na,2,11,1235,5\na,3,12,12");
    assertThat(tracks.fixes().y()).containsExactly(1234, 1235);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,time,x,y,note/a,1,1,1,"open/a,2,2,2,/a,3,3,3,     | line 2: a quotation mark
          id,time,x,y/a,1,1,1/id,time,lon,lat/b,1,1,1          | line 3: a table with other columns
          id,time,x,y/a,1,1,1/,2,2,2/,3,3,3                    | Fill in the animal
          id,animal,time,x,y/1,a,1,1,1/1,b,2,2,2/2,b,3,3,3     | could each be the id
          time,lon,longitude,lat/1,5,6,7                       | could each be the lon
          time,lon,lat/1,45,-120                               | swapped
          time,x,y/1,"1,234",5                                 | thousands
          time,x (km),y (m)/1,1,1                              | same unit
          time,x,y,utm zone/1,1,1,11N/2,1,1,12N                | UTM zone changes
          id,when,east_pos,north_pos/a,1,1,1                   | found no time among
          date,clock,x,y/2021-03-14,10:00,1,1                  | columns: {time: 'clock'}
          id,time,foo,bar/a,1,1,1                              | found no pair of coordinates
          id,time,x,y                                          | no rows below the header
          id,time,x,y/a,1,NA,NA                                | no position
          <html>/<body>                                        | HTML
          """)
  void aFileThatCouldBeMisreadIsRefusedWithTheCause(String lines, String cause) {
    assertThatThrownBy(() -> readText(folder, lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,time,x,y/b,1,7,8/id,time,y,x/a,1,4,3                            | a,1,3,4
          id,time,x,y/7,a,1,3,4/9,a,2,3,4                                    | a,1,3,4
          X,id,time,x,y/1,a,1,3,4                                            | a,1,3,4
          id,collar,time,x,y/1,a,1,3,4/2,a,2,3,4                             | a,1,3,4
          whale_id,time,x,y/a,1,3,4/a,2,3,4                                  | a,1,3,4
          DeployID,Ptt,time,x,y/,77,1,3,4                                    | 77,1,3,4
          id,time,x,y/a,1,"1,234","5,678.5"                                  | a,1,1234,5678.5
          id;time;x;y/a;1;1.234;5.678,5                                      | a,1,1234,5678.5
          id;time;x;y/a;1;1,234;5 678                                        | a,1,1.234,5678
          id,time,x,y,lon,lat/a,1,3,4,5,6                                    | a,1,5,6
          id,time,lon,lat/a,1,63°15'00"W,S 64 30.0                           | a,1,-63.25,-64.5
          id,time,lat,N-S,lon,E-W/a,1,64.5,S,63.25,E                         | a,1,63.25,-64.5
          id,time,lon,lat/a,0,0,0/a,1,5,6                                    | a,1,5,6
          id,time,lon,lat/a,0,0,0/a,1,0.01,0.02                              | a,0,0,0
          id,time,x,y,outlier,manually-marked-valid/a,0,1,1,TRUE,/a,1,3,4,TRUE,TRUE | a,1,3,4
          id,time,x,y/'=cmd(),1,3,4                                          | '=cmd(),1,3,4
          """)
  void theFirstFixIsWhatTheFileMeans(String lines, String first) {
    assertThat(rows(readText(folder, lines.replace('/', '\n')))).startsWith(first);
  }

  @Test
  void aHeadingCalledTrackIsDoubtedEvenWhereItsValuesRepeat() {
    String rows =
        IntStream.range(0, 600)
            .mapToObj(k -> k * 7 % 36 * 10 + "," + k + "," + k + ",1\n")
            .collect(Collectors.joining());
    String text = "track,time,x,y\n" + rows;
    assertThat(readText(folder, text).warnings())
        .anyMatch(w -> w.contains("as a speed or a heading would"));
    assertThat(readText(folder, text, "columns.id=none").fixes().animals()).hasSize(1);
  }

  @Test
  void timesThatStartOverInAFileWithNoIdsAreAWarning() {
    String text = "time,x,y\n1,1,1\n3,2,2\n5,3,3\n2,4,4\n4,5,5\n6,6,6\n";
    assertThat(readText(folder, text).warnings()).anyMatch(w -> w.contains("several animals"));
    assertThat(readText(folder, text, "columns.id=none").warnings()).isEmpty();
  }

  @Test
  void aGuardedNameIsReadWithoutItsGuard() {
    assertThat(readText(folder, HEADER + "'=a,1,1,1\n'b,1,1,1\n").fixes().animals())
        .containsExactly("'b", "=a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          who,time,x,y/a,1,1,1/b,1,2,2/a,2,3,3              | columns: {id: 'who'}
          id,time,x,y/a,1,1,1/a,2,1,1/b,3,1,1/b,4,1,1       | never overlap in time
          id,time,x,y/,1,1,1/,2,1,1                         | 'id' is empty
          id,time,x,y/a,44269.5,1,1/a,44269.6,1,1           | Excel's days
          id,time,x,y/a,1,#VALUE!,1/a,2,NA,1/a,3,1,1        | no position (line 3)
          id,time,x,y/Ann,1,1,1/ann,1,1,1                   | taken as different animals
          id,time,x,y/a,1,-63.25,-64.8/a,2,-63.2,-64.9      | look like degrees
          id,time,lon,lat/a,1,-30,10/a,2,30,10              | stretches distances by up to 4.6%
          id,time,x,y/a,1,1,1/a,1,2,2/a,1,3,3               | repeat the time
          """)
  void oddDataIsReadWithAWarning(String lines, String warning) {
    Tracks tracks = readText(folder, lines.replace('/', '\n'));
    assertThat(String.join("\n", tracks.warnings())).contains(warning);
    assertThat(tracks.describe()).contains(warning);
  }

  @Test
  void fromIsInclusiveToIsExclusiveAndThinningIsExact() {
    String tenths =
        IntStream.range(0, 20)
            .mapToObj(k -> "a," + k / 10.0 + ",1,1\n")
            .collect(Collectors.joining());
    Tracks tracks =
        readText(
            folder, HEADER + tenths + steps("b", 3), "from=0.1", "to=0.9", "thin=0.2", "animals=a");
    assertThat(times(tracks)).containsExactly("0.1", "0.3", "0.5", "0.7");
    assertThat(tracks.describe())
        .contains(
            "3 rows: not among 'animals'",
            "1 row: before 'from'",
            "11 rows: at or after 'to'",
            "4 rows: dropped by 'thin'");
  }

  @Test
  void fromAndToAreInTheTimeZoneAndTheProjectionIsAboutWhatIsKept() {
    Tracks tracks =
        read(
            input("clean.csv"),
            "animals=Ása",
            "from=2021-03-12",
            "to=2021-03-12 03:00",
            "time-zone=-03:00");
    assertThat(times(tracks)).containsExactly("2021-03-12T05:00:38Z");
    assertThat(tracks.fixes().x()[0]).isCloseTo(0, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          animals=Bjorn      | Did you mean 'Björn'?
          from=2022          | The fixes run from 2021-03-11T22:05:07Z to 2021-03-13T22:43:55Z
          to=03/04/2021      | to: '03/04/2021' reads in more than one way
          from=12.5          | is not a date
          thin=often         | thin: 'often' is not a duration
          columns.time=tim   | Did you mean 'time'?
          max-speed=fast     | max-speed: 'fast' is not a speed
          date-order=us      | dmy
          """)
  void aWrongSettingGetsItsRemedy(String setting, String message) {
    assertThatThrownBy(() -> read(input("clean.csv"), setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void filesOfOneNameAreToldApartByTheirFoldersAndMustBeAlike() {
    Path one = write(folder.resolve("a"), "Locations.csv", "time,x,y\n1,1,1\n");
    Path two = write(folder.resolve("b"), "Locations.csv", "time,x,y\n1,1,1\n");
    assertThat(read(List.of(one, two)).fixes().animals())
        .containsExactly("a/Locations", "b/Locations");
    assertThatThrownBy(() -> read(List.of(one, input("clean.csv"))))
        .hasMessageContaining("must be alike");
  }

  @Test
  void tooManyAnimalsAreRefused() {
    String many =
        IntStream.rangeClosed(0, 1000)
            .mapToObj(k -> steps("a" + k, 2))
            .collect(Collectors.joining());
    assertThatThrownBy(() -> readText(folder, HEADER + many))
        .hasMessageContainingAll("1,000 animals", "'animals'");
    assertThat(readText(folder, HEADER + many, "animals=a1000").fixes().size()).isEqualTo(2);
  }
}
