package pcc.app.tracks;

import java.math.BigDecimal;
import java.nio.file.Path;
import pcc.api.error.Accuracy;
import pcc.app.geo.Position;

/**
 * A fix as its file has it, with no digit lost.
 *
 * @param time seconds since 1970 in UTC, or the file's own number
 * @param accuracy with directions from true north
 */
public record Fix(
    String animal, BigDecimal time, Position place, Accuracy accuracy, Path file, int line) {
  /** The error of a fix that reports none. */
  public static final Accuracy UNKNOWN = new Accuracy.Unknown();

  /** The location class of a GPS fix. */
  public static final char GPS = 'G';

  public Fix later(long seconds) {
    return new Fix(animal, time.add(BigDecimal.valueOf(seconds)), place, accuracy, file, line);
  }

  /** Returns the radius of a circle as wide as an error's widest direction, or 0. */
  public static double radius(Accuracy accuracy) {
    if (accuracy instanceof Accuracy.Ellipse ellipse) {
      return Math.max(ellipse.semiMajor(), ellipse.semiMinor());
    } else if (accuracy instanceof Accuracy.Deviations deviations) {
      return Math.sqrt(2) * Math.max(deviations.east(), deviations.north());
    }
    return accuracy instanceof Accuracy.Circle circle ? circle.radius() : 0;
  }
}
