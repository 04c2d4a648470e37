package pcc.app.tracks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.Scales;
import pcc.mcmc.model.Fixes;

/**
 * The few fixes that lie far from all the rest, in place or in time. They stay in the fit, but
 * defaults are taken from the others. Every yardstick is a quantile, which a few cannot move.
 */
public final class WildFixes {
  /** With fewer fixes than this, nothing is usual. */
  public static final int FEWEST_TO_JUDGE = 8;

  /**
   * A jump is √n / 2 long steps, within these bounds. From about there on, going and coming back
   * weighs as much in a fit as all the other steps of n fixes together.
   */
  private static final double LEAST_JUMP = 5;

  private static final double GREATEST_JUMP = 30;

  /** A track has come back once it is this many times nearer than it was. */
  private static final double BACK = 5;

  private static final int FEW = 10;

  private final Fixes fixes;
  private final BitSet misplaced = new BitSet();
  private final BitSet mistimed = new BitSet();

  /** A gap shorter than {@code night} may be a tag's daily rest. */
  WildFixes(Fixes fixes, double night) {
    this.fixes = fixes;
    if (fixes.size() >= FEWEST_TO_JUDGE) {
      findTimes(night);
      findPlaces();
    }
  }

  public boolean isEmpty() {
    return misplaced.isEmpty() && mistimed.isEmpty();
  }

  public boolean contains(int fix) {
    return misplaced.get(fix) || mistimed.get(fix);
  }

  /** Returns the indices of those far from their animal's track. */
  public int[] inPlace() {
    return misplaced.stream().toArray();
  }

  /** Returns the indices of those long before or after the rest. */
  public int[] inTime() {
    return mistimed.stream().toArray();
  }

  /** Returns the fixes that are not wild. */
  public Fixes others() {
    return isEmpty() ? fixes : fixes.keep(k -> !contains(k));
  }

  /** Returns the fixes whose times are not wild. */
  public Fixes timely() {
    return mistimed.isEmpty() ? fixes : fixes.keep(k -> !mistimed.get(k));
  }

  /** Returns the size of the data without the wild fixes. */
  public Scales scalesOfOthers() {
    return new Scales(timely().group().span(), others().scales().length());
  }

  /** Grows the middle half of the times outwards, until only a few lie beyond a wide gap. */
  private void findTimes(double night) {
    double[] time = fixes.time();
    int n = time.length;
    int first = n / 4;
    int last = n - 1 - first;
    double longestGap =
        IntStream.range(first, last).mapToDouble(k -> time[k + 1] - time[k]).max().orElseThrow();
    while (first > 0 || last < n - 1) {
      double before = first > 0 ? time[first] - time[first - 1] : Double.POSITIVE_INFINITY;
      double after = last < n - 1 ? time[last + 1] - time[last] : Double.POSITIVE_INFINITY;
      double gap = Math.min(before, after);
      double span = time[last] - time[first];
      boolean wide =
          longestGap > 0
              && gap > Math.max(span / 2, 3 * longestGap)
              && gap > Math.min(night, FEW * span);
      if (wide && areFew(0, first) && areFew(last + 1, n)) {
        markOutside(first, last);
        return;
      }

      if (wide ? !areFew(0, first) : before <= after) {
        longestGap = Math.max(longestGap, before);
        first--;
      } else {
        longestGap = Math.max(longestGap, after);
        last++;
      }
    }
  }

  /** An animal that has no fix inside was simply tracked at another time. */
  private void markOutside(int first, int last) {
    BitSet inside = new BitSet();
    IntStream.rangeClosed(first, last).forEach(k -> inside.set(fixes.animal()[k]));
    IntStream.concat(IntStream.range(0, first), IntStream.range(last + 1, fixes.size()))
        .filter(k -> inside.get(fixes.animal()[k]))
        .forEach(mistimed::set);
  }

  /** Tells whether a range of fixes holds no more than ten of any animal's, or 5% of them. */
  private boolean areFew(int from, int to) {
    int[] all = new int[fixes.animals().size()];
    int[] inside = new int[all.length];
    for (int k = 0; k < fixes.size(); k++) {
      all[fixes.animal()[k]]++;
      inside[fixes.animal()[k]] += k >= from && k < to ? 1 : 0;
    }
    return IntStream.range(0, all.length).allMatch(a -> inside[a] <= Math.max(FEW, all[a] / 20));
  }

