package pcc.network;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;

/** One tie for every pair at all times. */
public final class ConstantNetwork implements NetworkPrior {
  /** The tie. */
  public static final Parameter WEIGHT =
      Parameter.estimated(
          "weight",
          Domain.FRACTION,
          Unit.NONE,
          "The tie between any two animals.",
          scales -> new Prior.Uniform(0, 1));

  /** For the service loader. */
  public ConstantNetwork() {}

  @Override
  public String name() {
    return "constant";
  }

  @Override
  public String description() {
    return "One tie for every pair at all times.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(WEIGHT);
  }

  @Override
  public Network forGroup(Group group, Values options) {
    return (i, j, time, values, latent) -> values.get(WEIGHT);
  }
}
