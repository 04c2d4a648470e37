package pcc.app.contacts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pcc.app.results.Interval95;
import pcc.app.tracks.Pair;

/**
 * One pair's contacts: the probability at each time that they share, and the times of contact in
 * each joint draw. Times are indices into {@link ContactTimes}. A pair that never comes near takes
 * next to no memory.
 */
public final class PairContacts {
  /** Contacts that are less probable are not listed. */
  private static final double LISTED = 0.001;

  /** From here a contact counts towards a bout or a group. */
  static final double LIKELY = 0.5;

  /** A spell of contacts this probable may add up to a likely meeting, at an unknown moment. */
  private static final double POSSIBLE = 0.1;

  /** Probabilities are summed as whole numbers, so that the order of the threads has no effect. */
  private static final double ONE = 1 << 30;

  /**
   * A spell of contact, from its first time to its last.
   *
   * @param probability that of contact at one or more of its times
   * @param throughout that of contact at all of them
   */
  public record Bout(int first, int last, double probability, double throughout) {}

  private final Pair pair;
  private final int start;
  private final int count;
  private final int draws;
  private int[] sums = new int[0];

  /** Only the draws with any contact, in no particular order. Bit 0 is the first shared time. */
  private final List<BitSet> drawn = new ArrayList<>();

  PairContacts(Pair pair, ContactTimes times, int draws) {
    this.pair = pair;
    this.start = times.start(pair);
    this.count = times.count(pair);
    this.draws = draws;
  }

  /** Adds one state's part of the probability at a time. */
  synchronized void add(int t, double part) {
    if (sums.length == 0) {
      sums = new int[count];
    }
    sums[t - start] += (int) Math.round(ONE * part);
  }

  synchronized void addDraw(BitSet contacts) {
    if (!contacts.isEmpty()) {
      drawn.add(contacts);
    }
  }

  public Pair pair() {
    return pair;
  }

  /** Returns the first time at which both were tracked. */
  int start() {
    return start;
  }

  /** Returns the number of times at which both were tracked. */
  public int count() {
    return count;
  }

  /** Returns the probability of contact, which is 0 where either was not tracked. */
  public double probability(int t) {
    return t < start || t >= start + sums.length ? 0 : Math.min(1, sums[t - start] / ONE);
  }

  /** Returns the times at which a contact is probable enough to list. */
  public IntStream listed() {
    return IntStream.range(start, start + sums.length).filter(t -> probability(t) >= LISTED);
  }

  /**
   * Returns the mean share of the times in contact, with its interval over the draws. A contact so
   * rare that few draws have it would put the mean outside that, so it is widened to hold the mean.
   */
  public Interval95 association() {
    double mean = Math.min(1, Arrays.stream(sums).asLongStream().sum() / ONE / count);
    double[] shares = drawn.stream().mapToDouble(b -> b.cardinality() / (double) count).toArray();
    Interval95 spread = Interval95.aboutMedian(Arrays.copyOf(shares, draws));
    return new Interval95(mean, Math.min(mean, spread.lower()), Math.max(mean, spread.upper()));
  }

  /**
   * Returns the spells in which contact is likely at each time, and those in which it is only
   * possible at each, but likely at one or another.
   */
  public List<Bout> bouts() {
    List<Bout> bouts = new ArrayList<>();
    for (Bout possible : spells(start, start + sums.length - 1, POSSIBLE)) {
      List<Bout> likely = spells(possible.first, possible.last, LIKELY);
      bouts.addAll(likely.isEmpty() && possible.probability >= LIKELY ? List.of(possible) : likely);
    }
    return bouts;
  }

  private List<Bout> spells(int from, int to, double least) {
    List<Bout> spells = new ArrayList<>();
    int first = from;
    for (int t = from; t <= to + 1; t++) {
      if (t > to || probability(t) < least) {
        if (t > first) {
          spells.add(spell(first, t - 1));
        }
        first = t + 1;
      }
    }
    return spells;
  }

  /** The exact probabilities at single times bound what the draws can only estimate. */
  private Bout spell(int first, int last) {
    var exact =
        IntStream.rangeClosed(first, last).mapToDouble(this::probability).summaryStatistics();
    if (first == last) {
      return new Bout(first, last, exact.getMax(), exact.getMax());
    }
    double some = 0;
    double all = 0;
    for (BitSet contacts : drawn) {
      int next = contacts.nextSetBit(first - start);
      some += next >= 0 && next <= last - start ? 1 : 0;
      all += contacts.nextClearBit(first - start) > last - start ? 1 : 0;
    }
    return new Bout(
        first, last, Math.max(some / draws, exact.getMax()), Math.min(all / draws, exact.getMin()));
  }
}
