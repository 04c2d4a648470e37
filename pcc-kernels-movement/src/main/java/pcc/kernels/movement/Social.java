package pcc.kernels.movement;

import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Ties;

/**
 * y(t) = S(t) x(t), where S is the network with each row divided by its sum (Scharf, Hooten,
 * Johnson and Durban).
 */
public final class Social implements Mixer {

  @Override
  public String name() {
    return "social";
  }

  @Override
  public String description() {
    return "Draws each animal towards those it is tied to, by averaging their paths with its own.";
  }

  @Override
  public void row(int i, Ties ties, Values values, double[] row) {
    double share = 1 / ties.total(i);
    for (int j = 0; j < ties.animals(); j++) {
      row[j] = share * ties.weight(i, j);
    }
  }

  @Override
  public boolean readsOwnTiesOnly() {
    return true;
  }

  /** With f = Σ_j g_j S_ij, ∂f/∂w_ij = (g_j − f) / Σ_k w_ik. */
  @Override
  public void addGradient(
      int i,
      Ties ties,
      Values values,
      double[] rowGradient,
      double[] tieGradient,
      ParameterGradient gradient) {
    int animals = ties.animals();
    double share = 1 / ties.total(i);
    double mean = share * ties.weigh(i, rowGradient);
    for (int j = 0; j < animals; j++) {
      if (j != i) {
        tieGradient[i * animals + j] += share * (rowGradient[j] - mean);
      }
    }
  }
}
