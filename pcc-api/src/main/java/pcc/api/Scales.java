package pcc.api;

/**
 * The size of the data. Defaults are multiples of these, so that a change of units changes no
 * result.
 *
 * @param time the time from the first fix to the last
 * @param length the standard deviation of all coordinates about their centroid
 */
public record Scales(double time, double length) {
  /** Returns the square of the length scale. */
  public double area() {
    return length * length;
  }
}
