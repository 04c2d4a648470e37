package pcc.mcmc.model.error;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.data.Covariate;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;

/** A circular error of variance · DOP² for each coordinate, from a GPS's dilution of precision. */
public final class DopError implements ErrorModel {
  /** Where the dilution is. Horizontal dilution comes first, since height is not modelled. */
  public static final Option<Covariate> COLUMN =
      Option.column(
          "column",
          List.of("hdop", "gps:hdop", "dop", "gps:dop", "pdop"),
          "The column of the track file that holds each fix's HDOP or DOP.");

  /** The error variance of a fix whose dilution is 1. */
  public static final Parameter VARIANCE =
      Parameter.estimated(
          "variance",
          Domain.POSITIVE,
          Unit.AREA,
          "The error variance of each coordinate at a DOP of 1.",
          scales -> GaussianError.VARIANCE.defaultPrior(scales).orElseThrow());

  /** For the service loader. */
  public DopError() {}

  @Override
  public String name() {
    return "dop";
  }

  @Override
  public String description() {
    return "A standard deviation in proportion to each fix's HDOP or DOP.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(COLUMN, VARIANCE);
  }

  @Override
  public FixErrors forFixes(List<Accuracy> fixes, Values options) {
    Covariate column = options.get(COLUMN);
    double[] squares = new double[3 * fixes.size()];
    for (int k = 0; k < fixes.size(); k++) {
      double dop = column.number(k);
      if (dop <= 0) {
        throw column.refuse(
            k,
            "is not above 0, so it is no dilution of precision. Some collars write that when they"
                + " have none; fill it in, remove such rows, or set 'error: gaussian'");
      }
      squares[3 * k] = dop * dop;
      squares[3 * k + 2] = dop * dop;
    }
    return new ScaledErrors(squares, VARIANCE);
  }
}
