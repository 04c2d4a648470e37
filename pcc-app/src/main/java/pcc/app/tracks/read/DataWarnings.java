package pcc.app.tracks.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcc.app.files.CsvOutput;
import pcc.app.geo.Plane;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Fix;
import pcc.app.tracks.Overview;
import pcc.app.tracks.Track;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.WildFixes;
import pcc.app.tracks.Words;
import pcc.app.words.Plural;
import pcc.mcmc.model.Fixes;

/** What is odd about fixes that were read without fault. Nothing here changes them. */
final class DataWarnings {
  private static final double STRETCH_THAT_MATTERS = 1.01;

  private final Fixes fixes;
  private final List<Fix> rows;
  private final Clock clock;
  private final List<Track> tracks;
  private final List<String> doubts = new ArrayList<>();

  private DataWarnings(Fixes fixes, List<Fix> rows, Clock clock) {
    this.fixes = fixes;
    this.rows = rows;
    this.clock = clock;
    tracks = Track.split(fixes);
  }

  /** Returns warnings about fixes, whose {@code rows} are in the same order. */
  static List<String> about(Tracks tracks, List<Fix> rows) {
    Plane plane = tracks.plane();
    DataWarnings found = new DataWarnings(tracks.fixes(), rows, tracks.clock());
    found.singleFixes();
    found.strangers();
    found.similarNames();
    found.sharedTimes();

    if (plane.isGeographic()) {
      found.distortion(plane, tracks.wild());
    } else {
      found.degreesOnPlane();
    }
    return found.doubts;
  }

  private void singleFixes() {
    List<String> single = tracks.stream().filter(t -> t.size() == 1).map(Track::animal).toList();
    if (single.size() == tracks.size() && single.size() > 2) {
      doubts.add(
          "Every animal has a single fix. If the id column only numbers the rows, set columns:"
              + " {id: none}, or name another.");
    } else if (!single.isEmpty()) {
      doubts.add("There is only a single fix of " + Words.names(single) + ".");
    }
  }

  private void strangers() {
    List<String> pairs = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < tracks.size(); i++) {
      for (Track other : tracks.subList(i + 1, tracks.size())) {
        Track one = tracks.get(i);
        if ((one.end() < other.start() || other.end() < one.start()) && count++ < 5) {
          pairs.add(
              Words.names(List.of(one.animal())) + " with " + Words.names(List.of(other.animal())));
        }
      }
    }
    if (count > 0) {
      doubts.add(
          "Some animals never overlap in time, so the fixes say little of their ties (%s: %s). Use 'animals', 'from' and 'to' to fit those that were tracked together."
              .formatted(Plural.count(count, "pair"), Words.list(pairs, count)));
    }
  }

  private void similarNames() {
    fixes.animals().stream()
        .collect(
            Collectors.groupingBy(
                name ->
                    name.toLowerCase(Locale.ROOT).replaceAll("\\s|^0+(?=\\d+$)|(?<=\\d)\\.0$", ""),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(names -> names.size() > 1)
        .forEach(
            names ->
                doubts.add(
                    Words.names(names)
                        + " are taken as different animals. If they are one, spell it one way."));
  }

  private void sharedTimes() {
    int shared = Overview.sharedTimes(tracks);
    if (4 * shared > fixes.size()) {
      doubts.add(
          "%s of %d repeat the time of another fix of the same animal. The times may have lost their seconds or hours, or the file may hold more animals than its id column tells apart."
              .formatted(Plural.count(shared, "fix"), fixes.size()));
    }
  }

  private void distortion(Plane plane, WildFixes wild) {
    int far =
        IntStream.range(0, fixes.size())
            .filter(k -> !wild.contains(k))
            .boxed()
            .max(Comparator.comparingDouble(this::radius))
            .orElseThrow();
    double stretch = plane.stretch(fixes.x()[far], fixes.y()[far]);
    if (stretch > STRETCH_THAT_MATTERS) {
      doubts.add(
          "Fixes lie up to %s km from the centre of the projection (%s), where its distortion stretches distances by up to %s%%. Fit a smaller region, with 'animals', 'from' and 'to'."
              .formatted(
                  CsvOutput.format(radius(far) / 1000, 3),
                  Words.places(List.of(rows.get(far))),
                  CsvOutput.format(100 * (stretch - 1), 2)));
    }
  }

  private double radius(int k) {
    return Math.hypot(fixes.x()[k], fixes.y()[k]);
  }

  /** Degrees fill a patch that is small for its distance from 0, 0. */
  private void degreesOnPlane() {
    DoubleSummaryStatistics x = Arrays.stream(fixes.x()).summaryStatistics();
    DoubleSummaryStatistics y = Arrays.stream(fixes.y()).summaryStatistics();
    boolean inRange =
        x.getMin() >= -180 && x.getMax() <= 360 && y.getMin() >= -90 && y.getMax() <= 90;
    double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double offset = Math.hypot(x.getAverage(), y.getAverage());
    if (inRange && extent > 0 && extent * (clock.isDated() ? 2 : 20) < offset) {
      doubts.add(
          "x and y look like degrees, but are taken as lengths on a plane. If they are longitude"
              + " and latitude, say so with columns: {lon: NAME, lat: NAME}.");
    }
  }
}
