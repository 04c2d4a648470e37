package org.example.kernels;

import java.util.List;
import pcc.api.*;
import pcc.api.data.Covariate;
import pcc.api.kernel.Scaler;

/** Speed follows a column z of the track file, as exp(effect · (z − mean) / sd). */
public final class Weather implements Scaler {
  private static final Option<Covariate> COLUMN =
      Option.column("column", List.of("temperature"), "The column that speed follows.");
  private static final Parameter EFFECT =
      Parameter.estimated(
          "effect",
          Domain.REAL,
          Unit.NONE,
          "The change in log speed for one standard deviation.",
          scales -> new Prior.Normal(0, 1));

  @Override
  public String name() {
    return "weather";
  }

  @Override
  public String description() {
    return "Lets speed follow the weather.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(COLUMN, EFFECT);
  }

  @Override
  public double factor(int animal, double time, Values values) {
    Covariate z = values.get(COLUMN);
    if (z.sd() == 0) {
      throw z.refuse(0, "is the same for every fix, so its effect cannot be estimated");
    }
    return Math.exp(values.get(EFFECT) * (z.numberAt(animal, time) - z.mean()) / z.sd());
  }
}
