package pcc.app.tracks.read;

import static pcc.app.tracks.WildFixes.FEWEST_TO_JUDGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.app.files.CsvOutput;
import pcc.app.geo.Position;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Fix;
import pcc.app.tracks.Overview;
import pcc.app.tracks.Span;
import pcc.app.tracks.Track;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.Words;
import pcc.app.words.Plural;
import pcc.app.words.Quotes;
import pcc.mcmc.model.Fixes;

/** Refuses fixes that no animals can have made, and warns where only some are in doubt. */
final class Plausibility {
  /** A GPS receiver counts weeks modulo 1,024. This is that time in hours. */
  private static final double ROLL_OVER = 1024 * 7 * 24;

  /** A date is surely wrong if it is this many lengths of the study, and a week, away from it. */
  private static final double SURELY_WRONG = 5;

  private static final double STRETCH_THAT_MATTERS = 1.01;

  private final Tracks tracks;
  private final Fixes fixes;
  private final Clock clock;
  private final List<Fix> rows;
  private final TrackRequest request;
  private final List<Track> each;
  private final List<String> doubts = new ArrayList<>();

  private Plausibility(Tracks tracks, List<Fix> rows, TrackRequest request) {
    this.tracks = tracks;
    this.rows = rows;
    this.request = request;
    fixes = tracks.fixes();
    clock = tracks.clock();
    each = Track.split(fixes);
  }

  /** Returns warnings about tracks, whose {@code rows} are in the order of their fixes. */
  static List<String> check(Tracks tracks, List<Fix> rows, TrackRequest request) {
    Plausibility checks = new Plausibility(tracks, rows, request);
    checks.rollOver();
    checks.wildTimes();
    checks.motionless();
    checks.twins();
    checks.wildPlaces();
    checks.merged();
    checks.singleFixes();
    checks.strangers();
    checks.similarNames();
    checks.sharedTimes();
    if (tracks.plane().isGeographic()) {
      checks.distortion();
    } else {
      checks.degreesOnPlane();
    }
    return checks.doubts;
  }

  private void object(boolean refuse, String sentence) {
    if (refuse) {
      throw new BadInputException(sentence);
    }
    doubts.add(sentence);
  }

  private String listed(IntStream some) {
    List<Fix> list = some.mapToObj(rows::get).toList();
    return Plural.count(list.size(), "fix") + " (" + Words.places(list) + ")";
  }

  /** The early fixes, moved on by 1,024 weeks, would fall among the late ones or just after. */
  private void rollOver() {
    double[] time = fixes.time();
    double whole = Span.of(fixes).length();
    for (int k = 1; k < time.length && clock.isDated(); k++) {
      double gap = time[k] - time[k - 1];
      if (gap > whole / 2 && gap < ROLL_OVER + 24 && whole > ROLL_OVER - 30 * 24) {
        object(
            request.from() == null,
            "The times of %s lie about 19.6 years before the rest, as when a GPS receiver's count of weeks rolls over. Add 1,024 weeks to them, or leave them out with 'from: %s' under 'data'."
                .formatted(listed(IntStream.range(0, k)), clock.formatExact(rows.get(k).time())));
      }
    }
  }

  /** A tag with no time yet writes 1970, 1980 or 2000. Whoever sets a limit has seen the dates. */
  private void wildTimes() {
    Span core = Span.of(tracks.wild().timely());
    Span all = Span.of(fixes);
    double sure = Math.max(SURELY_WRONG * core.length(), clock.isDated() ? 7 * 24 : 0);
    if (all.from() < core.from()) {
      wildTimes(
          request.from() == null && core.from() - all.from() > sure,
          IntStream.range(0, fixes.size()).filter(k -> fixes.time()[k] < core.from()),
          "from " + clock.format(all.from()) + " on, long before",
          "from: " + clock.format(core.from() - (clock.isDated() ? 1 / 3600.0 : 0)));
    }
    if (all.to() > core.to()) {
      wildTimes(
          request.to() == null && all.to() - core.to() > sure,
          IntStream.range(0, fixes.size()).filter(k -> fixes.time()[k] > core.to()),
          "up to " + clock.format(all.to()) + ", long after",
          "to: " + clock.format(core.to() + (clock.isDated() ? 1 / 3600.0 : core.length() / 1000)));
    }
  }

  private void wildTimes(boolean refuse, IntStream some, String when, String setting) {
    object(
        refuse,
        "Wild dates, %s all the rest: %s. Correct them, or leave them out with '%s' under 'data'."
            .formatted(when, listed(some), setting));
  }