  /** Where many fixes jump, that is the way of these animals or tags, and the bar is raised. */
  private void findPlaces() {
    List<Track> tracks = Track.split(fixes, k -> !mistimed.get(k));
    List<double[]> strides = tracks.stream().map(WildFixes::strides).toList();
    double common = longStride(strides.stream().flatMapToDouble(Arrays::stream), tracks.size());
    if (common == 0) {
      return;
    }
    double extent = Math.hypot(spread(fixes.x()), spread(fixes.y()));
    int most = Math.max(fixes.size() / 50, Math.min(fixes.size() / 3, FEW + 3 * tracks.size()));
    double jump = Math.min(GREATEST_JUMP, Math.max(LEAST_JUMP, Math.sqrt(fixes.size()) / 2));
    do {
      misplaced.clear();
      for (int a = 0; a < tracks.size(); a++) {
        double[] own = strides.get(a);
        double stride = own.length < 2 * FEW ? 0 : longStride(Arrays.stream(own), 1);
        new Walk(tracks.get(a), jump * Math.max(common, stride), extent).mark();
      }
      jump *= 2;
    } while (misplaced.cardinality() > most);
    tracks.forEach(this::markLateEnds);
  }

  /** Returns each step's length over the root of its time, as suits a random walk. */
  private static double[] strides(Track track) {
    double usual = track.usualStep();
    return IntStream.range(1, track.size())
        .mapToDouble(k -> stride(track, k - 1, k, usual))
        .toArray();
  }

  private static double stride(Track track, int j, int k, double usual) {
    double wait = Math.max(usual, Math.abs(track.time(k) - track.time(j)));
    return wait > 0 ? track.distance(j, k) / Math.sqrt(wait) : 0;
  }

  /** Returns the 95th percentile, or a lower one that leaves room for a few jumps in few steps. */
  private static double longStride(DoubleStream strides, int animals) {
    double[] sorted = strides.filter(stride -> stride > 0).sorted().toArray();
    int n = sorted.length;
    int above = Math.min(2 * n / 5, Math.max(n / 20, 2 * (FEW + animals)));
    return n < FEWEST_TO_JUDGE - 1 ? 0 : sorted[n - 1 - above];
  }

  private static double spread(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return sorted[sorted.length - 1 - sorted.length / 4] - sorted[sorted.length / 4];
  }

  /** A tag that was tested elsewhere, long before or after its track, does not lengthen it. */
  private void markLateEnds(Track track) {
    double[] good =
        IntStream.range(0, track.size())
            .filter(k -> !misplaced.get(track.index()[k]))
            .mapToDouble(track::time)
            .toArray();
    double margin = good.length < track.size() ? FEW * track.usualStep() : 0;
    for (int k = 0; k < track.size(); k++) {
      if (track.time(k) < good[0] - margin || track.time(k) > good[good.length - 1] + margin) {
        mistimed.set(track.index()[k]);
      }
    }
  }

  /** Follows one track outwards from its longest stretch without a jump, which is trusted. */
  private final class Walk {
    private final Track track;

    private final double jump;
    private final double extent;
    private final double usual;
    private final int longestRun;

    Walk(Track track, double jump, double extent) {
      this.track = track;
      this.jump = jump;
      this.extent = extent;
      usual = track.usualStep();
      longestRun = Math.max(FEW, track.size() / 50);
    }

    void mark() {
      int best = 0;
      int longest = 0;
      int start = 0;
      for (int k = 1; k <= track.size(); k++) {
        if (k == track.size() || jumps(k - 1, k)) {
          best = k - start > longest ? start : best;
          longest = Math.max(longest, k - start);
          start = k;
        }
      }
      follow(best, 1);
      follow(best, -1);
    }

    private boolean jumps(int from, int to) {
      return stride(track, from, to, usual) > jump;
    }

    private void follow(int start, int direction) {
      int trusted = start;
      int k = start + direction;
      while (holds(k)) {
        int run = jumps(trusted, k) ? wildRun(trusted, k, direction) : 0;
        trusted = run == 0 ? k : trusted;
        for (int j = 0; j < run; j++) {
          int fix = track.index()[k + j * direction];
          // A fix whose own error admits the jump misleads nobody.
          misplaced.set(
              fix,
              track.distance(trusted, k + j * direction)
                  > 3 * Fix.radius(fixes.accuracy().get(fix)));
        }
        k += Math.max(1, run) * direction;
      }
    }

    /**
     * Counts the fixes from a jump until the track comes back, or ends far from the whole group.
     */
    private int wildRun(int trusted, int first, int direction) {
      double away = Double.POSITIVE_INFINITY;
      for (int run = 1; run <= longestRun; run++) {
        int next = first + run * direction;
        away = Math.min(away, track.distance(trusted, next - direction));
        if (!holds(next)) {
          return away > BACK * extent ? run : 0;
        } else if (BACK * track.distance(trusted, next) < away) {
          return run;
        }
      }
      return 0;
    }

    private boolean holds(int k) {
      return k >= 0 && k < track.size();
    }
  }
}
