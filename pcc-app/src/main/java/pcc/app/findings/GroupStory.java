package pcc.app.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import pcc.app.results.FixDistances;
import pcc.app.results.Groups;
import pcc.app.results.Results;
import pcc.app.results.TieSource;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;

/** The clusters of a fit and its groups over time, in a few sentences however many animals. */
final class GroupStory {
  private static final int CLUSTERS_DESCRIBED = 6;
  private static final int ANIMALS_NAMED = 8;

  private final Results results;
  private final Groups groups;
  private final Wording words;

  GroupStory(Results results) {
    this.results = results;
    groups = results.groups();
    words = new Wording(results.tracks());
  }

  /** Returns the sentences, given that there is a cluster. */
  List<String> sentences() {
    List<List<Integer>> clusters = groups.clusters();
    List<Integer> members = clusters.stream().flatMap(List::stream).toList();
    int animals = results.animals().size();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "%s %d animals fall into %s, whose members were often in one group: joined by %s, directly or through others."
            .formatted(
                members.size() == animals ? "The" : members.size() + " of the",
                animals,
                Plural.count(clusters.size(), "cluster"),
                TieSource.of(results.model()) == TieSource.LEARNT ? "nearness" : "strong ties"));
    int described = Math.min(CLUSTERS_DESCRIBED, clusters.size());
    for (int k = 0; k < described; k++) {
      sentences.add("Cluster " + (k + 1) + ": " + describe(clusters.get(k)));
    }
    if (clusters.size() > described) {
      List<List<Integer>> rest = clusters.subList(described, clusters.size());
      sentences.add(
          "In %s: %s."
              .formatted(
                  Plural.count(rest.size(), "more cluster"),
                  names(results, rest.stream().flatMap(List::stream).toList())));
    }
    if (members.size() < animals) {
      List<Integer> rest =
          IntStream.range(0, animals).boxed().filter(k -> !members.contains(k)).toList();
      sentences.add("In no cluster: " + names(results, rest) + ".");
    }
    sentences.add(overTime());
    return sentences;
  }

  private String describe(List<Integer> cluster) {
    List<Pair> pairs =
        Pair.among(cluster.size()).stream()
            .map(pair -> new Pair(cluster.get(pair.first()), cluster.get(pair.second())))
            .toList();
    OptionalDouble distance =
        new FixDistances(results.tracks().data()).median(pairs, groups::areTogether);
    return "%s; %s %d%% of the time%s."
        .formatted(
            names(results, cluster),
            cluster.size() == 2 ? "in one group" : "pairs in one group",
            Math.round(100 * groups.share(pairs)),
            distance.isPresent()
                ? ", typically " + words.length(distance.getAsDouble()) + " apart"
                : "");
  }

  private String overTime() {
    double[] times = groups.times();
    int animals = results.animals().size();
    int[][] sizes = new int[times.length][animals];
    for (int animal = 0; animal < animals; animal++) {
      int[] labels = groups.labels(animal);
      for (int t = 0; t < times.length; t++) {
        if (labels[t] != Groups.UNTRACKED) {
          sizes[t][labels[t]]++;
        }
      }
    }
    int[] counts = new int[times.length];
    int largest = 0;
    int when = 0;
    for (int t = 0; t < times.length; t++) {
      for (int size : sizes[t]) {
        counts[t] += size > 1 ? 1 : 0;
        if (size > largest) {
          largest = size;
          when = t;
        }
      }
    }
    Arrays.sort(counts);
    return "The usual number of groups at one time was %d. The largest had %d animals, first at %s%s."
        .formatted(counts[counts.length / 2], largest, words.time(times[when]), words.zone());
  }

  /** Lists some animals, or the first of many. */
  static String names(Results results, List<Integer> some) {
    List<String> names = some.stream().map(results.animals()::get).toList();
    boolean all = names.size() <= ANIMALS_NAMED;
    int listed = all ? names.size() - 1 : ANIMALS_NAMED - 2;
    return listed == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, listed))
            + " and "
            + (all ? names.get(listed) : (names.size() - listed) + " more");
  }
}
