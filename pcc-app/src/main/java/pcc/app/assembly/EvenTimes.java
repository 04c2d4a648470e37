package pcc.app.assembly;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import pcc.api.BadInputException;
import pcc.app.tracks.Span;
import pcc.app.tracks.Tracks;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Points;

/**
 * Evenly spaced times for every animal. Animals whose tracks overlap, directly or through others,
 * share one grid from their first fix to their last, so a tag that ended a year before another
 * began is not predicted through that year. Starting at a fix lets the grid move with the clock.
 * Wild dates do not stretch it.
 */
final class EvenTimes {
  /** The most points at which paths are found, over all animals. */
  static final int MAX_POINTS = 1_000_000;

  private static final int DEFAULT_STEPS = 500;
  private static final double[] ROUND_SECONDS = {
    1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1200, 1800, 3600, 7200, 10_800, 14_400, 21_600,
    28_800, 43_200, 86_400
  };

  private final Tracks tracks;
  private final List<Span> spans;

  EvenTimes(Tracks tracks) {
    this.tracks = tracks;
    List<Span> own = ownSpans(tracks.wild().timely());
    List<Span> shared = Span.merged(own);
    this.spans =
        own.stream()
            .map(span -> shared.stream().filter(s -> s.to() >= span.to()).findFirst().orElseThrow())
            .toList();
  }

  /** Returns a step that gives about 500 times, and is round if times are dates. */
  double defaultStep() {
    double longest = spans.stream().mapToDouble(s -> s.to() - s.from()).max().orElseThrow();
    double step = (longest > 0 ? longest : tracks.fixes().group().span()) / DEFAULT_STEPS;
    if (!tracks.clock().isDated()) {
      return step;
    } else if (step > 24) {
      return 24 * Math.rint(step / 24);
    }
    return DoubleStream.of(ROUND_SECONDS)
        .mapToObj(seconds -> seconds / 3600)
        .min(Comparator.comparingDouble(round -> Math.abs(Math.log(round / step))))
        .orElseThrow();
  }

  /** Returns the points, by animal and then by time. */
  Points every(double step) {
    double total = spans.stream().mapToDouble(span -> times(span, step)).sum();
    if (total > MAX_POINTS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "a step of %s gives %,.0f points, and the limit is %,d; use a step above %s, or list"
                  + " the times that matter with 'at'",
              tracks.clock().formatDuration(step),
              total,
              MAX_POINTS,
              tracks.clock().formatDuration(1.01 * step * total / MAX_POINTS)));
    }
    int[] animal = new int[(int) total];
    double[] time = new double[animal.length];
    int point = 0;
    for (int i = 0; i < spans.size(); i++) {
      for (int k = 0; k < times(spans.get(i), step); k++) {
        animal[point] = i;
        time[point++] = spans.get(i).from() + k * step;
      }
    }
    return new Points(animal, time);
  }

  /** An animal with no fix, as when all are hidden, takes the span of the whole group. */
  private static List<Span> ownSpans(Fixes fixes) {
    return Span.trackedEach(fixes).stream()
        .map(span -> span.length() >= 0 ? span : Span.of(fixes))
        .toList();
  }

  /** Allows for rounding, so that a step that divides the span reaches its end. */
  private static double times(Span span, double step) {
    return Math.floor(span.length() / step + 1e-9) + 1;
  }
}
