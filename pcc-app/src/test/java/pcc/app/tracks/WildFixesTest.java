package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.readText;
import static pcc.app.tracks.Samples.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.api.BadInputException;

class WildFixesTest {
  private static final Instant START = Instant.parse("2020-06-01T00:00:00Z");

  @TempDir Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("pcc");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("tracks.csv"));
    Files.delete(folder);
  }

  /** Hourly random walks of 300 m a step, a few kilometres apart. */
  static List<String> walks(int animals, int fixes, Random random) {
    List<String> rows = new ArrayList<>();
    for (int animal = 0; animal < animals; animal++) {
      double x = 2000 * random.nextGaussian();
      double y = 2000 * random.nextGaussian();
      for (int hour = 0; hour < fixes; hour++) {
        x += 300 * random.nextGaussian();
        y += 300 * random.nextGaussian();
        rows.add(row(animal, hour, x, y));
      }
    }
    return rows;
  }

  static String row(int animal, long hour, double x, double y) {
    return "a" + animal + "," + START.plusSeconds(3600 * hour) + "," + x + "," + y;
  }

  /** Moves a few fixes by 200 km or more: scattered, in a row, or the first of each tag. */
  static List<Integer> misplace(List<String> rows, int fixes, Random random) {
    int count = 1 + random.nextInt(5);
    int start = random.nextInt(rows.size() - count);
    IntStream chosen =
        switch (random.nextInt(3)) {
          case 0 -> random.ints(count, 0, rows.size());
          case 1 -> IntStream.range(start, start + count);
          default -> IntStream.range(0, rows.size() / fixes).map(animal -> animal * fixes);
        };
    List<Integer> wild = List.copyOf(new TreeSet<>(chosen.boxed().toList()));
    boolean onePlace = random.nextBoolean();
    for (int k : wild) {
      double far = 2e5 * (onePlace ? 1 : Math.pow(20, random.nextDouble()));
      double angle = onePlace ? 1 : 7 * random.nextDouble();
      rows.set(k, row(k / fixes, k % fixes, far * Math.cos(angle), far * Math.sin(angle)));
    }
    return wild;
  }

  static String table(List<String> rows) {
    return "id,time,x (m),y (m)\n" + String.join("\n", rows) + "\n";
  }

  /** Returns the setting that a message offers, as {@link Samples} takes it. */
  private static String advice(String message) {
    return Pattern.compile("'(from|to|max-speed): ([^']+)'")
        .matcher(message)
        .results()
        .map(m -> m.group(1) + "=" + m.group(2))
        .findFirst()
        .orElseThrow();
  }

  @Property(seed = "1", tries = 100)
  void aFewWildFixesAreListedMoveNoDefaultAndGoWhenTheAdviceIsFollowed(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int animals,
      @ForAll @IntRange(min = 30, max = 80) int fixes) {
    Random random = new Random(seed);
    List<String> rows = walks(animals, fixes, random);
    Tracks clean = readText(folder, table(rows));
    assertThat(clean.warnings()).isEmpty();
    assertThat(clean.wild().scalesOfOthers()).isEqualTo(clean.fixes().scales());

    List<Integer> wild = misplace(rows, fixes, random);
    Tracks spoilt = readText(folder, table(rows));
    String lines = wild.stream().map(k -> k + 2).toList().toString().replaceAll("[\\[\\]]", "");
    assertThat(spoilt.warnings()).singleElement().asString().contains(" " + lines + ")");
    assertThat(spoilt.fixes().size()).isEqualTo(rows.size());
    assertThat(spoilt.wild().scalesOfOthers().time()).isEqualTo(fixes - 1);

    Tracks mended = readText(folder, table(rows), advice(spoilt.warnings().get(0)));
    assertThat(mended.describe()).containsPattern("'max-speed' \\(lines? " + lines + "\\)");
    assertThat(spoilt.wild().scalesOfOthers().length()).isEqualTo(mended.fixes().scales().length());
  }

  @Property(seed = "1", tries = 100)
  void aFewWildDatesAreRefusedOrMoveNoDefault(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int animals,
      @ForAll @IntRange(min = 1, max = 6) int count) {
    Random random = new Random(seed);
    List<String> rows = walks(animals, 40, random);
    Tracks clean = readText(folder, table(rows));
    long hour =
        Math.round(100 * Math.pow(3000, random.nextDouble())) * (random.nextBoolean() ? 1 : -1);
    for (int k = 0; k < count; k++) {
      rows.add(row(k % animals, hour + k, 10 + k, 10));
    }
    String message;
    try {
      Tracks spoilt = readText(folder, table(rows));
      assertThat(spoilt.wild().scalesOfOthers()).isEqualTo(clean.fixes().scales());
      message = spoilt.warnings().get(0);
    } catch (BadInputException e) {
      message = e.getMessage();
    }
    assertThat(message).contains(" " + (40 * animals + 2));
    assertThat(rows(readText(folder, table(rows), advice(message)))).isEqualTo(rows(clean));
  }

  @ParameterizedTest
  @CsvSource({"one-wild-fix,line 22)", "two-wild-fixes,'lines 22, 23)'"})
  void wildFixesMoveNeitherTheProjectionNorTheScales(String name, String lines) {
    Tracks clean = read(input("spoilt/clean.csv"));
    Tracks spoilt = read(input("spoilt/" + name + ".csv"));
    assertThat(spoilt.warnings()).singleElement().asString().contains(lines);
    assertThat(
            spoilt
                .plane()
                .distance(
                    spoilt.plane().centre().orElseThrow(), clean.plane().centre().orElseThrow()))
        .isLessThan(200);
    assertThat(spoilt.wild().scalesOfOthers().length())
        .isCloseTo(clean.fixes().scales().length(), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({
    "dated-1970,'lines 82, 83',from: 2020-0",
    "one-place,Nothing moves,one place",
    "motionless,Nothing moves,one place",
    "twins,have the same fixes,'''A'', ''B'''"
  })
  void whatCannotBeFittedIsRefused(String name, String cause, String detail) {
    assertThatThrownBy(() -> read(input("spoilt/" + name + ".csv")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(cause, detail);
  }

  @Test
  void aMoveToANewHomeAndASecondSeasonAreNotWild() {
    List<String> rows = walks(1, 60, new Random(1));
    IntStream.range(60, 90).forEach(k -> rows.add(row(0, k, 5e5 + 200 * k, 0)));
    IntStream.range(0, 30).forEach(k -> rows.add(row(0, 9000 + k, 200 * k, 1)));
    assertThat(readText(folder, table(rows)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "3.7 km/h,3",
    "3.5km/h,2",
    "1.01 m/s,3",
    "3500,2",
    "2.3 mph,3",
    "1.9 knots,2",
    "1 km/15min,3"
  })
  void aSpeedHasAnyUnit(String speed, int kept) {
    // The last step is 3.6 km in an hour.
    String text = table(List.of(row(0, 0, 1, 1), row(0, 1, 11, 1), row(0, 2, 3611, 1)));
    assertThat(readText(folder, text, "max-speed=" + speed).fixes().size()).isEqualTo(kept);
  }

  @Test
  void aSpeedIsAdvisedThoughSomeFixesShareATimeAndItsCostIsTold() {
    List<String> rows = walks(1, 60, new Random(1));
    String[] cells = rows.get(5).split(",", -1);
    rows.add(row(0, 5, Double.parseDouble(cells[2]) + 20, Double.parseDouble(cells[3])));
    rows.set(30, row(0, 30, 5e5, 5e5));
    String warning = readText(folder, table(rows)).warnings().get(0);
    assertThat(warning).contains("line 32)", "also costs 1 other fix,");
    Tracks mended = readText(folder, table(rows), advice(warning));
    assertThat(mended.wild().isEmpty()).isTrue();
    assertThat(mended.fixes().size()).isEqualTo(59);
  }

  @Test
  void aSpeedThatLeavesOutMostFixesIsASlip() {
    assertThatThrownBy(() -> read(input("spoilt/clean.csv"), "max-speed=10"))
        .hasMessageContaining("give its unit");
  }
}
