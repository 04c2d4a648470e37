package pcc.app.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pcc.app.tracks.Pair;

/** Animals in nested clusters, by average linkage on a similarity from 0 to 1. */
public final class Clustering {
  /**
   * A cluster.
   *
   * @param level the mean similarity between its two parts
   */
  private record Node(List<Integer> members, double level, List<Node> parts) {}

  private final double[][] similarities;

  /** The clusters that have nothing in common, the largest first. */
  private final List<Node> roots;

  private Clustering(
      int animals, ToDoubleFunction<Pair> similarity, ToDoubleFunction<Pair> weight) {
    similarities = new double[animals][animals];
    double[][] sums = new double[animals][animals];
    double[][] weights = new double[animals][animals];
    for (Pair pair : Pair.among(animals)) {
      int i = pair.first();
      int j = pair.second();
      double known = weight.applyAsDouble(pair);
      if (known > 0) {
        similarities[i][j] = similarities[j][i] = similarity.applyAsDouble(pair);
        weights[i][j] = weights[j][i] = known;
        sums[i][j] = sums[j][i] = known * similarities[i][j];
      }
    }
    roots = merged(sums, weights);
  }

  /**
   * Clusters some animals.
   *
   * @param weight how much a pair counts, such as its shared time; 0 if nothing is known of it
   */
  public static Clustering of(
      int animals, ToDoubleFunction<Pair> similarity, ToDoubleFunction<Pair> weight) {
    return new Clustering(animals, similarity, weight);
  }

  /** Returns, for each animal, the first of those that chains of these links join it to. */
  public static int[] chains(int animals, List<Pair> links) {
    int[] first = new int[animals];
    Arrays.setAll(first, animal -> animal);
    for (Pair link : links) {
      int kept = Math.min(first[link.first()], first[link.second()]);
      int lost = Math.max(first[link.first()], first[link.second()]);
      for (int animal = lost; kept < lost && animal < animals; animal++) {
        first[animal] = first[animal] == lost ? kept : first[animal];
      }
    }
    return first;
  }

  /** Merges the two most similar clusters while any are. Each has its first animal's row. */
  private List<Node> merged(double[][] sums, double[][] weights) {
    Node[] nodes = new Node[sums.length];
    List<Integer> open = new ArrayList<>();
    for (int animal = 0; animal < nodes.length; animal++) {
      nodes[animal] = new Node(List.of(animal), 1, List.of());
      open.add(animal);
    }
    while (true) {
      int kept = 0;
      int lost = 0;
      double best = 0;
      for (int i : open) {
        for (int j : open) {
          double mean = weights[i][j] > 0 ? sums[i][j] / weights[i][j] : 0;
          if (i < j && mean > best) {
            best = mean;
            kept = i;
            lost = j;
          }
        }
      }
      if (best == 0) {
        return open.stream()
            .map(first -> nodes[first])
            .sorted(Comparator.comparingInt(node -> -node.members.size()))
            .toList();
      }
      open.remove(Integer.valueOf(lost));
      for (int other : open) {
        sums[other][kept] = sums[kept][other] += sums[lost][other];
        weights[other][kept] = weights[kept][other] += weights[lost][other];
      }
      nodes[kept] = joined(nodes[kept], nodes[lost], best);
    }
  }

  /** Puts two clusters end to end, turned so that the ends that meet are the most similar. */
  private Node joined(Node first, Node second, double level) {
    List<Integer> best = List.of();
    double closest = -1;
    for (List<Integer> left : bothWays(first.members)) {
      for (List<Integer> right : bothWays(second.members)) {
        double across = similarities[left.get(left.size() - 1)][right.get(0)];
        if (across > closest) {
          closest = across;
          best = new ArrayList<>(left);
          best.addAll(right);
        }
      }
    }
    return new Node(best, level, List.of(first, second));
  }

  private static List<List<Integer>> bothWays(List<Integer> members) {
    List<Integer> reversed = new ArrayList<>(members);
    Collections.reverse(reversed);
    return List.of(members, reversed);
  }

  /** Returns all the animals, with those of every cluster side by side. */
  public List<Integer> order() {
    return roots.stream().flatMap(root -> root.members.stream()).toList();
  }

  /** Returns the clusters of two or more that hold together at a level, the largest first. */
  public List<List<Integer>> clusters(double level) {
    List<List<Integer>> clusters = new ArrayList<>();
    roots.forEach(root -> collect(root, level, clusters));
    clusters.sort(Comparator.comparingInt(members -> -members.size()));
    return clusters;
  }

  private static void collect(Node node, double level, List<List<Integer>> clusters) {
    if (node.level >= level && node.members.size() > 1) {
      clusters.add(node.members.stream().sorted().toList());
    } else {
      node.parts.forEach(part -> collect(part, level, clusters));
    }
  }
}
