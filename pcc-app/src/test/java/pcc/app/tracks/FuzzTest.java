package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.readText;
import static pcc.app.tracks.Samples.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.api.BadInputException;

/** Damaged input is read or refused in words. Any other exception fails these tests. */
class FuzzTest {
  private static final List<String> PIECES =
      List.of(
          "0",
          "1",
          "12",
          "31",
          "60",
          "99",
          "2021",
          "99999999999",
          "1e308",
          "-",
          "+",
          "/",
          ".",
          ":",
          ",",
          ";",
          " ",
          "\t",
          "\n",
          "\r",
          "\"",
          "'",
          "(",
          ")",
          "[",
          "T",
          "Z",
          "UTC",
          "CST",
          "PM",
          "Mar",
          "h",
          "min",
          "NA",
          "°",
          "W",
          "−",
          "\0",
          "é",
          "٣",
          "😀",
          "$1",
          "%s",
          "\\",
          "id",
          "time",
          "date",
          "lon",
          "x",
          "km",
          "lc",
          "sep=",
          "hour",
          "year",
          "+25:00");
  private static final List<String> TIMES =
      List.of(
          "2021-03-11T22:05:07.5+01:00",
          "3/14/21 10:05 PM",
          "22:05:07 11-Mar-2021",
          "20210311T220507Z",
          "1h30min",
          "11.03.2021 22.05.07");

  @TempDir Path folder;

  private static String damaged(String text, int reach, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(Math.min(reach, result.length()) + 1);
      String piece = random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
      result.replace(at, Math.min(result.length(), at + random.nextInt(4)), piece);
    }
    return result.toString();
  }

  private static int accepted(Runnable reading) {
    try {
      reading.run();
      return 1;
    } catch (BadInputException e) {
      assertThat(e.getMessage()).isNotBlank();
      return 0;
    }
  }

  @Test
  void damagedTimesAreReadOrRefused() {
    Random random = new Random(1);
    Clock clock = new Clock(Instant.EPOCH, Clock.Conventions.named("America/Chicago", null));
    int read = 0;
    for (int k = 0; k < 20_000; k++) {
      String text = damaged(TIMES.get(k % TIMES.size()), 99, random);
      read += accepted(() -> assertThat(clock.format(clock.time(text))).endsWith("Z"));
      read += accepted(() -> assertThat(clock.duration(text)).isFinite());
    }
    assertThat(read).isBetween(200, 10_000);
  }

  @Test
  void damagedHeadersAndRowsAreReadOrRefused() throws IOException {
    Random random = new Random(1);
    int read = 0;
    for (String name :
        List.of(
            "clean",
            "wildlife-computers",
            "date-and-time",
            "movebank-api",
            "refuse-day-or-month")) {
      String text =
          Files.readString(input(name + ".csv")).lines().limit(6).collect(Collectors.joining("\n"));
      for (int k = 0; k < 200; k++) {
        String file = damaged(text, k % 2 == 0 ? text.indexOf('\n') : text.length(), random);
        read += accepted(() -> assertReadsBack(file));
      }
    }
    assertThat(read).isBetween(200, 900);
  }

  private void assertReadsBack(String text) {
    Tracks tracks = readText(folder, text);
    assertThat(tracks.describe()).isNotBlank();
    String table = table(tracks);
    assertThat(accepted(() -> assertThat(table(readText(folder, table))).as(text).isEqualTo(table)))
        .as(text)
        .isOne();
  }
}
