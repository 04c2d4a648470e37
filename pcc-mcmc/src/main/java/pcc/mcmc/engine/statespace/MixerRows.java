package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.List;
import pcc.api.Values;
import pcc.api.kernel.Mixer;
import pcc.mcmc.engine.PointTies;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * Rows of the product of some mixers, each for one animal at one time, and their gradient. One
 * thread uses an instance.
 */
final class MixerRows {
  private final List<Integer> kernels;
  private final Mixer[] mixers;
  private final Values[] values;
  private final int animals;
  private final int[] animal;

  private final boolean estimated;
  private final PointTies ties;
  private final double[] byTie;

  /** products[l] is the row of the product of mixers l and later, the last being the identity's. */
  private final double[][] products;

  private final double[] mixerRow;
  private final double[] byMixerRow;
  private final double[][] byProduct;

  MixerRows(Model model, List<Integer> kernels, Points points) {
    this.kernels = kernels;
    mixers = kernels.stream().map(k -> (Mixer) model.chain().get(k).plugin()).toArray(Mixer[]::new);
    values = new Values[mixers.length];
    animals = model.animals();
    animal = points.animal();
    ties =
        new PointTies(
            model,
            mixers.length == 0 ? Points.NONE : points,
            mixers.length == 1 && mixers[0].readsOwnTiesOnly());
    estimated =
        kernels.stream()
            .anyMatch(k -> ties.isEstimated() || !model.chain().get(k).estimated().isEmpty());
    byTie = new double[animals * animals];
    products = new double[mixers.length + 1][animals];
    byProduct = new double[mixers.length + 1][animals];
    mixerRow = new double[animals];
    byMixerRow = new double[animals];
  }

  /** Returns whether the rows depend on any unknown. */
  boolean isEstimated() {
    return estimated;
  }

  /** Computes the ties. The other methods then answer for this state. */
  void setState(State state) {
    if (mixers.length > 0) {
      ties.update(state);
      Arrays.setAll(values, l -> state.kernels().get(kernels.get(l)));
    }
  }

  /** Writes row k. */
  void row(int k, double[] row) {
    if (mixers.length == 1) {
      mixerRow(k, 0, animal[k], row);
    } else {
      multiply(k);
      Vectors.copy(products[0], row);
    }
  }

  private void multiply(int k) {
    int last = mixers.length;
    Arrays.fill(products[last], 0);
    products[last][animal[k]] = 1;
    for (int l = last - 1; l >= 0; l--) {
      Arrays.fill(products[l], 0);
      for (int i = 0; i < animals; i++) {
        if (products[l + 1][i] != 0) {
          double[] row = mixerRow(k, l, i, mixerRow);
          for (int j = 0; j < animals; j++) {
            products[l][j] += products[l + 1][i] * row[j];
          }
        }
      }
    }
  }

  private double[] mixerRow(int k, int l, int i, double[] row) {
    Arrays.fill(row, 0);
    mixers[l].row(i, ties.at(k), values[l], row);
    return row;
  }

  /** Takes the derivative with respect to row k back to the mixers' parameters and the ties. */
  void addRowGradient(int k, double[] byRow, Gradient gradient) {
    if (mixers.length == 1) {
      addMixerGradient(k, 0, animal[k], byRow, gradient);
    } else {
      addProductGradient(k, byRow, gradient);
    }
    ties.take(k, byTie);
  }

  private void addProductGradient(int k, double[] byRow, Gradient gradient) {
    multiply(k);
    System.arraycopy(byRow, 0, byProduct[0], 0, animals);
    for (int l = 0; l < mixers.length; l++) {
      for (int i = 0; i < animals; i++) {
        double[] row = mixerRow(k, l, i, mixerRow);
        byProduct[l + 1][i] = 0;
        for (int j = 0; j < animals; j++) {
          byProduct[l + 1][i] += row[j] * byProduct[l][j];
          byMixerRow[j] = products[l + 1][i] * byProduct[l][j];
        }
        if (products[l + 1][i] != 0) {
          addMixerGradient(k, l, i, byMixerRow, gradient);
        }
      }
    }
  }

  private void addMixerGradient(int k, int l, int i, double[] byRow, Gradient gradient) {

    mixers[l].addGradient(
        i, ties.at(k), values[l], byRow, byTie, gradient.kernels().get(kernels.get(l)));
  }

  /** Takes the derivatives of all rows on from the ties to the network's unknowns. */
  void finishGradient(State state, Gradient gradient) {
    if (mixers.length > 0) {
      ties.finishGradient(state, gradient);
    }
  }
}
