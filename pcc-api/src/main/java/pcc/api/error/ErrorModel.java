package pcc.api.error;

import java.util.List;
import java.util.Map;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Plugin;
import pcc.api.Setting;
import pcc.api.Values;

/** A model of measurement error. It gives covariances; the framework adds heavy tails. */
public interface ErrorModel extends Plugin {
  /** Student-t degrees of freedom, infinite for normal errors. */
  Option<Double> TAILS =
      Option.numberOrWord(
              "tails",
              Domain.POSITIVE,
              Map.of("normal", Double.POSITIVE_INFINITY),
              "Student-t degrees of freedom, such as 4, to withstand outliers; or normal.")
          .withDefault(Double.POSITIVE_INFINITY);

  @Override
  default List<Setting> standardSettings() {
    return List.of(TAILS);
  }

  /**
   * Sets the model up for these fixes. Read only options from {@code values} here: parameters
   * change from draw to draw.
   *
   * @throws pcc.api.BadInputException if the fixes lack something that the model needs
   */
  FixErrors forFixes(List<Accuracy> fixes, Values values);
}
