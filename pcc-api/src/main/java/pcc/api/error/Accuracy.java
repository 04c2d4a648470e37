package pcc.api.error;

/** What a track file says of one fix's error. Lengths are in the model's unit. */
public sealed interface Accuracy {
  /** The file says nothing. */
  record Unknown() implements Accuracy {}

  /**
   * An Argos error ellipse.
   *
   * @param semiMajor the longer semi-axis
   * @param semiMinor the shorter semi-axis
   * @param orientation degrees clockwise from the model's y axis to the longer axis
   */
  record Ellipse(double semiMajor, double semiMinor, double orientation) implements Accuracy {}

  /**
   * An Argos error radius: that of the circle with the ellipse's area.
   *
   * @param radius the radius
   */
  record Circle(double radius) implements Accuracy {}

  /**
   * Standard deviations in two directions.
   *
   * @param east the one across north
   * @param north the one along north
   * @param bearing degrees clockwise from the model's y axis to north
   */
  record Deviations(double east, double north, double bearing) implements Accuracy {}

  /**
   * A location class, which implies an error in metres.
   *
   * @param code an Argos class (3, 2, 1, 0, A, B or Z), or G for GPS
   * @param bearing degrees clockwise from the model's y axis to north
   */
  record LocationClass(char code, double bearing) implements Accuracy {}
}
