package pcc.kernels.movement;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.kernel.Scaler;

/** y_i(t) = factor_i · x_i(t): each animal has a speed of its own. */
public final class Speed implements Scaler {
  /** Each animal's speed, as a multiple of the typical one. */
  public static final Parameter FACTOR =
      Parameter.estimated(
              "factor",
              Domain.POSITIVE,
              Unit.NONE,
              "Each animal's speed, as a multiple of the typical one.",
              scales -> new Prior.LogNormal(1, 0.5))
          .forEachAnimal();

  @Override
  public String name() {
    return "speed";
  }

  @Override
  public String description() {
    return "Gives each animal a speed of its own, as a parameter. Write it before the smoother.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(FACTOR);
  }

  @Override
  public double factor(int animal, double time, Values values) {
    return values.get(FACTOR, animal);
  }
}
