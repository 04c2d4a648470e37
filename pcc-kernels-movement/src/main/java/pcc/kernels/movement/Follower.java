package pcc.kernels.movement;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Ties;

/**
 * y_i(t) = (1 − w_iL(t)) x_i(t) + w_iL(t) x_L(t − lag) for every animal i but the leader L, who is
 * unchanged.
 */
public final class Follower implements GeneralKernel {
  /** The animal that the others follow. */
  public static final Option<Integer> LEADER =
      Option.animal("leader", "The animal that the others follow.");

  /** How long after the leader a follower passes the same place. */
  public static final Parameter LAG =
      Parameter.estimated(
          "lag",
          Domain.NON_NEGATIVE,
          Unit.TIME,
          "How long after the leader a follower passes the same place.",
          scales -> new Prior.LogNormal(0.003 * scales.time(), 2));

  @Override
  public String name() {
    return "follower";
  }

  @Override
  public String description() {
    return "Draws each animal towards where a leader was a while ago, by the strength of its tie to"
        + " that leader.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(LEADER, LAG);
  }

  @Override
  public void pointMasses(int i, double t, Ties ties, Values values, PointMasses masses) {
    int leader = values.get(LEADER);
    if (i == leader) {
      masses.add(i, t, 1);
    } else {
      masses.add(i, t, 1 - ties.weight(i, leader));
      masses.add(leader, t - values.get(LAG), ties.weight(i, leader));
    }
  }
}
