package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.readText;
import static pcc.app.tracks.Samples.rows;
import static pcc.app.tracks.Samples.times;
import static pcc.app.tracks.Samples.write;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;

class TimesTest {
  @TempDir Path folder;

  private Tracks withTimes(String header, List<String> cells, String... settings) {
    String rows =
        IntStream.range(0, cells.size())
            .mapToObj(k -> "a\t" + (k + 1) + "\t1\t" + cells.get(k) + "\n")
            .collect(Collectors.joining());
    return readText(folder, "id\tx\ty\t" + header + "\n" + rows, settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time                | 2021-03-14T22:05:07.000+00:00
          time                | 2021-03-15 03:35:07+0530
          time                | 2021-03-14 19:05:07-03
          time                | 2021-03-14T23:05:07+01:00[Europe/Paris]
          time                | 2021-03-14 23:05:07 Europe/Paris
          time                | 2021-03-14 22:05:07 UTC
          time                | 2021-03-14 23:05:07 CET
          time                | 2021.03.14 22:05:07
          time                | 20210314T220507Z
          time                | 20210314220507
          time                | 3/14/2021 10:05:07 PM
          time                | 3/14/21 10:05:07 p.m.
          time                | 14.03.2021 22.05.07
          time                | 14-Mar-21 22:05:07
          time                | 14MAR2021:22:05:07
          time                | 22:05:07 14-MAR-2021
          time                | Sunday, March 14th, 2021 at 10:05:07 pm
          time                | Sun Mar 14 22:05:07 UTC 2021
          time                | Sun Mar 14 2021 17:05:07 GMT-0500 (Central Daylight Time)
          time                | 14. März 2021 22:05:07
          Time (UTC+2)        | 2021-03-15 00:05:07
          Date Time, GMT-04:00| 2021-03-14 18:05:07
          timestamp           | 1615759507
          timestamp           | 1615759507000
          date                | 44269.92022
          date;time           | 2021-03-14 00:00:00;1899-12-31 22:05:07
          date;time           | 44269;22:05:07
          date;time           | 20210314;10:05:07 PM
          datetime;date;time  | 2021-03-14 22:05:07;2021-03-14;22:05
          time;tz             | 2021-03-14 19:05:07;-03:00
          Date & Time [Local];Date & Time [GMT] | 2021-03-14 15:05:07;2021-03-14 22:05:07
          LMT_Date;LMT_Time;UTC_Date;UTC_Time   | 15.03.2021;00:05:07;14.03.2021;22:05:07
          Acquisition Time;GPS Fix Time         | 2021.03.14 22:05:00;2021.03.14 22:05:07
          Year;Month;Day;Hour;Minute;Second     | 2021;3;14;22;5;7
          t;timestamp         | 1615759507;2021-03-14 22:05:07
          """)
  void everySpellingOfOneMomentGivesThatMoment(String header, String cells) {
    assertThat(times(withTimes(header.replace(';', '\t'), List.of(cells.replace(';', '\t')))))
        .containsExactly("2021-03-14T22:05:07Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2021-03-14 12:05 AM           | 2021-03-14T00:05:00Z
          2021-03-14 12:05 PM           | 2021-03-14T12:05:00Z
          2021-03-14 24:00:00           | 2021-03-15T00:00:00Z
          2021-03-14 22:05:07,123456789 | 2021-03-14T22:05:07.123456789Z
          2021-03-14                    | 2021-03-14T00:00:00Z
          22:05 OCT 14 1998             | 1998-10-14T22:05:00Z
          14/10/98 22:05                | 1998-10-14T22:05:00Z
          """)
  void theEdgesOfTheClockAreRight(String written, String meant) {
    assertThat(times(withTimes("time", List.of(written)))).containsExactly(meant);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-30 10:00",
        "2021-03-14 25:00",
        "2021-03-14 13:00 AM",
        "2021-03-14 10:00 CST",
        "2021-03-14 10:00:00:12",
        "2021-03-14 10:00 x",
        "10:11:12"
      })
  void whatIsNotSurelyATimeIsRefused(String written) {
    assertThatThrownBy(() -> withTimes("time", List.of(written)))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void oneLateRowDecidesTheOrderOfTheWholeFile() {
    List<String> cells = new ArrayList<>(Collections.nCopies(500, "03/04/2021 10:00"));
    cells.add("03/13/2021 10:00");
    assertThat(times(withTimes("time", cells))).startsWith("2021-03-04T10:00:00Z");
    assertThatThrownBy(() -> withTimes("time", List.of("13/03/2021 10:00", "03/14/2021 10:00")))
        .hasMessageContainingAll("two orders", "line 2", "line 3");
    assertThatThrownBy(() -> withTimes("time", List.of("13/03/2021 10:00"), "date-order=mdy"))
        .hasMessageContaining("cannot be read month first");
  }

  @Test
  void aHeaderOrAnotherFileCanSettleTheOrder() {
    assertThat(times(withTimes("Date (mm/dd/yyyy)", List.of("03/04/2021 10:00"))))
        .containsExactly("2021-03-04T10:00:00Z");
    Tracks both =
        read(
            List.of(
                write(folder, "a.csv", "time,x,y\n03/04/2021 10:00,1,1\n"),
                write(folder, "b.csv", "time,x,y\n13/04/2021 10:00,1,1\n")));
    assertThat(times(both)).startsWith("2021-04-03T10:00:00Z");
    assertThat(both.warnings()).anyMatch(warning -> warning.contains("as in the other files"));
  }

  @Test
  void twoDigitYearsComeFirstOnlyIfTheDatesThenRunDayByDay() {
    assertThat(times(withTimes("time", List.of("21/03/14 10:00", "21/03/15 10:00"))))
        .startsWith("2021-03-14T10:00:00Z");
    assertThat(times(withTimes("time", List.of("14/03/21 10:00", "15/03/21 10:00"))))
        .startsWith("2021-03-14T10:00:00Z");
    assertThatThrownBy(() -> withTimes("time", List.of("21-03-14 10:00")))
        .hasMessageContaining("date-order");
  }

  @Test
  void theOrderOfRowsTellsTheTwoHoursApartWhenClocksGoBack() {
    List<String> local =
        Stream.of("01:30", "02:00", "02:30", "02:00", "02:30", "03:00")
            .map(t -> "2021-10-31 " + t)
            .toList();
    assertThat(withTimes("time", local, "time-zone=europe/berlin").fixes().time())
        .containsExactly(0, 0.5, 1, 1.5, 2, 2.5);
    Tracks unclear = withTimes("time", local.subList(0, 3), "time-zone=Europe/Berlin");
    assertThat(times(unclear)).containsExactly("2021-10-30T23:30:00Z");
    assertThat(unclear.warnings())
        .anyMatch(warning -> warning.contains("2 rows: in the hour that repeats"));
  }

  @Test
  void aSkippedHourIsLeftOutAndAnAbbreviationFollowsTheRegion() {
    Tracks tracks =
        withTimes(
            "time",
            List.of("2021-03-14 01:30", "2021-03-14 02:30", "2021-11-07 01:30 CST"),
            "time-zone=America/Chicago");
    assertThat(times(tracks)).containsExactly("2021-03-14T07:30:00Z", "2021-11-07T07:30:00Z");
    assertThat(tracks.warnings())
        .anyMatch(warning -> warning.contains("line 3: 2021-03-14T02:30 never happened"));
  }

  @Test
  void localTimesOfNoKnownZoneAreAWarning() {
    assertThat(withTimes("local time", List.of("2021-03-14 01:30")).warnings())
        .anyMatch(w -> w.contains("time-zone"));
    assertThatThrownBy(() -> withTimes("time", List.of("1"), "time-zone=Europe/Berln"))
        .hasMessageContaining("'Europe/Berlin'");
  }

  @Test
  void aTimeOfDayIsNeverDroppedInSilence() {
    assertThatThrownBy(() -> withTimes("date\ttime", List.of("2021-03-14\t0.92")))
        .hasMessageContaining("no time of day");
    assertThatThrownBy(
            () -> withTimes("datetime\ttimestamp", List.of("2021-03-14 10:00\t2021-03-14 11:00")))
        .hasMessageContaining("columns: {time:");
  }

  @Test
  void numbersUnderTimeStayNumbers() {
    Tracks tracks = withTimes("time", List.of("1615759507", "-0.25"));
    assertThat(tracks.fixes().time()).containsExactly(-0.25, 1615759507);
    assertThat(times(tracks)).containsExactly("-0.25", "1615759507");
    assertThat(tracks.clock().duration("1.5")).isEqualTo(1.5);
    assertThatThrownBy(() -> tracks.clock().duration("15min"))
        .hasMessageContaining("plain numbers");
  }

  @ParameterizedTest
  @CsvSource({
    "90s,0.025",
    "15min,0.25",
    "15 Minutes,0.25",
    "36h,36",
    "2d,48",
    "1.5,1.5",
    "1h30m,1.5",
    "0:15:00,0.25",
    "PT15M,0.25",
    "1 week,168",
    "1e-1,0.1"
  })
  void durationsAreInHours(String text, double hours) {
    assertThat(Clock.dated(Instant.EPOCH).duration(text)).isEqualTo(hours);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "h", "15km", "1 month", "P1M", "1h30", "NaN", "1,500"})
  void otherDurationsAreRefused(String text) {
    assertThatThrownBy(() -> Clock.dated(Instant.EPOCH).duration(text))
        .hasMessageContaining("like 90s");
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.of(
        "yyyy-MM-dd'T'HH:mm:ssXXX",
        "yyyy/M/d H:mm:ss xx",
        "d MMM yyyy h:mm:ss a xxx",
        "EEE, MMMM d, yyyy HH:mm:ss O",
        "HH:mm:ssxxx dd-MMM-yyyy",
        "yyyyMMdd'T'HHmmssX");
  }

  @Property(seed = "1", tries = 500)
  void whatJavaWritesIsReadBack(
      @ForAll @LongRange(max = 4_000_000_000L) long second,
      @ForAll @IntRange(min = -24, max = 28) int halfHours,
      @ForAll("patterns") String pattern) {
    Instant moment = Instant.ofEpochSecond(second);
    String text =
        DateTimeFormatter.ofPattern(pattern, Locale.US)
            .format(moment.atOffset(ZoneOffset.ofTotalSeconds(1800 * halfHours)));
    Clock clock = Clock.dated(Instant.parse("2021-03-11T22:05:07Z"));
    assertThat(clock.format(clock.time(text))).as(text).isEqualTo(moment.toString());
  }
}
