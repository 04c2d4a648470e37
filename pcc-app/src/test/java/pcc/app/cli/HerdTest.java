package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The preset herd on random walks, of which A and B keep together and C is far away. */
class HerdTest {
  private static final int STEPS = 240;
  private static final double STEP = 100;
  private static final double APART = 5;
  private static final List<String> BRIEF =
      List.of(
          "--chain",
          "herd",
          "--set",
          "sampler.draws=50",
          "--set",
          "predict.every=1",
          "--threads",
          "1");

  @TempDir Path folder;

  /** The true x and y of each animal at each time. */
  private final double[][][] truth = new double[3][STEPS][2];

  HerdTest() {
    Random random = new Random(1);
    for (int c = 0; c < 2; c++) {
      double party = 0;
      double stranger = 50_000;
      for (int t = 0; t < STEPS; t++) {
        party += STEP * random.nextGaussian();
        stranger += STEP * random.nextGaussian();
        truth[0][t][c] = party + APART * random.nextGaussian();
        truth[1][t][c] = party + APART * random.nextGaussian();
        truth[2][t][c] = stranger;
      }
    }
  }

  private Path tracks(BiPredicate<Character, Integer> seen) throws IOException {
    StringBuilder text = new StringBuilder("id,time,x,y\n");
    for (char id = 'A'; id <= 'C'; id++) {
      for (int t = 0; t < STEPS; t++) {
        if (seen.test(id, t)) {
          text.append(
              "%s,%s,%s,%s\n".formatted(id, t, truth[id - 'A'][t][0], truth[id - 'A'][t][1]));
        }
      }
    }
    return Files.writeString(folder.resolve("tracks.csv"), text);
  }

