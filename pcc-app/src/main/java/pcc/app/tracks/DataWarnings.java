package pcc.app.tracks;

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
import pcc.app.words.Plural;
import pcc.mcmc.model.Fixes;

/** What is odd about fixes that were read without fault. Nothing here changes them. */
final class DataWarnings {
  private static final double STRETCH_THAT_MATTERS = 1.01;

  /** A fix is a spike if it lies this many long steps from both its neighbours. */
  private static final double SPIKE = 30;

  private static final int FEWEST_TO_JUDGE = 8;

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
  static List<String> about(Fixes fixes, List<Fix> rows, Clock clock, Plane plane) {
    DataWarnings found = new DataWarnings(fixes, rows, clock);
    found.singleFixes();
    found.strangers();
    found.similarNames();
    found.sharedTimes();
    found.strayTimes();
    found.spikes();
    if (plane.isGeographic()) {
      found.distortion(plane);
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

  /** A tag with no time yet writes 1970, 1980 or 2000, and the default priors follow the span. */
  private void strayTimes() {
    double[] time = fixes.time();
    int n = time.length;
    if (n < FEWEST_TO_JUDGE) {
      return;
    }
    int trim = Math.max(1, n / 100);
    double core = time[n - 1 - trim] - time[trim];
    List<Fix> stray =
        IntStream.range(0, n)
            .filter(
                k ->
                    core > 0
                        && Math.max(time[trim] - time[k], time[k] - time[n - 1 - trim]) > 5 * core)
            .mapToObj(rows::get)
            .toList();
    if (!stray.isEmpty()) {
      doubts.add(
          "Far in time from all the rest: %s, such as at %s (%s). If the time is wrong, cut with 'from' and 'to'."
              .formatted(
                  Plural.count(stray.size(), "fix"),
                  clock.formatExact(stray.get(0).time()),
                  Words.places(stray)));
    }
  }

  private void spikes() {
    List<Fix> spikes = new ArrayList<>();
    tracks.stream().filter(t -> t.size() >= FEWEST_TO_JUDGE).forEach(t -> findSpikes(t, spikes));
    if (!spikes.isEmpty()) {
      doubts.add(
          "Possible outliers, far from the fixes before and after: %s (%s). They are kept; an error model with 'tails: 4' discounts them."
              .formatted(Plural.count(spikes.size(), "fix"), Words.places(spikes)));
    }
  }

  private void findSpikes(Track track, List<Fix> spikes) {
    int n = track.size();
    double[] lengths =
        IntStream.range(1, n)
            .mapToDouble(k -> track.distance(k - 1, k))
            .filter(d -> d > 0)
            .sorted()
            .toArray();
    if (lengths.length < FEWEST_TO_JUDGE - 1) {
      return;
    }
    // The 90th percentile, but below the two steps that one spike makes in a short track.
    double longStep = lengths[Math.min((int) (0.9 * lengths.length), lengths.length - 3)];
    double usual = track.usualStep();
    for (int k = 0; k < n; k++) {
      int before = k == 0 ? 2 : k - 1;
      int after = k == n - 1 ? n - 3 : k + 1;
      double away = Math.min(track.distance(k, before), track.distance(k, after));
      double wait =
          Math.min(
              Math.abs(track.time(k) - track.time(before)),
              Math.abs(track.time(k) - track.time(after)));
      if (away > SPIKE * longStep * Math.max(1, wait / usual)
          && 5 * track.distance(before, after) < away) {
        spikes.add(rows.get(track.index()[k]));
      }
    }
  }

  private void distortion(Plane plane) {
    int far =
        IntStream.range(0, fixes.size())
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
