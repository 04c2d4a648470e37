package pcc.app.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.app.Contacts;
import pcc.app.FitOptions;
import pcc.app.MovementModel;
import pcc.app.TrackSet;

/**
 * Two Brownian walkers that are tied with weight ½ are at (2a + b) / 3 and (a + 2b) / 3. This
 * simulates them without pcc. Their paths are correlated by 0.8, so probabilities that left out the
 * covariance between them would fail.
 */
class ContactCalibrationTest {
  private static final int REPLICATES = 400;
  private static final int TIMES = 40;
  private static final double WITHIN = 1.6;
  private static final String MODEL =
      """
      origin: [0, 0]
      noise: {variance: 1}
      chain: [{brownian: {initial-variance: 1}}, social]
      network: {constant: 0.5}
      error: {gaussian: 0.09}
      """;

  /** A probability, and whether the thing happened. */
  private record Forecast(int replicate, double probability, boolean happened) {}

  @TempDir Path folder;
  private final List<Forecast> contacts = new ArrayList<>();
  private final List<Forecast> bouts = new ArrayList<>();
  private final List<Forecast> wholeBouts = new ArrayList<>();
  private int covered;

  @Test
  void withKnownParametersThingsHappenAsOftenAsTheyAreSaidTo() throws IOException {
    Files.writeString(
        folder.resolve("at.csv"),
        IntStream.rangeClosed(0, TIMES)
            .mapToObj(t -> t + "\n")
            .collect(Collectors.joining("", "time\n", "")));
    Random random = new Random(1);
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      replicate(replicate, random);
    }
    double[] edges = {0, 0.05, 0.25, 0.5, 0.75, 0.95, 1.01};
    for (int bin = 1; bin < edges.length; bin++) {
      double from = edges[bin - 1];
      double to = edges[bin];
      requireCalibrated(
          "contacts from " + from,
          contacts.stream().filter(f -> f.probability >= from && f.probability < to).toList());
    }
    requireCalibrated("bouts", bouts);
    requireCalibrated("whole bouts", wholeBouts);
    System.out.printf("association intervals hold %.3f%n", covered / (double) REPLICATES);
    assertThat(covered / (double) REPLICATES).isBetween(0.92, 0.995);
  }

  /** Replicates are independent, so the spread of their total errors gives the standard error. */
  private static void requireCalibrated(String name, List<Forecast> forecasts) {
    double[] errors = new double[REPLICATES];
    forecasts.forEach(f -> errors[f.replicate] += (f.happened ? 1 : 0) - f.probability);
    double squares = IntStream.range(0, REPLICATES).mapToDouble(k -> errors[k] * errors[k]).sum();
    double standardError = Math.sqrt(squares) / forecasts.size();
    double said = forecasts.stream().mapToDouble(Forecast::probability).average().orElseThrow();
    double seen = forecasts.stream().filter(Forecast::happened).count() / (double) forecasts.size();
    System.out.printf("%s: said %.3f, saw %.3f of %d%n", name, said, seen, forecasts.size());
    assertThat(standardError).as(name).isLessThan(0.02);
    assertThat(seen).as(name).isCloseTo(said, within(3 * standardError));
  }

  private void replicate(int replicate, Random random) throws IOException {
    boolean[] met = new boolean[TIMES + 1];
    Contacts found =
        MovementModel.parse(MODEL)
            .withTracks(TrackSet.read(simulate(random, met)))
            .fit()
            .contactsAt(
                String.valueOf(WITHIN),
                folder.resolve("at.csv"),
                FitOptions.defaults().withThreads(1));
    Map<String, Double> said =
        found.probabilities().stream()
            .collect(Collectors.toMap(Contacts.Contact::time, Contacts.Contact::probability));
    for (int t = 0; t <= TIMES; t++) {
      contacts.add(new Forecast(replicate, said.getOrDefault(String.valueOf(t), 0.0), met[t]));
    }
    for (Contacts.Bout bout : found.bouts()) {
      int first = Integer.parseInt(bout.start());
      int last = Integer.parseInt(bout.end());
      long count = IntStream.rangeClosed(first, last).filter(t -> met[t]).count();
      bouts.add(new Forecast(replicate, bout.probability(), count > 0));
      wholeBouts.add(new Forecast(replicate, bout.throughout(), count > last - first));
    }
    double share = IntStream.rangeClosed(0, TIMES).filter(t -> met[t]).count() / (TIMES + 1.0);
    Contacts.Association association = found.association().get(0);
    covered += association.lower() <= share && share <= association.upper() ? 1 : 0;
  }

  /** Fixes both animals at both ends, and each at a fifth of the times between. */
  private Path simulate(Random random, boolean[] met) throws IOException {
    double[][] walks = new double[2][2];
    StringBuilder fixes = new StringBuilder("id,time,x,y\n");
    for (int t = 0; t <= TIMES; t++) {
      for (double[] walk : walks) {
        walk[0] += random.nextGaussian();
        walk[1] += random.nextGaussian();
      }
      met[t] = Math.hypot(walks[0][0] - walks[1][0], walks[0][1] - walks[1][1]) / 3 < WITHIN;
      for (int i = 0; i < 2; i++) {
        if (t == 0 || t == TIMES || random.nextDouble() < 0.2) {
          fixes.append(i == 0 ? "A," : "B,").append(t);
          for (int c = 0; c < 2; c++) {
            double position = (2 * walks[i][c] + walks[1 - i][c]) / 3;
            fixes.append(',').append(position + 0.3 * random.nextGaussian());
          }
          fixes.append('\n');
        }
      }
    }
    return Files.writeString(folder.resolve("fixes.csv"), fixes);
  }
}
