package pcc.mcmc.model.error;

import java.util.List;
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

/** Each fix's own covariance, from the track file, times one scale. */
public final class ReportedError implements ErrorModel {
  /** The factor on every covariance. */
  public static final Parameter SCALE =
      Parameter.estimated(
          "scale",
          Domain.POSITIVE,
          Unit.NONE,
          "The factor by which the true error variances exceed the reported ones.",
          scales -> new Prior.LogNormal(1, 1));

  static final Option<Double> HEAVY_TAILS = TAILS.withDefault(4.0);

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
    return new ScaledErrors(covariances(Axes.of(fixes, name())), SCALE);
  }

  static double[] covariances(List<Axes> axes) {
    double[] covariances = new double[3 * axes.size()];
    for (int k = 0; k < axes.size(); k++) {
      axes.get(k).write(k, covariances);
    }
    return covariances;
  }
}
