package pcc.app.results;

import pcc.app.geo.Plane;
import pcc.app.geo.Position;

/**
 * The posterior of one position, on the model's plane.
 *
 * @param radius95 the radius of the circle about the mean that holds 95% of the posterior
 */
public record Estimate(
    double x, double y, double varianceX, double covariance, double varianceY, double radius95) {
  /** A mean in the user's coordinates, with its standard deviations across and along north. */
  public record Mapped(Position place, double sdEast, double sdNorth) {}

  /** Returns this estimate as the user's map has it. */
  public Mapped on(Plane plane) {
    double north = plane.northBearing(x, y);
    return new Mapped(plane.fromPlane(x, y), sd(north + 90), sd(north));
  }

  /** Returns the standard deviation along a bearing, in degrees clockwise from the y axis. */
  public double sd(double bearing) {
    double u = Math.sin(Math.toRadians(bearing));
    double v = Math.cos(Math.toRadians(bearing));
    return Math.sqrt(Math.max(0, u * u * varianceX + 2 * u * v * covariance + v * v * varianceY));
  }

  /** Returns how far a position is from the mean. */
  public double distanceTo(double otherX, double otherY) {
    return Math.hypot(otherX - x, otherY - y);
  }
}
