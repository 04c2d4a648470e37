package pcc.api;

/**
 * A physical dimension: length to one power, times time to another.
 *
 * @param length the power of length
 * @param time the power of time
 */
public record Unit(int length, int time) {
  /** A pure number. */
  public static final Unit NONE = new Unit(0, 0);

  /** A duration. */
  public static final Unit TIME = new Unit(0, 1);

  /** A distance. */
  public static final Unit LENGTH = new Unit(1, 0);

  /** A squared distance, such as the variance of a position. */
  public static final Unit AREA = new Unit(2, 0);
}
