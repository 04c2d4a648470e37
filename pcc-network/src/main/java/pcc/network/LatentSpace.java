package pcc.network;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;

/**
 * Each animal follows a smooth path in a latent space, and a tie falls with the distance d there: w
 * = exp(−d²) or exp(−d). Each latent coordinate is √baseline-variance · z₀ + √variance · Σ_k b_k(t)
 * z_k, with standard normal z and the basis of {@link Bumps}.
 *
 * <p>The prior of Scharf, Hooten, Johnson and Durban has two dimensions and no baseline.
 */
public final class LatentSpace implements NetworkPrior {
  /** The variance of the changing part of each coordinate. */
  public static final Parameter VARIANCE =
      Parameter.estimated(
          "variance",
          Domain.NON_NEGATIVE,
          Unit.NONE,
          "The variance of the changing part of each latent coordinate.",
          scales -> new Prior.LogNormal(0.16, 1.5));

  /** The variance of the lasting part of each coordinate. */
  public static final Parameter BASELINE_VARIANCE =
      Parameter.fixed(
          "baseline-variance",
          Domain.NON_NEGATIVE,
          Unit.NONE,
          "The variance of the lasting part, which keeps a tie alive where an animal is"
              + " unobserved.",
          0.5);

  /** The time over which ties change. */
  public static final Option<Double> TIMESCALE =
      Option.number("timescale", Domain.POSITIVE, Unit.TIME, "The time over which ties change.")
          .withScaledDefault(scales -> 0.15 * scales.time());

  /** The number of latent coordinates of each animal. */
  public static final Option<Integer> DIMENSIONS =
      Option.count(
              "dimensions",
              1,
              32,
              "The dimensions of the latent space. In fewer than four, latent paths cannot pass"
                  + " each other.")
          .withDefault(4);

  /** How a distance becomes a tie. */
  public static final Option<String> LINK =
      Option.choice(
          "link",
          List.of("gaussian", "exponential"),
          "The tie at latent distance d: exp(-d^2) for gaussian, exp(-d) for exponential.");

  /** For the service loader. */
  public LatentSpace() {}

  @Override
  public String name() {
    return "latent-space";
  }

  @Override
  public String description() {
    return "Animals drift smoothly in a latent space, and those near each other there are tied.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(VARIANCE, BASELINE_VARIANCE, TIMESCALE, DIMENSIONS, LINK);
  }

  @Override
  public Network forGroup(Group group, Values options) {
    return new LatentPaths(
        group.animals(),
        options.get(DIMENSIONS),
        Bumps.covering(group, options.get(TIMESCALE)),
        options.get(LINK).equals("gaussian"));
  }
}