  private Path fit(BiPredicate<Character, Integer> seen) throws IOException {
    Path run = folder.resolve("run");
    Cli.succeed("fit", tracks(seen), "--out", run, BRIEF);
    return run;
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static List<Map<String, String>> rows(
      Path file, int from, int to, Predicate<Map<String, String>> test) throws IOException {
    return Cli.rows(file).stream()
        .filter(test)
        .filter(row -> number(row, "time") >= from && number(row, "time") < to)
        .toList();
  }

  private static List<Map<String, String>> path(Path run, String id, int from, int to)
      throws IOException {
    return rows(run.resolve("paths.csv"), from, to, row -> row.get("id").equals(id));
  }

  private static double tie(Path run, String pair, int from, int to) throws IOException {
    return rows(
            run.resolve("network.csv"),
            from,
            to,
            row -> pair.equals(row.get("id1") + row.get("id2")))
        .stream()
        .mapToDouble(row -> number(row, "weight"))
        .average()
        .orElseThrow();
  }

  private double miss(Map<String, String> row) {
    double[] place = truth[row.get("id").charAt(0) - 'A'][(int) number(row, "time")];
    return Math.hypot(number(row, "x") - place[0], number(row, "y") - place[1]);
  }

  private double meanMiss(List<Map<String, String>> rows) {
    return rows.stream().mapToDouble(this::miss).average().orElseThrow();
  }

  @Test
  void aCompanionFillsAGapAndAStrangerHasNoTie() throws IOException {
    Path run = folder.resolve("run");
    String said =
        Cli.succeed(
            "fit", tracks((id, t) -> id == 'A' || t < 100 || t >= 130), "--out", run, BRIEF);

    assertThat(said)
        .contains("nearness, not a bond")
        .contains("pace was taken from the same fixes");
    assertThat(meanMiss(path(run, "B", 100, 130))).isLessThan(STEP / 3);
    assertThat(path(run, "B", 100, 130))
        .filteredOn(row -> miss(row) < number(row, "radius95"))
        .hasSizeBetween(26, 30);
    assertThat(tie(run, "AB", 100, 130)).isGreaterThan(0.7);
    // A weak tie w gives a correlation of 2w, whose standard error is 1 / √(2 · STEPS).
    assertThat(tie(run, "AC", 0, STEPS)).isLessThan(0.5 / Math.sqrt(2 * STEPS));
    // Midway across 31 steps, a Brownian bridge has the standard deviation STEP · √(31 / 4).
    double bridge = STEP * Math.sqrt(31 / 4.0 * 5.991);
    assertThat(number(path(run, "C", 115, 116).get(0), "radius95"))
        .isBetween(0.8 * bridge, 1.5 * bridge);
  }

  @Test
  void aTagThatEndsEarlyIsSoonTiedToNobody() throws IOException {
    Path run = fit((id, t) -> id != 'B' || t < 60);

    assertThat(tie(run, "AB", 0, 60)).isGreaterThan(0.7);
    assertThat(tie(run, "AB", 180, STEPS)).isLessThan(0.01);
  }

  @Test
  void aDenseTagFillsInASparseOne() throws IOException {
    Path run = fit((id, t) -> id != 'B' || t % 20 == 7);

    assertThat(meanMiss(path(run, "B", 7, 228))).isLessThan(STEP / 3);
  }

  @Test
  void oneAnimalNeedsNoNetwork() throws IOException {
    Path run = fit((id, t) -> id == 'C');

    assertThat(meanMiss(path(run, "C", 0, STEPS))).isLessThan(STEP / 2);
    assertThat(Files.readString(run.resolve("parameters.csv"))).doesNotContain("network.");
  }

  @Test
  void predictingLaterGivesTheFitsOwnPathsWithoutTheTrackFile() throws IOException {
    Path run = fit((id, t) -> t < 40 && (id == 'A' || t % 10 < 5));
    Files.delete(folder.resolve("tracks.csv"));
    Cli.succeed("predict", run, "--every", 1, "--out", folder.resolve("later"));

    assertThat(folder.resolve("later/paths.csv")).hasSameTextualContentAs(run.resolve("paths.csv"));
  }

  @Test
  void validatingShowsTheGainOverEachAnimalAlone() throws IOException {
    Cli.succeed(
        "validate",
        tracks((id, t) -> t < 100),
        "--hide",
        "B,40,60",
        "--out",
        folder.resolve("v"),
        BRIEF);

    double[] errors = Cli.column(folder.resolve("v/validation.csv"), "error");
    assertThat(errors[0]).isLessThan(errors[1] / 4);
  }

  @Test
  void itCannotBeSimulatedUntilItsTiesAndPaceAreGiven() throws IOException {
    Path model =
        Files.writeString(folder.resolve("m.yaml"), "chain: herd\nsimulate: {animals: 2}\n");
    List<Object> command = List.of("simulate", model, "--out", folder.resolve("s"));

    assertThat(Cli.refused(command)).contains("'pace' and 'proximity'");
    Cli.succeed(
        command,
        "--set",
        "network={constant: 0.5}",
        "--set",
        "pace={daily: false, individual: false, bursts: false}");
  }

  @Test
  void aLongFitGivesACommandForHerdThatWorks() throws IOException {
    Path tracks = Walks.write(folder.resolve("it's big.csv"), 24, 200);
    Path model =
        Files.writeString(folder.resolve("m.yaml"), "data: it's big.csv\nnetwork: latent-space\n");

    assertThat(Cli.run("check", tracks, "--set", "data.thin=1").err())
        .contains("it'\\''s big.csv' --chain herd --set data.thin=1");
    String advice = Cli.run("check", model).err().strip();
    List<String> words = Arrays.asList(advice.substring(advice.indexOf("pcc fit ")).split(" "));
    Cli herd = Cli.run("check", words.subList(2, words.size()));
    assertThat(herd.out()).contains("proximity").containsPattern("time +about \\d+ seconds");
    assertThat(herd.err()).doesNotContain("--chain");
  }

  @Test
  void aPaceThatWouldScalePositionsIsRefused() throws IOException {
    assertThat(
            Cli.refused(
                "check", tracks((id, t) -> true), "--set", "chain=[brownian, inertial, pace]"))
        .contains("write it first");
  }

  @Test
  void withGivenTiesAndPacesBothEnginesGiveOneLikelihood() throws IOException {
    List<Object> command =
        List.of(
            "loglik",
            Files.writeString(
                folder.resolve("m.yaml"),
                """
                data: tracks.csv
                noise: 10000
                chain: [social, pace, inertial: {smoothness: 0, range: 1}, brownian: 1e9]
                network: {proximity: {reach: 100, ceiling: 0.9}}
                error: {gaussian: 400}
                """));
    tracks((id, t) -> t < 25 && (id == 'A' || t % 10 < 6));

    assertThat(Double.parseDouble(Cli.succeed(command, "--set", "engine={dense: 3000}")))
        .isCloseTo(
            Double.parseDouble(Cli.succeed(command, "--set", "engine=state-space")), within(0.01));
  }
}
