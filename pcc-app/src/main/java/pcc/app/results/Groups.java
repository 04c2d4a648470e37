package pcc.app.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;

/**
 * Who was with whom. Two animals are linked during a lasting spell of a strong tie, a group is the
 * animals that chains of links join at one time, and a cluster is those that often shared a group.
 */
public final class Groups {
  private static final double STRONG = 0.5;

  /** A learnt tie has a ceiling of its own, so it is strong at this share of the greatest. */
  private static final double SHARE_OF_GREATEST = 0.25;

  private static final double WEAKEST = 0.05;

  /** A spell shorter than this share of the pair's shared time is not worth a mention. */
  private static final double BRIEF = 0.02;

  /** The share of their time that the two parts of a cluster spent in one group, at least. */
  private static final double OFTEN = 0.25;

  /** The label of an animal at a time when it was not tracked. */
  public static final int UNTRACKED = -1;

  private final Results results;
  private final int animals;
  private final boolean learnt;
  private final double[] times;
  private final double strong;
  private final List<List<Span>> spells = new ArrayList<>();

  /** By animal and time, the first animal of its group. */
  private final int[][] labels;

  /** By pair, the number of times at which both were tracked, and at which they shared a group. */
  private final int[] shared;

  private final int[] together;
  private final Clustering clustering;

  Groups(Results results) {
    this.results = results;
    animals = results.animals().size();
    learnt = TieSource.of(results.model()) == TieSource.LEARNT;
    List<PairSeries> ties = results.overviewTies();
    times = ties.isEmpty() ? new double[0] : ties.get(0).times();
    strong = learnt ? Math.max(WEAKEST, SHARE_OF_GREATEST * greatest(ties)) : STRONG;
    // A learnt tie is unsure in every gap of a track, which is no sign that the two parted.
    double surely = learnt ? 0 : strong / 2;
    for (PairSeries tie : ties) {
      spells.add(spells(tie, at -> at.centre() >= strong && at.lower() >= surely));
    }
    labels = new int[animals][times.length];
    shared = new int[ties.size()];
    together = new int[ties.size()];
    List<Pair> pairs = Pair.among(animals);
    for (int t = 0; t < times.length; t++) {
      label(t, pairs);
    }
    clustering = Clustering.of(animals, pair -> share(List.of(pair)), pair -> shared[index(pair)]);
  }

  private double greatest(List<PairSeries> ties) {
    double greatest = 0;
    for (PairSeries tie : ties) {
      Span both = results.shared(tie.pair());
      for (int t = 0; t < times.length; t++) {
        greatest = Math.max(greatest, both.contains(times[t]) ? tie.values().get(t).centre() : 0);
      }
    }
    return greatest;
  }

  /**
   * Returns the spells in which something holds of a tie, while both were tracked. A learnt tie
   * flickers with the distance, so its spells run on through breaks that are brief.
   */
  private List<Span> spells(PairSeries tie, Predicate<Interval95> holds) {
    Span both = results.shared(tie.pair());
    double brief = BRIEF * both.length();
    List<Span> found = new ArrayList<>();
    int start = 0;
    int last = -1;
    int held = 0;
    for (int t = 0; t <= times.length; t++) {
      boolean over = t == times.length;
      if (over || (both.contains(times[t]) && holds.test(tie.values().get(t)))) {
        if (over || last < 0 || (t > last + 1 && !(learnt && times[t] - times[last] <= brief))) {
          if (2 * held > last - start + 1 && times[last] - times[start] > brief) {
            found.add(new Span(times[start], times[last]));
          }
          start = t;
          held = 0;
        }
        last = t;
        held++;
      }
    }
    return found;
  }

  private void label(int t, List<Pair> pairs) {
    List<Pair> links = new ArrayList<>();
    for (int p = 0; p < pairs.size(); p++) {
      if (areLinked(pairs.get(p), times[t])) {
        links.add(pairs.get(p));
      }
    }
    int[] first = Clustering.chains(animals, links);
    for (int animal = 0; animal < animals; animal++) {
      labels[animal][t] = results.tracked(animal).contains(times[t]) ? first[animal] : UNTRACKED;
    }
    for (int p = 0; p < pairs.size(); p++) {
      int one = labels[pairs.get(p).first()][t];
      int other = labels[pairs.get(p).second()][t];
      if (one != UNTRACKED && other != UNTRACKED) {
        shared[p]++;
        together[p] += one == other ? 1 : 0;
      }
    }
  }

  /** Returns a pair's place in {@link Pair#among}. */
  private int index(Pair pair) {
    return pair.first() * (2 * animals - pair.first() - 3) / 2 + pair.second() - 1;
  }

  /** Returns the least tie that counts as strong. */
  public double strong() {
    return strong;
  }

  /** Returns the spells in which a pair was linked. */
  public List<Span> spells(Pair pair) {
    return spells.get(index(pair));
  }

  /** Tells whether a time falls in one of those spells. */
  public boolean areLinked(Pair pair, double time) {
    for (Span spell : spells(pair)) {
      if (spell.contains(time)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the spells in which the interval of a pair's tie allows a strong one. */
  public List<Span> possibleSpells(Pair pair) {
    return spells(results.overviewTies().get(index(pair)), at -> at.upper() >= strong);
  }

  public double[] times() {
    return times.clone();
  }

  /** Returns an animal's group at each time, by its first member, or {@link #UNTRACKED}. */
  public int[] labels(int animal) {
    return labels[animal].clone();
  }

  /** Tells whether a pair was in one group at the nearest of the times. */
  public boolean areTogether(Pair pair, double time) {
    int found = Arrays.binarySearch(times, time);
    int t = Math.min(times.length - 1, found < 0 ? -found - 1 : found);
    if (t > 0 && time - times[t - 1] < times[t] - time) {
      t--;
    }
    return labels[pair.first()][t] != UNTRACKED
        && labels[pair.first()][t] == labels[pair.second()][t];
  }

  /** Returns the share of their shared time that some pairs spent in one group. */
  public double share(List<Pair> pairs) {
    double inGroup = 0;
    double tracked = 0;
    for (Pair pair : pairs) {
      inGroup += together[index(pair)];
      tracked += shared[index(pair)];
    }
    return inGroup / Math.max(1, tracked);
  }

  /** Returns the animals, with those that often shared a group side by side. */
  public List<Integer> order() {
    return clustering.order();
  }

  /** Returns the clusters, the largest first. */
  public List<List<Integer>> clusters() {
    return clustering.clusters(OFTEN);
  }
}
