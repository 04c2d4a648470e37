package pcc.app.tracks.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pcc.api.BadInputException;
import pcc.app.files.CsvOutput;
import pcc.app.geo.LengthUnit;
import pcc.app.geo.Plane;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Fix;
import pcc.app.tracks.Track;
import pcc.app.tracks.Tracks;
import pcc.app.words.Plural;
import pcc.app.words.Quotes;
import pcc.mcmc.model.Fixes;

/**
 * {@code max-speed}: keeps the most fixes of each animal that it could have passed through in turn,
 * and among equally many those with the shortest path. So wild fixes go, and not their neighbours,
 * also where they come first or several in a row.
 */
final class SpeedLimit {
  /** The most fixes in a row that can be left out, which bounds the time that this takes. */
  private static final int LONGEST_RUN = 2000;

  private static final int HALVINGS = 20;

  private static final Map<String, String> SHORTHANDS =
      Map.of("kph", "km/h", "kmh", "km/h", "mph", "mi/h", "knots", "nmi/h", "kn", "nmi/h");

  private final Clock clock;
  private final Plane plane;
  private final double limit;

  /** Reads a speed such as 10 km/h. A bare number is in the model's units. */
  SpeedLimit(String text, Clock clock, Plane plane) {
    this.clock = clock;
    this.plane = plane;
    String lower = text.strip().toLowerCase(Locale.ROOT);
    String unit = lower.replaceFirst("^[\\d. ]*", "");
    List<String> parts =
        List.of(lower.replace(unit, SHORTHANDS.getOrDefault(unit, unit)).split("/", 2));
    if (!lower.matches("[\\d.].*") || (parts.size() == 1 && lower.matches(".*[a-z]"))) {
      throw new BadInputException(
          Quotes.quoted(text) + " is not a speed. Write it like 10 km/h or 3 m/s.");
    }
    double time =
        parts.size() == 1
            ? 1
            : clock.duration(parts.get(1).strip().replaceFirst("^(?=[a-z])", "1"));
    limit = plane.length(parts.get(0)) / time;
    if (!(limit > 0 && Double.isFinite(limit))) {
      throw new BadInputException(Quotes.quoted(text) + " is not a speed above zero.");
    }
  }

  /** Returns the fixes that are out of reach, among some in order of time. */
  Set<Fix> outOfReach(List<Fix> fixes) {
    Set<Fix> lost = Collections.newSetFromMap(new IdentityHashMap<>());
    lost.addAll(fixes);
    fixes.stream()
        .collect(Collectors.groupingBy(Fix::animal))
        .values()
        .forEach(track -> reachable(track).forEach(lost::remove));

    return lost;
  }

  /**
   * Says how to leave out the wild positions. It halves a generous speed until that is seen to
   * leave them all out, and gives up once more than 5% of the fixes would go with them.
   */
  static String advice(Tracks tracks, List<Fix> rows) {
    List<Fix> wild = Arrays.stream(tracks.wild().inPlace()).mapToObj(rows::get).toList();
    LengthUnit unit = tracks.clock().isDated() ? tracks.plane().unit().orElse(null) : null;
    String byHand = "delete those rows, or mark them true in a column 'outlier'.";
    double speed = 2 * fastest(tracks.wild().others()) * (unit == null ? 1 : unit.metres() / 1000);
    for (int k = 0; k < HALVINGS && speed > 0; k++, speed /= 2) {
      BigDecimal round = BigDecimal.valueOf(speed).round(new MathContext(1, RoundingMode.UP));
      String text = CsvOutput.format(round.doubleValue()) + (unit == null ? "" : " km/h");
      Set<Fix> lost = new SpeedLimit(text, tracks.clock(), tracks.plane()).outOfReach(rows);
      int others = lost.size() - wild.size();
      if (20 * others > rows.size()) {
        break;
      } else if (lost.containsAll(wild)) {
        String cost =
            others == 0 ? "" : " which also costs " + Plural.count(others, "other fix") + ",";
        return "Leave them out with 'max-speed: %s' under 'data',%s or %s"
            .formatted(text, cost, byHand);
      }
    }
    return "No 'max-speed' tells them from the rest, so " + byHand;
  }

  /** Passes over fixes at one time, as Argos often gives, between which no speed would do. */
  private static double fastest(Fixes fixes) {
    double fastest = 0;
    for (Track track : Track.split(fixes)) {
      for (int k = 1; k < track.size(); k++) {
        double speed = track.distance(k - 1, k) / (track.time(k) - track.time(k - 1));
        fastest = Double.isFinite(speed) ? Math.max(fastest, speed) : fastest;
      }
    }
    return fastest;
  }

  /** The best path that ends at each fix extends the best that ends at an earlier one in reach. */
  private List<Fix> reachable(List<Fix> track) {
    int n = track.size();
    double[] time = track.stream().mapToDouble(fix -> clock.toModel(fix.time())).toArray();
    int[] count = new int[n];
    int[] mostSoFar = new int[n];
    int[] previous = new int[n];
    double[] length = new double[n];
    Arrays.fill(previous, -1);
    int end = 0;
    for (int k = 0; k < n; k++) {
      for (int j = k - 1; j >= Math.max(0, k - LONGEST_RUN) && mostSoFar[j] + 1 >= count[k]; j--) {
        double step = plane.distance(track.get(j).place(), track.get(k).place());
        boolean better =
            count[j] + 1 > count[k] || (count[j] + 1 == count[k] && length[j] + step < length[k]);
        if (better && step <= limit * (time[k] - time[j])) {
          count[k] = count[j] + 1;
          length[k] = length[j] + step;
          previous[k] = j;
        }
      }
      end = count[k] > count[end] || (count[k] == count[end] && length[k] < length[end]) ? k : end;
      mostSoFar[k] = count[end];
    }
    List<Fix> path = new ArrayList<>();
    for (int k = end; k >= 0; k = previous[k]) {
      path.add(track.get(k));
    }
    return path;
  }
}
