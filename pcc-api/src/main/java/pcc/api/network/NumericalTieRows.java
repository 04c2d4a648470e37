package pcc.api.network;

import pcc.api.ParameterGradient;
import pcc.api.Values;

/** Rows of a network that gives only its formula, differentiated by central differences. */
record NumericalTieRows(Network network, int animals, int[] animal, double[] time)
    implements TieRows {
  private static final double STEP = 1e-5;

  @Override
  public void evaluate(Values values, double[] latent, double[] ties) {
    for (int k = 0; k < time.length; k++) {
      for (int j = 0; j < animals; j++) {
        ties[k * animals + j] = tie(k, j, values, latent);
      }
    }
  }

  @Override
  public void addGradient(
      Values values,
      double[] latent,
      double[] ties,
      double[] tieGradient,
      ParameterGradient gradient,
      double[] latentGradient) {
    gradient.addNumerically(values, moved -> weigh(moved, latent, tieGradient));
    double[] moved = latent.clone();
    for (int n = 0; n < latent.length; n++) {
      moved[n] = latent[n] + STEP;
      double above = weigh(values, moved, tieGradient);
      moved[n] = latent[n] - STEP;
      latentGradient[n] += (above - weigh(values, moved, tieGradient)) / (2 * STEP);
      moved[n] = latent[n];
    }
  }

  private double weigh(Values values, double[] latent, double[] weights) {
    double sum = 0;
    for (int k = 0; k < time.length; k++) {
      for (int j = 0; j < animals; j++) {
        sum += weights[k * animals + j] * tie(k, j, values, latent);
      }
    }
    return sum;
  }

  private double tie(int k, int j, Values values, double[] latent) {
    return animal[k] == j ? 1 : network.tie(animal[k], j, time[k], values, latent);
  }
}
