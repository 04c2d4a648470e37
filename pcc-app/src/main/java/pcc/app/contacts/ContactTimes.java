package pcc.app.contacts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.Wording;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Points;

/** The times at which contacts are judged, and which of them each animal was tracked through. */
public final class ContactTimes {
  /** The default step is lengthened to keep to this many positions. */
  private static final int DEFAULT_POINTS = 100_000;

  private final double[] times;

  /** Animal i is tracked from time from[i] up to to[i], which are its points from offset[i]. */
  private final int[] from;

  private final int[] to;
  private final int[] offset;
  private final List<Pair> pairs;

  /**
   * Takes increasing times, and refuses them if no two animals were tracked at any.
   *
   * @param fixes those of the tracks' fixes that show when an animal was tracked
   */
  ContactTimes(Tracks tracks, Fixes fixes, double[] times) {
    int animals = fixes.animals().size();
    if (animals < 2) {
      throw new BadInputException("contacts need two animals or more, and this run has only one");
    }
    this.times = times;
    from = new int[animals];
    to = new int[animals];
    offset = new int[animals + 1];
    // An even step that divides the span may pass the last fix by a rounding error.
    double slack = 1e-12 * fixes.group().span();
    for (int i = 0; i < animals; i++) {
      Span span = Span.tracked(fixes, i);
      from[i] = (int) Arrays.stream(times).filter(time -> time < span.from() - slack).count();
      to[i] = (int) Arrays.stream(times).filter(time -> time <= span.to() + slack).count();
      offset[i + 1] = offset[i] + Math.max(0, to[i] - from[i]);
    }
    pairs = Pair.among(animals).stream().filter(pair -> count(pair) > 0).toList();
    if (pairs.isEmpty()) {
      throw new BadInputException(
          "no two animals were tracked at any of these times. The fixes run %s; 'pcc check' gives each animal's part"
              .formatted(new Wording(tracks).span(Span.of(fixes))));
    }
  }

  /** Returns the median time between an animal's fixes, made round if times are dates. */
  public static double defaultStep(Tracks tracks) {
    Fixes fixes = tracks.wild().timely();
    double[] steps =
        IntStream.range(0, fixes.animals().size())
            .mapToObj(animal -> Span.fixTimes(fixes, animal))
            .flatMapToDouble(t -> IntStream.range(1, t.length).mapToDouble(k -> t[k] - t[k - 1]))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    double usual = steps.length == 0 ? fixes.group().span() : steps[steps.length / 2];
    if (tracks.clock().isDated() && usual > 0.95 / 3600) {
      double unit = usual > 1.9 ? 1 : usual > 1.9 / 60 ? 1.0 / 60 : 1.0 / 3600;
      usual = unit * Math.rint(usual / unit);
    }
    return usual * Math.max(1, Math.ceil(Arrays.stream(steps).sum() / usual / DEFAULT_POINTS));
  }

  public int size() {
    return times.length;
  }

  public double time(int t) {
    return times[t];
  }

  /** Returns the pairs that share any of the times. */
  List<Pair> pairs() {
    return pairs;
  }

  boolean isTracked(int animal, int t) {
    return t >= from[animal] && t < to[animal];
  }

  /** Returns the first time at which both were tracked. */
  int start(Pair pair) {
    return Math.max(from[pair.first()], from[pair.second()]);
  }

  /** Returns the number of times at which both were tracked, which follow each other. */
  int count(Pair pair) {
    return Math.max(0, Math.min(to[pair.first()], to[pair.second()]) - start(pair));
  }

  /** Returns where a tracked animal stands among the {@link #points}. Its next time follows it. */
  int point(int animal, int t) {
    return offset[animal] + t - from[animal];
  }

  Points points() {
    int[] animal = new int[offset[from.length]];
    double[] time = new double[animal.length];
    for (int i = 0; i < from.length; i++) {
      for (int t = from[i]; t < to[i]; t++) {
        animal[point(i, t)] = i;
        time[point(i, t)] = times[t];
      }
    }
    return new Points(animal, time);
  }
}
