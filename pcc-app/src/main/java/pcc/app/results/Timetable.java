package pcc.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.app.tracks.Span;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Points;

/** When each animal was tracked, and so at which times findings and figures need the paths. */
final class Timetable {
  static final int OVERVIEW_STEPS = 500;

  private final List<Span> tracked;

  /** The tracked time as spans that do not overlap, in order. */
  private final List<Span> seasons;

  private final double step;

  Timetable(Fixes fixes) {
    tracked = Span.trackedEach(fixes);
    seasons = Span.merged(tracked.stream().filter(span -> span.length() >= 0).toList());
    step = seasons.stream().mapToDouble(Span::length).sum() / OVERVIEW_STEPS;
  }

  Span tracked(int animal) {
    return tracked.get(animal);
  }

  /**
   * Returns about 500 times that skip those when no animal was tracked, for each animal that was.
   */
  Points overview() {
    double[] times = seasons.stream().flatMapToDouble(this::evenTimes).toArray();
    int[] kept =
        IntStream.range(0, tracked.size() * times.length)
            .filter(k -> tracked.get(k / times.length).contains(times[k % times.length]))
            .toArray();
    return new Points(
        Arrays.stream(kept).map(k -> k / times.length).toArray(),
        Arrays.stream(kept).mapToDouble(k -> times[k % times.length]).toArray());
  }

  private DoubleStream evenTimes(Span season) {
    int steps = season.length() > 0 ? (int) Math.max(1, Math.rint(season.length() / step)) : 0;
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> k == steps ? season.to() : season.from() + season.length() * k / steps);
  }

  /**
   * Tells whether increasing times cover the tracks with no gap much longer than their usual one.
   */
  boolean isRegular(double[] times) {
    if (times.length < 3) {
      return false;
    }
    double[] steps =
        IntStream.range(1, times.length).mapToDouble(k -> times[k] - times[k - 1]).toArray();
    return covers(
        times, Math.min(1.5 * Interval95.aboutMedian(steps).centre(), step * OVERVIEW_STEPS / 2));
  }

  /**
   * Tells whether points are about as fine as the overview, at shared times, and can serve as it.
   */
  boolean servesAsOverview(Points points) {
    double[] times = points.distinctTimes();
    return times.length <= 3 * OVERVIEW_STEPS
        && covers(times, 2 * step)
        && IntStream.range(0, tracked.size()).allMatch(animal -> hasAll(points, animal, times));
  }

  /** Tells whether an animal has one point at each of the times at which it was tracked. */
  private boolean hasAll(Points points, int animal, double[] times) {
    Span span = tracked.get(animal);
    return Arrays.equals(
        Arrays.stream(points.of(animal))
            .mapToDouble(k -> points.time()[k])
            .filter(span::contains)
            .toArray(),
        Arrays.stream(times).filter(span::contains).toArray());
  }

  private boolean covers(double[] times, double longestGap) {
    return seasons.stream().allMatch(season -> season.longestGap(times).length() <= longestGap);
  }
}
