package pcc.api.kernel;

/**
 * A finite stretch of the real line.
 *
 * @param from its lower end
 * @param to its upper end
 */
public record Interval(double from, double to) {
  /** Checks that the ends are finite and in order. */
  public Interval {
    if (!Double.isFinite(to - from) || to <= from) {
      throw new IllegalArgumentException("not an interval: " + from + " to " + to);
    }
  }
}
