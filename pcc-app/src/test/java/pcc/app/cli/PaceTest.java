package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.api.sampler.Target;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.plugins.Registry;
import pcc.app.run.Execution;
import pcc.app.run.Fitted;

/** Hourly random walks whose steps have a known pace. */
class PaceTest {
  private static final int HOURS = 400;
  private static final String UNLEARNT = "daily: false, individual: false, bursts: false";

  @TempDir Path folder;

  /** Its standard deviation is 10 / √2. */
  private static double temperature(int animal, double hour) {
    return 10 * Math.sin(2 * Math.PI * hour / 100 + 2 * animal);
  }

  private static boolean isOpen(double hour) {
    return (int) (hour + 0.5) / 37 % 2 == 1;
  }

  private Path tracks(int hours, ToDoubleBiFunction<Integer, Double> logPace) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("id,time,x,y,temperature,habitat\n");
    for (int animal = 0; animal < 3; animal++) {
      double x = 30_000 * animal;
      double y = 0;
      for (int hour = 0; hour < hours; hour++) {
        double step = 100 * Math.exp(logPace.applyAsDouble(animal, hour - 0.5));
        x += step * random.nextGaussian();
        y += step * random.nextGaussian();
        text.append(
            "%s,%s,%s,%s,%s,%s\n"
                .formatted(
                    (char) ('A' + animal),
                    Instant.ofEpochSecond(3600L * (438_288 + hour)),
                    x,
                    y,
                    temperature(animal, hour),
                    isOpen(hour) ? "open" : "forest"));
      }
    }
    return Files.writeString(folder.resolve("tracks.csv"), text);
  }

  private Path fit(Path tracks, String chain) {
    Path run = folder.resolve("run");
    Cli.succeed(
        "fit",
        tracks,
        "--out",
        run,
        "--set",
        "chain=" + chain,
        "--set",
        "error={gaussian: 1}",
        "--set",
        "sampler={quick: {draws: 100}}",
        "--set",
        "predict.every=1h",
        "--threads",
        1);
    return run;
  }

  private static double median(Path run, String name) throws IOException {
    return Double.parseDouble(
        Cli.rows(run.resolve("parameters.csv")).stream()
            .filter(row -> row.get("name").equals(name))
            .findFirst()
            .orElseThrow()
            .get("median"));
  }

  @Test
  void theEffectsOfANumberAndATextAreRecovered() throws IOException {
    Path tracks =
        tracks(
            HOURS,
            (animal, hour) ->
                0.4 * temperature(animal, hour) / (10 / Math.sqrt(2)) - (isOpen(hour) ? 0.7 : 0));
    Path run = fit(tracks, "[pace: {covariates: [temperature, habitat]}, brownian]");

    // The standard errors are 1 / √(4 · 1200) and twice that.
    assertThat(median(run, "pace.effect[temperature]")).isCloseTo(0.4, within(0.045));
    assertThat(median(run, "pace.effect[habitat=open]")).isCloseTo(-0.7, within(0.09));
  }

  @Test
  void eachAnimalsSpeedIsRecovered() throws IOException {
    Path run =
        fit(
            tracks(HOURS, (animal, hour) -> Math.log(1 + animal)),
            "[speed: {factor: {A: 1}}, brownian]");

    assertThat(Math.log(median(run, "speed.factor[B]") / 2)).isCloseTo(0, within(0.11));
    assertThat(Math.log(median(run, "speed.factor[C]") / 3)).isCloseTo(0, within(0.11));
  }

  @Test
  void aDailyRhythmAndASlowAnimalAreLearnt() throws IOException {
    ToDoubleBiFunction<Integer, Double> logPace =
        (animal, hour) -> Math.cos(2 * Math.PI * hour / 24) - (animal == 0 ? 1 : 0);
    Assembly assembly =
        taught(
            tracks(HOURS, logPace),
            "chain=[pace: {bursts: false}, brownian]",
            "error={gaussian: 1}");

    double[] paces = assembly.learnt().get("pace");
    double[] misses =
        IntStream.range(0, 3 * (HOURS - 1))
            .mapToDouble(
                n -> Math.log(paces[n]) - logPace.applyAsDouble(n % 3, Math.floor(n / 3.0) + 0.5))
            .sorted()
            .toArray();
    // The level belongs to the noise's variance. The true logarithms span 3.
    assertThat(misses[misses.length - 1] - misses[0]).isLessThan(0.3);
  }

  private static Assembly taught(Path tracks, String... changes) {
    Description description = Description.ofFiles(List.of(tracks));
    for (String change : changes) {
      description = description.with(change);
    }
    return Fitted.prepare(
        Assembler.assemble(description, Registry.load(List.of())), Execution.silent(1));
  }

  @Test
  void theGradientMatchesFiniteDifferencesWithProximityAndWithALatentSpace() throws IOException {
    Path tracks = tracks(30, (animal, hour) -> 0);
    for (String chain : List.of("herd", "[speed, pace, inertial, brownian, social]")) {
      Assembly assembly = taught(tracks, "chain=" + chain, "pace.covariates=[temperature]");
      assertThat(assembly.route().engine()).isEqualTo("state-space");
      Target target = assembly.route().posterior(assembly.unknowns());
      double[] position = target.start(new Random(1));
      double[] gradient = new double[position.length];
      target.logDensity(position, gradient);
      for (int i = 0; i < Math.min(position.length, 20); i++) {
        double[] above = position.clone();
        double[] below = position.clone();
        above[i] += 1e-5;
        below[i] -= 1e-5;
        assertThat(gradient[i])
            .isCloseTo(
                (target.logDensity(above) - target.logDensity(below)) / 2e-5,
                within(1e-5 * (1 + Math.abs(gradient[i]))));
      }
    }
  }

  @Test
  void aCovariateThatCannotServeIsRefusedWithItsLine() throws IOException {
    Path tracks = tracks(30, (animal, hour) -> 0);
    List<String> lines = Files.readAllLines(tracks);
    List<String> model =
        List.of("--set", "chain=[pace: {covariates: [temperature], " + UNLEARNT + "}, brownian]");
    for (Map.Entry<String, String> spoilt :
        Map.of("", "has no value", "warm", "is not a number").entrySet()) {
      lines.set(4, lines.get(4).replaceFirst("[^,]*,forest$", spoilt.getKey() + ",forest"));
      assertThat(Cli.refused("check", Files.write(tracks, lines), model))
          .contains("line 5", spoilt.getValue());
    }
    assertThat(Cli.refused("check", tracks, "--chain", "herd", "--set", "pace.covariates=depth"))
        .contains("depth");
    assertThat(Cli.refused("check", tracks, "--chain", "herd", "--set", "pace.covariates=habitat"))
        .contains("can explain nothing");
  }
}
