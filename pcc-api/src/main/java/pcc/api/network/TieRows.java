package pcc.api.network;

import pcc.api.ParameterGradient;
import pcc.api.Values;

/**
 * Rows of the network, each for one animal at one time. Row k's tie to animal j is at {@code k *
 * animals + j}. One thread uses an instance, so it may keep work between calls.
 */
public interface TieRows {
  /** Writes every row, with 1 for an animal's tie to itself. */
  void evaluate(Values values, double[] latent, double[] ties);

  /**
   * Adds the derivatives of Σ {@code tieGradient[n] · ties[n]}. It follows a call of {@link
   * #evaluate} with the same first three arguments. Ties of animals to themselves are constant, so
   * their weights count for nothing.
   */
  void addGradient(
      Values values,
      double[] latent,
      double[] ties,
      double[] tieGradient,
      ParameterGradient gradient,
      double[] latentGradient);
}
