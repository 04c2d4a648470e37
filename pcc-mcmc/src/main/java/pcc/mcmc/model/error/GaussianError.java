package pcc.mcmc.model.error;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;

/** One circular error variance for all fixes. */
public final class GaussianError implements ErrorModel {
  /** The paper's σ²_s. */
  public static final Parameter VARIANCE =
      Parameter.estimated(
          "variance",
          Domain.POSITIVE,
          Unit.AREA,
          "The error variance of each coordinate.",
          scales -> new Prior.LogNormal(Math.exp(-6) * scales.area(), 3));

  /** For the service loader. */
  public GaussianError() {}

  @Override
  public String name() {
    return "gaussian";
  }

  @Override
  public String description() {
    return "One error variance for all fixes.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(VARIANCE);
  }

  @Override
  public FixErrors forFixes(List<Accuracy> fixes, Values options) {
    return new FixErrors() {
      @Override
      public void covariances(Values values, double[] covariances) {
        double variance = values.get(VARIANCE);
        for (int e = 0; e < covariances.length; e += 3) {
          covariances[e] = variance;
          covariances[e + 1] = 0;
          covariances[e + 2] = variance;
        }
      }

      @Override
      public boolean isCircular() {
        return true;
      }
    };
  }
}
