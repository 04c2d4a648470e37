package pcc.mcmc.model.error;

import java.util.List;
import pcc.api.BadInputException;
import pcc.api.error.Accuracy;

/**
 * One fix's reported error, as standard deviations along (sin θ, cos θ) and across it. An Argos
 * ellipse is the √2-sigma contour, so a semi-axis a gives the variance a² / 2.
 */
record Axes(double along, double across, double sin, double cos) {
  /** Standard deviations of location classes, in units of 250 m. The ratios are aniMotum's. */
  private static final String CLASSES = "3210ABZG";

  private static final double CLASS_UNIT = 250;
  private static final double[] EAST = {1, 1.54, 3.72, 13.51, 23.9, 44.22, 44.22, 0.1};
  private static final double[] NORTH = {1, 1.29, 2.55, 14.99, 22.0, 32.53, 32.53, 0.1};

  /** Returns each fix's axes, or refuses in the name of an error model if some have none. */
  static List<Axes> of(List<Accuracy> fixes, String model) {
    long unknown = fixes.stream().filter(Accuracy.Unknown.class::isInstance).count();
    if (unknown > 0) {
      throw new BadInputException(
          "the error model '"
              + model
              + "' needs each fix's error, but "
              + unknown
              + " of "
              + fixes.size()
              + " fixes have none; give them an ellipse, radius, standard deviation"
              + " or Argos class, or set 'error: gaussian'");
    }
    return fixes.stream().map(Axes::of).toList();
  }

  private static Axes of(Accuracy accuracy) {
    double root2 = Math.sqrt(2);
    if (accuracy instanceof Accuracy.Ellipse e) {
      return turned(e.semiMajor() / root2, e.semiMinor() / root2, e.orientation());
    } else if (accuracy instanceof Accuracy.Circle c) {
      return turned(c.radius() / root2, c.radius() / root2, 0);
    } else if (accuracy instanceof Accuracy.Deviations d) {
      return turned(d.north(), d.east(), d.bearing());
    }
    Accuracy.LocationClass located = (Accuracy.LocationClass) accuracy;
    int index = CLASSES.indexOf(located.code());
    if (index < 0) {
      throw new BadInputException(
          "'" + located.code() + "' is not a location class; use one of 3, 2, 1, 0, A, B, Z or G");
    }
    return turned(CLASS_UNIT * NORTH[index], CLASS_UNIT * EAST[index], located.bearing());
  }

  private static Axes turned(double along, double across, double degrees) {
    double angle = Math.toRadians(degrees);
    return new Axes(along, across, Math.sin(angle), Math.cos(angle));
  }

  boolean isCircle() {
    return along == across;
  }

  /**
   * Writes a fix's covariance, given its variance on each axis. A circle stays exactly circular.
   */
  void write(double varianceAlong, double varianceAcross, int fix, double[] covariances) {
    double excess = varianceAlong - varianceAcross;
    covariances[3 * fix] = varianceAcross + excess * sin * sin;
    covariances[3 * fix + 1] = excess * sin * cos;
    covariances[3 * fix + 2] = varianceAcross + excess * cos * cos;
  }

  /** Writes a fix's covariance as reported. */
  void write(int fix, double[] covariances) {
    write(along * along, across * across, fix, covariances);
  }
}
