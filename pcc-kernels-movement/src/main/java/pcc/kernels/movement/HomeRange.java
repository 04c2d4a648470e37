package pcc.kernels.movement;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Option;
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

  /** Whether the animals differ in their timescales. */
  public static final Option<String> INDIVIDUAL =
      Option.choice(
              "individual", List.of("true", "false"), "Whether each animal has its own timescale.")
          .withDefault("false");

  /** Each animal's timescale, as a multiple of the typical one. */
  public static final Parameter FACTOR =
      Parameter.estimated(
              "factor",
              Domain.POSITIVE,
              Unit.NONE,
              "With 'individual', each animal's timescale as a multiple of the typical one.",
              scales -> new Prior.LogNormal(1, 1))
          .forEach(options -> isIndividual(options) ? options.data().animals() : List.of());

  private static boolean isIndividual(Values options) {
    return Boolean.parseBoolean(options.get(INDIVIDUAL));
  }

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
    return List.of(TIMESCALE, INDIVIDUAL, FACTOR);
  }

  @Override
  public Filter filter(Values values) {
    return decay(values.get(TIMESCALE));
  }

  @Override
  public boolean differsByAnimal(Values values) {
    return isIndividual(values);
  }

  @Override
  public Filter filter(int animal, Values values) {
    return decay(values.get(TIMESCALE) * (isIndividual(values) ? values.get(FACTOR, animal) : 1));
  }

  private static Filter decay(double timescale) {
    return new Filter(new double[][] {{-1 / timescale}}, new double[] {1}, new double[] {1});
  }
}
