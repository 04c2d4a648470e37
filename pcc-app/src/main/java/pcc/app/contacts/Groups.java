package pcc.app.contacts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pcc.app.results.Clustering;
import pcc.app.tracks.Pair;

/**
 * Who is with whom at each time, by chains of likely contacts. A group is its members: it has one
 * number whenever just those are together. Numbers count from 1, in order of first appearance.
 */
final class Groups {
  static final int UNTRACKED = -1;

  /** By animal, then by time. */
  private final int[][] numbers;

  private final List<BitSet> members = new ArrayList<>();

  Groups(int animals, ContactTimes times, List<PairContacts> pairs) {
    numbers = new int[animals][times.size()];
    Map<BitSet, Integer> known = new HashMap<>();
    for (int t = 0; t < times.size(); t++) {
      int[] chain = Clustering.chains(animals, links(pairs, t));
      BitSet[] linked = new BitSet[animals];
      Arrays.setAll(linked, i -> new BitSet());
      for (int i = 0; i < animals; i++) {
        linked[chain[i]].set(i);
      }
      for (int i = 0; i < animals; i++) {
        numbers[i][t] =
            times.isTracked(i, t) ? known.computeIfAbsent(linked[chain[i]], this::add) : UNTRACKED;
      }
    }
  }

  private static List<Pair> links(List<PairContacts> pairs, int t) {
    return pairs.stream()
        .filter(pair -> pair.probability(t) >= PairContacts.LIKELY)
        .map(PairContacts::pair)
        .toList();
  }

  private int add(BitSet group) {
    members.add(group);
    return members.size();
  }

  int of(int animal, int t) {
    return numbers[animal][t];
  }

  int size(int group) {
    return members.get(group - 1).cardinality();
  }
}
