package pcc.network;

import pcc.api.Values;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;

/** No ties. */
public final class EmptyNetwork implements NetworkPrior {
  /** For the service loader. */
  public EmptyNetwork() {}

  @Override
  public String name() {
    return "empty";
  }

  @Override
  public String description() {
    return "No ties: every animal moves alone.";
  }

  @Override
  public Network forGroup(Group group, Values options) {
    return new Network() {
      @Override
      public double tie(int i, int j, double time, Values values, double[] latent) {
        return 0;
      }

      @Override
      public boolean isEmpty() {
        return true;
      }
    };
  }
}
