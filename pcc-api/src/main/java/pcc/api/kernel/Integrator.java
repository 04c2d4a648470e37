package pcc.api.kernel;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;

/**
 * A kernel that accumulates its input: y(t) = y₀ + ∫ x(τ) dτ from t₀ to t, where t₀ is the time of
 * the earliest fix and y₀ is normal with mean 0. The engines supply the integral.
 */
public non-sealed interface Integrator extends Kernel {
  /** The variance of y₀. */
  Parameter INITIAL_VARIANCE =
      Parameter.estimated(
          "initial-variance",
          Domain.NON_NEGATIVE,
          Unit.AREA,
          "The variance of each coordinate at the time of the earliest fix.",
          scales -> new Prior.LogNormal(scales.area(), 1.5));

  @Override
  default List<Setting> standardSettings() {
    return List.of(INITIAL_VARIANCE);
  }
}
