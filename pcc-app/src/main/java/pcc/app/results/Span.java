package pcc.app.results;

import java.util.Arrays;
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
    var times = Arrays.stream(fixTimes(fixes, animal)).summaryStatistics();
    return new Span(times.getMin(), times.getMax());
  }

  /** Returns the time from the group's first fix to its last. */
  public static Span of(Fixes fixes) {
    return new Span(fixes.time()[0], fixes.time()[fixes.size() - 1]);
  }

  public double length() {
    return to - from;
  }

  public boolean contains(double time) {
    return time >= from && time <= to;
  }

  Span overlap(Span other) {
    return new Span(Math.max(from, other.from), Math.min(to, other.to));
  }

  /** Returns even times from one end to the other. */
  double[] evenTimes(int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> k == count - 1 ? to : from + length() * k / (count - 1))
        .distinct()
        .toArray();
  }

  /** Returns the longest part that has none of these increasing times inside it. */
  Span longestGap(double[] times) {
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
