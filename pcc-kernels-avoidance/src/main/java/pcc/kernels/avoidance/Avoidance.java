package pcc.kernels.avoidance;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Ties;

/**
 * y(t) = x(t) + strength · (x(t) − S(t) x(t)), where S is the network with each row divided by its
 * sum. It keeps a pair's midpoint and widens their separation.
 */
public final class Avoidance implements Mixer {
  /** How far apart tied animals are pushed. */
  public static final Parameter STRENGTH =
      Parameter.fixed(
          "strength",
          Domain.NON_NEGATIVE,
          Unit.NONE,
          "How far tied animals are pushed apart. At 1, a fully tied pair's separation doubles.",
          1);

  @Override
  public String name() {
    return "avoidance";
  }

  @Override
  public String description() {
    return "Pushes each animal away from those it is tied to. It is linear, so it cannot forbid two"
        + " paths to cross.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(STRENGTH);
  }

  @Override
  public void row(int i, Ties ties, Values values, double[] row) {
    double strength = values.get(STRENGTH);
    double push = strength / ties.total(i);
    for (int j = 0; j < ties.animals(); j++) {
      row[j] = -push * ties.weight(i, j);
    }
    row[i] += 1 + strength;
  }

  @Override
  public boolean readsOwnTiesOnly() {
    return true;
  }

  /** With m = Σ_j g_j S_ij, the function is g_i + strength · (g_i − m). */
  @Override
  public void addGradient(
      int i,
      Ties ties,
      Values values,
      double[] rowGradient,
      double[] tieGradient,
      ParameterGradient gradient) {
    double share = 1 / ties.total(i);
    double mean = share * ties.weigh(i, rowGradient);
    gradient.add(STRENGTH, rowGradient[i] - mean);
    double push = values.get(STRENGTH) * share;
    for (int j = 0; j < ties.animals(); j++) {
      if (j != i) {
        tieGradient[i * ties.animals() + j] += push * (mean - rowGradient[j]);
      }
    }
  }
}
