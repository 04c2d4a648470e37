package pcc.app.tracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcc.api.error.Accuracy;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;
import pcc.app.words.Plural;
import pcc.app.words.Quotes;
import pcc.mcmc.model.Fixes;

/** Describes fixes: their span, place and errors, and each animal's steps and gaps. */
public final class Overview {
  /**
   * A step is a gap from this many usual steps, just short of two so that one missed fix counts.
   */
  private static final double GAP = 1.9;

  private Overview() {}

  static List<String> of(Fixes fixes, Clock clock, Plane plane) {
    List<Track> tracks = Track.split(fixes);
    Span span = Span.of(fixes);
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s of %s, from %s to %s (%s)"
            .formatted(
                Plural.count(fixes.size(), "fix"),
                Plural.count(tracks.size(), "animal"),
                clock.format(span.from()),
                clock.format(span.to()),
                clock.formatDuration(span.length())));
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("animal", "fixes", "first", "last", "usual step", "gaps", "longest gap"));
    tracks.forEach(track -> table.add(row(track, clock)));
    lines.addAll(aligned(table));
    int shared = sharedTimes(tracks);
    if (shared > 0) {
      lines.add(
          "  Kept "
              + Plural.count(shared, "fix")
              + " at the same time as another of the same animal.");
    }
    Position centre = plane.centre().orElse(null);
    lines.add(
        centre == null
            ? "  x and y are used as they are, in their own unit."
            : String.format(
                Locale.ROOT,
                "  Longitude and latitude are projected to metres about %.4f, %.4f.",
                centre.x(),
                centre.y()));
    lines.add("  Errors: " + errors(fixes) + ".");
    return lines;
  }

  /** Counts the fixes that repeat the time of the same animal's previous one. */
  public static int sharedTimes(List<Track> tracks) {
    return (int)
        tracks.stream().flatMapToDouble(t -> Arrays.stream(t.steps())).filter(s -> s == 0).count();
  }

  private static List<String> row(Track track, Clock clock) {
    double[] steps = track.steps();
    double usual = track.usualStep();
    List<Integer> gaps =
        IntStream.range(0, steps.length).filter(k -> steps[k] > GAP * usual).boxed().toList();
    String longest =
        gaps.stream()
            .max(Comparator.comparingDouble(k -> steps[k]))
            .map(k -> clock.formatDuration(steps[k]) + " from " + clock.format(track.time(k)))
            .orElse("");
    return List.of(
        Quotes.shortened(track.animal()),
        String.valueOf(track.size()),
        clock.format(track.start()),
        clock.format(track.end()),
        usual > 0 ? clock.formatDuration(usual) : "",
        String.valueOf(gaps.size()),
        longest);
  }

  private static List<String> aligned(List<List<String>> table) {
    String format =
        IntStream.range(0, table.get(0).size())
            .map(c -> table.stream().mapToInt(row -> row.get(c).length()).max().orElseThrow())
            .mapToObj(width -> "  %-" + width + "s")
            .collect(Collectors.joining());
    return table.stream().map(row -> format.formatted(row.toArray()).stripTrailing()).toList();
  }

  private static String errors(Fixes fixes) {
    Map<String, Long> counts =
        fixes.accuracy().stream()
            .collect(Collectors.groupingBy(Overview::kind, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(kind -> kind.getKey() + " for " + Plural.count(kind.getValue(), "fix"))
        .collect(Collectors.joining("; "));
  }

  private static String kind(Accuracy accuracy) {
    if (accuracy instanceof Accuracy.LocationClass located) {
      return located.code() == Fix.GPS ? "GPS error" : "an Argos class";
    } else if (accuracy instanceof Accuracy.Ellipse) {
      return "an ellipse";
    } else if (accuracy instanceof Accuracy.Circle) {
      return "a radius";
    }
    return accuracy instanceof Accuracy.Deviations ? "standard deviations" : "none reported";
  }
}
