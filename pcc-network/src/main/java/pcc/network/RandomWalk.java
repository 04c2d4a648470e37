package pcc.network;

import java.util.List;
import pcc.api.BadInputException;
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
 * The tie of a pair that can join and part abruptly. Its logit is 4 z₀ plus a Gaussian random walk
 * of equal steps, linear within a step and with zero mean over time.
 */
public final class RandomWalk implements NetworkPrior {
  /** The variance of each step. */
  public static final Parameter VARIANCE =
      Parameter.estimated(
          "variance",
          Domain.POSITIVE,
          Unit.NONE,
          "The variance of each step of the tie's logit.",
          scales -> new Prior.LogNormal(0.25, 1.5));

  /** The number of steps. */
  public static final Option<Integer> STEPS =
      Option.count("steps", 1, 2000, "The number of equal steps from the first fix to the last.")
          .withDefault(40);

  /** For the service loader. */
  public RandomWalk() {}

  @Override
  public String name() {
    return "random-walk";
  }

  @Override
  public String description() {
    return "The logit of the tie is a random walk, so a pair can join and part abruptly. For two"
        + " animals only.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(VARIANCE, STEPS);
  }

  @Override
  public Network forGroup(Group group, Values options) {
    if (group.animals() != 2) {
      throw new BadInputException(
          "the network 'random-walk' is for two animals, and there are "
              + group.animals()
              + "; use 'latent-space', or choose two with 'animals'");
    }
    return new WalkingTie(group, options.get(STEPS));
  }
}
