package pcc.mcmc.model.error;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;

/**
 * Each fix's own covariance, from the track file, times one scale. An Argos ellipse is the √2-sigma
 * contour, so a semi-axis a gives the variance a² / 2.
 */
public final class ReportedError implements ErrorModel {
  /** The factor on every covariance. */
  public static final Parameter SCALE =
      Parameter.estimated(
          "scale",
          Domain.POSITIVE,
          Unit.NONE,
          "The factor by which the true error variances exceed the reported ones.",
          scales -> new Prior.LogNormal(1, 1));

  private static final Option<Double> HEAVY_TAILS = TAILS.withDefault(4.0);

  /** Standard deviations of location classes, in units of 250 m. The ratios are aniMotum's. */
  private static final String CLASSES = "3210ABZG";

  private static final double CLASS_UNIT = 250;
  private static final double[] EAST = {1, 1.54, 3.72, 13.51, 23.9, 44.22, 44.22, 0.1};
  private static final double[] NORTH = {1, 1.29, 2.55, 14.99, 22.0, 32.53, 32.53, 0.1};

  /** For the service loader. */
  public ReportedError() {}

  @Override
  public String name() {
    return "reported";
  }

  @Override
  public String description() {
    return "Each fix's own error from the file: an ellipse, a radius, standard deviations or an"
        + " Argos class.";
  }

  @Override
  public List<Setting> standardSettings() {
    return List.of(HEAVY_TAILS);
  }

  @Override
  public List<Setting> settings() {
    return List.of(SCALE);
  }

  @Override
  public FixErrors forFixes(List<Accuracy> fixes, Values options) {
    long unknown = fixes.stream().filter(Accuracy.Unknown.class::isInstance).count();
    if (unknown > 0) {
      throw new BadInputException(
          "the error model 'reported' needs each fix's error, but "
              + unknown
              + " of "
              + fixes.size()
              + " fixes have none; give them an ellipse, radius, standard deviation"
              + " or Argos class, or set 'error: gaussian'");
    }
    double[] reported =
        fixes.stream().map(ReportedError::covariance).flatMapToDouble(Arrays::stream).toArray();
    boolean circular =
        IntStream.range(0, fixes.size())
            .allMatch(k -> reported[3 * k] == reported[3 * k + 2] && reported[3 * k + 1] == 0);
    return new FixErrors() {
      @Override
      public void covariances(Values values, double[] covariances) {
        double scale = values.get(SCALE);
        for (int e = 0; e < reported.length; e++) {
          covariances[e] = scale * reported[e];
        }
      }

      @Override
      public boolean isCircular() {
        return circular;
      }
    };
  }

  private static double[] covariance(Accuracy accuracy) {
    double root2 = Math.sqrt(2);
    if (accuracy instanceof Accuracy.Ellipse e) {
      return rotated(e.semiMajor() / root2, e.semiMinor() / root2, e.orientation());
    } else if (accuracy instanceof Accuracy.Circle c) {
      return rotated(c.radius() / root2, c.radius() / root2, 0);
    } else if (accuracy instanceof Accuracy.Deviations d) {
      return rotated(d.north(), d.east(), d.bearing());
    }
    Accuracy.LocationClass located = (Accuracy.LocationClass) accuracy;
    int index = CLASSES.indexOf(located.code());
    if (index < 0) {
      throw new BadInputException(
          "'" + located.code() + "' is not a location class; use one of 3, 2, 1, 0, A, B, Z or G");
    }
    return rotated(CLASS_UNIT * NORTH[index], CLASS_UNIT * EAST[index], located.bearing());
  }

  /** Standard deviations along (sin θ, cos θ) and across it. A circle stays exactly circular. */
  private static double[] rotated(double along, double across, double degrees) {
    double sin = Math.sin(Math.toRadians(degrees));
    double cos = Math.cos(Math.toRadians(degrees));
    double floor = across * across;
    double excess = along * along - floor;
    return new double[] {
      floor + excess * sin * sin, excess * sin * cos, floor + excess * cos * cos
    };
  }
}
