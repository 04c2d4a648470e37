package pcc.mcmc.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Ties;
import pcc.api.network.TieRows;
import pcc.mcmc.engine.Points;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/**
 * Rows of the product of some mixers, each for one animal at one time, and their gradient. With no
 * mixers, the rows are the identity's. One thread uses an instance.
 */
final class Mixing {
  private final List<Integer> kernels;
  private final Mixer[] mixers;
  private final int animals;
  private final int[] animal;

  /** Whether a row needs only its own animal's ties. Otherwise it gets the whole network. */
  private final boolean ownTies;

  private final boolean estimated;
  private final TieRows network;

  /** Where in {@link #ties} each row's ties start. */
  private final int[] firstTie;

  private final double[] ties;
  private final double[] byTie;
  private final double[] weights;
  private final double[] byWeight;
  private final Ties view;

  /** products[l] is the row of the product of mixers l and later, the last being the identity's. */
  private final double[][] products;

  private final double[] mixerRow;
  private final double[] byMixerRow;
  private final double[][] byProduct;

  Mixing(Model model, List<Integer> kernels, Points points) {
    this.kernels = kernels;
    mixers = kernels.stream().map(k -> (Mixer) model.chain().get(k).plugin()).toArray(Mixer[]::new);
    animals = model.animals();
    animal = points.animal();
    ownTies = mixers.length == 1 && mixers[0].readsOwnTiesOnly();
    estimated =
        mixers.length > 0
            && (model.network().latentSize() > 0
                || !model.networkPrior().estimated().isEmpty()
                || kernels.stream().anyMatch(k -> !model.chain().get(k).estimated().isEmpty()));
    firstTie = new int[points.size()];
    Points tieRows = mixers.length == 0 ? new Points(new int[0], new double[0]) : placeTies(points);
    network = model.network().rows(animals, tieRows.animal(), tieRows.time());
    ties = new double[tieRows.size() * animals];
    byTie = new double[estimated ? ties.length : 0];
    weights = new double[animals * animals];
    byWeight = new double[animals * animals];
    view = new Ties(animals, weights);
    products = new double[mixers.length + 1][animals];
    byProduct = new double[mixers.length + 1][animals];
    mixerRow = new double[animals];
    byMixerRow = new double[animals];
  }

  private Points placeTies(Points points) {
    if (ownTies) {
      Arrays.setAll(firstTie, k -> k * animals);
      return points;
    }
    DoubleStream.Builder times = DoubleStream.builder();
    int moments = 0;
    for (int k = 0; k < points.size(); k++) {
      if (k == 0 || points.time()[k] != points.time()[k - 1]) {
        moments++;
        for (int i = 0; i < animals; i++) {
          times.add(points.time()[k]);
        }
      }
      firstTie[k] = (moments - 1) * animals * animals;
    }
    int[] everyAnimal = IntStream.range(0, moments * animals).map(n -> n % animals).toArray();
    return new Points(everyAnimal, times.build().toArray());
  }

  /** Returns whether the rows depend on any unknown. */
  boolean isEstimated() {
    return estimated;
  }

  /** Computes the ties. The other methods must then be given the same state. */
  void setState(State state) {
    if (ties.length > 0) {
      network.evaluate(state.network(), state.latent(), ties);
    }
    Arrays.fill(byTie, 0);
  }

  /** Returns row k, in an array that the next call overwrites. */
  double[] row(int k, State state) {
    int last = mixers.length;
    if (last > 0) {
      System.arraycopy(ties, firstTie[k], weights, firstWeight(k), weightCount());
    }
    if (last == 1) {
      return mixerRow(0, animal[k], state);
    }
    Arrays.fill(products[last], 0);
    products[last][animal[k]] = 1;
    for (int l = last - 1; l >= 0; l--) {
      Arrays.fill(products[l], 0);
      for (int i = 0; i < animals; i++) {
        if (products[l + 1][i] != 0) {
          double[] row = mixerRow(l, i, state);
          for (int j = 0; j < animals; j++) {
            products[l][j] += products[l + 1][i] * row[j];
          }
        }
      }
    }
    return products[0];
  }

  private double[] mixerRow(int l, int i, State state) {
    Arrays.fill(mixerRow, 0);
    mixers[l].row(i, view, state.kernels().get(kernels.get(l)), mixerRow);
    return mixerRow;
  }

  private int firstWeight(int k) {
    return ownTies ? animal[k] * animals : 0;
  }

  private int weightCount() {
    return ownTies ? animals : animals * animals;
  }

  /** Takes the derivative with respect to row k back to the mixers' parameters and the ties. */
  void addRowGradient(int k, double[] byRow, State state, Gradient gradient) {
    int from = firstWeight(k);
    Arrays.fill(byWeight, from, from + weightCount(), 0);
    if (mixers.length == 1) {
      System.arraycopy(ties, firstTie[k], weights, from, weightCount());
      addMixerGradient(0, animal[k], byRow, state, gradient);
    } else {
      addProductGradient(k, byRow, state, gradient);
    }
    for (int n = 0; n < weightCount(); n++) {
      byTie[firstTie[k] + n] += byWeight[from + n];
    }
  }

  private void addProductGradient(int k, double[] byRow, State state, Gradient gradient) {
    row(k, state);
    System.arraycopy(byRow, 0, byProduct[0], 0, animals);
    for (int l = 0; l < mixers.length; l++) {
      for (int i = 0; i < animals; i++) {
        double[] row = mixerRow(l, i, state);
        byProduct[l + 1][i] = 0;
        for (int j = 0; j < animals; j++) {
          byProduct[l + 1][i] += row[j] * byProduct[l][j];
          byMixerRow[j] = products[l + 1][i] * byProduct[l][j];
        }
        if (products[l + 1][i] != 0) {
          addMixerGradient(l, i, byMixerRow, state, gradient);
        }
      }
    }
  }

  private void addMixerGradient(int l, int i, double[] byRow, State state, Gradient gradient) {
    int kernel = kernels.get(l);
    mixers[l].addGradient(
        i, view, state.kernels().get(kernel), byRow, byWeight, gradient.kernels().get(kernel));
  }

  /** Takes the derivatives of all rows on from the ties to the network's unknowns. */
  void finishGradient(State state, Gradient gradient) {
    if (byTie.length > 0) {
      network.addGradient(
          state.network(), state.latent(), ties, byTie, gradient.network(), gradient.latent());
    }
  }
}
