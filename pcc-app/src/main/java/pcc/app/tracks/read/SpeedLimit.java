package pcc.app.tracks.read;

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
import pcc.app.geo.Plane;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Fix;
import pcc.app.words.Quotes;

/**
 * {@code max-speed}: keeps the most fixes of each animal that it could have passed through in turn,
 * and among equally many those with the shortest path. So wild fixes go, and not their neighbours,
 * also where they come first or several in a row.
 */
final class SpeedLimit {
  /** The most fixes in a row that can be left out, which bounds the time that this takes. */
  private static final int LONGEST_RUN = 2000;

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
    if (2 * lost.size() > fixes.size()) {
      throw new BadInputException(
          "'max-speed' would leave out %d of the %d fixes. Raise it, and give its unit, as in 10 km/h: a bare number is in the unit of length for each %s."
              .formatted(lost.size(), fixes.size(), clock.isDated() ? "hour" : "unit of time"));
    }
    return lost;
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
