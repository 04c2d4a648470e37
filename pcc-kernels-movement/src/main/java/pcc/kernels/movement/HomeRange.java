package pcc.kernels.movement;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.kernel.Stationary;

/**
 * y(t) = c + ∫ exp(−(t − τ) / timescale) x(τ) dτ, which turns white noise into an
 * Ornstein–Uhlenbeck position. After {@link Inertial} of smoothness 0 it is the OUF model of the R
 * package ctmm.
 */
public final class HomeRange implements Stationary {
  /** The time in which a displacement from the centre falls by a factor of e. */
  public static final Parameter TIMESCALE =
      Parameter.estimated(
          "timescale",
          Domain.POSITIVE,
          Unit.TIME,
          "The time that an animal takes to cross its range.",
          scales -> new Prior.LogNormal(0.05 * scales.time(), 1.5));

  @Override
  public String name() {
    return "home-range";
  }

  @Override
  public String description() {
    return "Takes the place of brownian, and keeps each animal about a centre of its own.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(TIMESCALE);
  }

  @Override
  public Filter filter(Values values) {
    double[][] drift = {{-1 / values.get(TIMESCALE)}};
    return new Filter(drift, new double[] {1}, new double[] {1});
  }
}