  private void motionless() {

    List<String> names =
        each.stream()
            .filter(track -> track.size() >= FEWEST_TO_JUDGE && track.isStill())
            .map(Track::animal)
            .toList();
    if (tracks.isMotionless()) {
      object(
          fixes.size() - each.size() >= FEWEST_TO_JUDGE - 1,
          "Nothing moves: every fix of each animal is at one place, so there is no movement to fit. Check the columns of the positions, and that they have not been rounded.");
    } else if (!names.isEmpty()) {
      doubts.add(
          "Every fix of %s is at one place. If a tag lay still, choose the others with 'animals'."
              .formatted(Words.names(names)));
    }
  }

  private void twins() {
    int animals = fixes.animals().size();
    Map<Integer, Integer> shared = new HashMap<>();
    Map<Position, Integer> here = new HashMap<>();
    for (int k = 0; k < fixes.size(); k++) {
      if (k > 0 && fixes.time()[k] > fixes.time()[k - 1]) {
        here.clear();
      }
      Integer other = here.putIfAbsent(rows.get(k).place(), fixes.animal()[k]);
      if (other != null && other != fixes.animal()[k]) {
        shared.merge(other * animals + fixes.animal()[k], 1, Integer::sum);
      }
    }
    shared.forEach(
        (pair, count) -> {
          Track one = each.get(pair / animals);
          Track other = each.get(pair % animals);
          int fewer = Math.min(one.size(), other.size());
          if (count >= FEWEST_TO_JUDGE / 2 && 4 * count > fewer) {
            object(
                count >= Math.max(fewer, FEWEST_TO_JUDGE),
                "Two animals, %s, have the same fixes: %s at the very same time and place. If they are one animal under two names, keep one with 'animals'."
                    .formatted(
                        Words.names(List.of(one.animal(), other.animal())),
                        Plural.count(count, "fix")));
          }
        });
  }

  private void wildPlaces() {
    int[] wild = tracks.wild().inPlace();
    if (wild.length > 0) {
      doubts.add(
          "Wild positions, far from the fixes before and after: %s. They stay in the fit, and can ruin it. %s"
              .formatted(listed(Arrays.stream(wild)), SpeedLimit.advice(tracks, rows)));
    }
  }

  /** Animals under one name make a track that keeps coming back to where it was a few steps ago. */
  private void merged() {
    List<String> names = each.stream().filter(Plausibility::zigzags).map(Track::animal).toList();
    if (!names.isEmpty()) {
      doubts.add(
          "The fixes of %s keep going to and fro between places. If several animals share one name, set the column that tells them apart with columns: {id: NAME}."
              .formatted(Words.names(names)));
    }
  }

  private static boolean zigzags(Track track) {
    int returns = 0;
    for (int k = 2; k < track.size(); k++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int j = Math.max(0, k - 6); j < k - 1; j++) {
        nearest = Math.min(nearest, track.distance(j, k));
      }
      returns += 5 * nearest < track.distance(k - 1, k) ? 1 : 0;
    }
    return track.size() >= FEWEST_TO_JUDGE && returns > 0.6 * track.size();
  }

  private void singleFixes() {
    List<String> single = each.stream().filter(t -> t.size() == 1).map(Track::animal).toList();
    if (single.size() == each.size() && single.size() > 2) {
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
    for (int i = 0; i < each.size(); i++) {
      for (Track other : each.subList(i + 1, each.size())) {
        Track one = each.get(i);
        if ((one.end() < other.start() || other.end() < one.start()) && count++ < 5) {
          pairs.add(Quotes.quoted(one.animal()) + " with " + Quotes.quoted(other.animal()));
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
    Map<String, List<String>> spellings = new TreeMap<>();
    for (String name : fixes.animals()) {
      String key = name.toLowerCase(Locale.ROOT).replaceAll("\\s|^0+(?=\\d+$)|(?<=\\d)\\.0$", "");
      spellings.computeIfAbsent(key, unused -> new ArrayList<>()).add(name);
    }
    for (List<String> names : spellings.values()) {
      if (names.size() > 1) {
        doubts.add(
            Words.names(names)
                + " are taken as different animals. If they are one, spell it one way.");
      }
    }
  }

  private void sharedTimes() {
    int shared = Overview.sharedTimes(each);
    if (4 * shared > fixes.size()) {
      doubts.add(
          "%s of %d repeat the time of another fix of the same animal. The times may have lost their seconds or hours, or the file may hold more animals than its id column tells apart."
              .formatted(Plural.count(shared, "fix"), fixes.size()));
    }
  }

  private void distortion() {
    int far =
        IntStream.range(0, fixes.size())
            .filter(k -> !tracks.wild().contains(k))
            .boxed()
            .max(Comparator.comparingDouble(this::radius))
            .orElseThrow();
    double stretch = tracks.plane().stretch(fixes.x()[far], fixes.y()[far]);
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
