package pcc.network;

import java.util.List;
import java.util.random.RandomGenerator;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.data.Learner;
import pcc.api.data.PreliminaryFit;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;

/**
 * w_ij = ceiling · exp(−d_ij / reach), for the distance d between two animals in each cell, which
 * is taken from preliminary fits.
 */
public final class Proximity implements NetworkPrior, Learner {
  /** The distance over which a tie falls by a factor of e. */
  public static final Parameter REACH =
      Parameter.estimated(
          "reach",
          Domain.POSITIVE,
          Unit.LENGTH,
          "The distance over which a tie falls to 37% of its ceiling.",
          scales -> new Prior.LogNormal(0.05 * scales.length(), 2));

  /** The tie at no distance. */
  public static final Parameter CEILING =
      Parameter.estimated(
          "ceiling",
          Domain.FRACTION,
          Unit.NONE,
          "The tie between two animals at the same place.",
          scales -> new Prior.Beta(2, 2));

  /** For the service loader. */
  public Proximity() {}

  @Override
  public String name() {
    return "proximity";
  }

  @Override
  public String description() {
    return "Ties that fade with the distance between two animals, as a preliminary fit shows it."
        + " They are quick to fit, and show nearness, not a bond.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(REACH, CEILING);
  }

  @Override
  public Network forGroup(Group group, Values options) {
    return new ProximityTies(options.data().cells(), group.animals());
  }

  @Override
  public int rounds(Values options) {
    return 3;
  }

  @Override
  public double[] learn(PreliminaryFit fit, Values values) {
    return PairDistances.from(fit, values.data());
  }

  @Override
  public double[] redraw(Values values, RandomGenerator random) {
    return WanderingDistances.draw(values.learnt(), values.data(), random);
  }

  @Override
  public String caveat(Values options) {
    return "Ties were taken from the distances between the same fixes that were then fitted. Such a"
        + " tie shows nearness, not a bond.";
  }
}
