package pcc.app.tracks;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import pcc.mcmc.model.Fixes;

/** A stretch of time with both its ends. It is empty if it ends before it starts. */
public record Span(double from, double to) {
  /** Returns the times of one animal's fixes, in order. */
  public static double[] fixTimes(Fixes fixes, int animal) {
    return IntStream.range(0, fixes.size())
        .filter(k -> fixes.animal()[k] == animal)
        .mapToDouble(k -> fixes.time()[k])
        .toArray();
  }

  /** Returns the time from an animal's first fix to its last. */
  public static Span tracked(Fixes fixes, int animal) {
    return trackedEach(fixes).get(animal);
  }

  /** Returns that span for every animal, in one pass. It is empty for one with no fix. */
  public static List<Span> trackedEach(Fixes fixes) {
    double[] first = new double[fixes.animals().size()];
    double[] last = new double[first.length];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    Arrays.fill(last, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < fixes.size(); k++) {
      int animal = fixes.animal()[k];
      first[animal] = Math.min(first[animal], fixes.time()[k]);
      last[animal] = fixes.time()[k];
    }
    return IntStream.range(0, first.length).mapToObj(a -> new Span(first[a], last[a])).toList();
  }

  /** Returns the time from the group's first fix to its last. */
  public static Span of(Fixes fixes) {
    return new Span(fixes.time()[0], fixes.time()[fixes.size() - 1]);
  }

  /** Returns the sum of their lengths. */
  public static double total(List<Span> spans) {
    return spans.stream().mapToDouble(Span::length).sum();
  }

  public double length() {
    return to - from;
  }

  public boolean contains(double time) {
    return time >= from && time <= to;
  }

  /** Tells whether this is far longer than the mean time between these fixes. */
  public boolean isSilenceAmong(double[] times) {
    return length() > 1.8 * (times[times.length - 1] - times[0]) / times.length;
  }

  /** Returns the same time as spans that do not overlap, in order. */
  public static List<Span> merged(List<Span> spans) {
    Deque<Span> merged = new ArrayDeque<>();
    for (Span span : spans.stream().sorted(Comparator.comparingDouble(Span::from)).toList()) {
      Span earlier =
          !merged.isEmpty() && merged.getLast().contains(span.from) ? merged.removeLast() : span;
      merged.add(new Span(earlier.from, Math.max(earlier.to, span.to)));
    }
    return List.copyOf(merged);
  }

  /** Returns the longest part that has none of these increasing times inside it. */
  public Span longestGap(double[] times) {
    Span longest = new Span(from, from);
    double previous = from;
    for (int k = 0; k <= times.length; k++) {
      double next = k == times.length ? to : Math.max(from, Math.min(to, times[k]));
      if (next - previous > longest.length()) {
        longest = new Span(previous, next);
      }
      previous = next;
    }
    return longest;
  }
}
