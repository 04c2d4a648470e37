package pcc.app.geo;

/** Two coordinates, east first: x and y on the plane, or longitude and latitude in degrees. */
public record Position(double x, double y) {
  /** Tells whether these could be a longitude and a latitude. */
  public boolean couldBeDegrees() {
    return Math.abs(x) <= 360 && Math.abs(y) <= 90;
  }
}
