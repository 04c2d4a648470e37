package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.api.Values;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Scaler;
import pcc.api.kernel.Ties;
import pcc.mcmc.engine.PointTies;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * The mixers before the smoother. In each cell their product is M, taken at the cell's middle, and
 * the animals' noise has covariance C = M M′. One thread uses an instance.
 */
final class NoiseMixing {
  /** Adding and subtracting this zeroes an entry whose products would be denormal, and so slow. */
  private static final double TINY = 1e-100;

  private final List<Integer> kernels;
  private final Mixer[] mixers;
  private final int animals;
  private final int cells;
  private final boolean diagonal;
  private final boolean estimated;
  private final PointTies ties;

  /** For each scaler, its factor for each cell and animal. */
  private final double[][] factors;

  private final double[][] byFactor;

  /** For each cell, C by rows, or only its diagonal. */
  private final double[][] covariances;

  /** For each cell, the symmetric derivative for C, once one has been asked for. */
  private double[][] byCovariance = {};

  /** For the cell at hand, each mixer's matrix, and the product of the mixers before each. */
  private final double[][][] matrices;

  private final double[][][] products;
  private final double[][] transposed;
  private final double[] row;
  private final double[] byTie;

  NoiseMixing(Model model, List<Integer> kernels) {
    this.kernels = kernels;
    mixers = kernels.stream().map(k -> (Mixer) model.chain().get(k).plugin()).toArray(Mixer[]::new);
    animals = model.animals();
    cells = model.cells().count();
    diagonal = isDiagonal(model, kernels);
    double[] middles = IntStream.range(0, cells).mapToDouble(model.cells()::middle).toArray();
    ties = new PointTies(model, diagonal ? Points.NONE : Points.everyone(middles, 1), false);
    estimated =
        (!diagonal && ties.isEstimated())
            || kernels.stream().anyMatch(k -> !model.chain().get(k).estimated().isEmpty());
    factors = new double[mixers.length][];
    Arrays.setAll(factors, l -> new double[mixers[l] instanceof Scaler ? cells * animals : 0]);
    byFactor = Arrays.stream(factors).map(double[]::clone).toArray(double[][]::new);
    covariances = new double[cells][];
    double[] ones = new double[animals];
    Arrays.fill(ones, 1);
    Arrays.setAll(
        covariances,
        c -> mixers.length == 0 ? ones : new double[diagonal ? animals : animals * animals]);
    int size = diagonal ? 0 : animals;
    matrices = new double[mixers.length][size][size];
    products = new double[mixers.length + 1][size][size];
    for (int i = 0; i < size; i++) {
      products[0][i][i] = 1;
    }
    transposed = new double[size][size];
    row = new double[animals];
    byTie = new double[size * size];
  }

  /** Returns whether some mixers leave the animals' noises independent. */
  static boolean isDiagonal(Model model, List<Integer> kernels) {
    return kernels.stream().allMatch(k -> model.chain().get(k).plugin() instanceof Scaler);
  }

  boolean isDiagonal() {
    return diagonal;
  }

  /** Returns whether C depends on any unknown. */
  boolean isEstimated() {
    return estimated;
  }

  /** Returns where a cell's array holds the entry for two animals. */
  int index(int i, int j) {
    return diagonal ? i : i * animals + j;
  }

  /** Returns a cell's C, laid out by {@link #index}. Callers do not change it. */
  double[] covariance(int cell) {
    return covariances[cell];
  }

  /** Returns the array to which callers add the symmetric derivative for a cell's C. */
  double[] byCovariance(int cell) {
    if (byCovariance.length == 0) {
      byCovariance = new double[cells][covariances[0].length];
    }
    return byCovariance[cell];
  }

  /** Finds C for every cell. The other methods must then be given the same state. */
  void setState(State state) {
    for (int l = 0; l < mixers.length; l++) {
      if (mixers[l] instanceof Scaler scaler) {
        scaler.factors(state.kernels().get(kernels.get(l)), factors[l]);
      }
    }
    if (!diagonal) {
      ties.update(state);
    }
    for (int cell = 0; cell < cells && mixers.length > 0; cell++) {
      if (diagonal) {
        squareFactors(cell);
      } else {
        square(root(cell, state), covariances[cell]);
      }
    }
  }

  private void squareFactors(int cell) {
    for (int i = 0; i < animals; i++) {
      double product = 1;
      for (double[] factor : factors) {
        product *= factor[cell * animals + i];
      }
      covariances[cell][i] = product * product;
    }
  }

  /** Returns a cell's M, in arrays that the next call overwrites. C must not be diagonal. */
  double[][] root(int cell, State state) {
    Ties cellTies = ties.at(cell);
    for (int l = 0; l < mixers.length; l++) {
      Values values = state.kernels().get(kernels.get(l));
      for (int i = 0; i < animals; i++) {
        double[] product = products[l + 1][i];
        if (mixers[l] instanceof Scaler) {
          double factor = factors[l][cell * animals + i];
          double[] earlier = products[l][i];
          for (int j = 0; j < product.length; j++) {
            product[j] = factor * earlier[j];
          }
        } else if (l == 0) {
          writeRow(l, i, cellTies, values, product);
        } else {
          writeRow(l, i, cellTies, values, matrices[l][i]);
          Arrays.fill(product, 0);
          addCombination(matrices[l][i], products[l], product);
        }
      }
    }
    return products[mixers.length];
  }

  private void writeRow(int l, int i, Ties cellTies, Values values, double[] own) {
    Arrays.fill(own, 0);
    mixers[l].row(i, cellTies, values, own);
    for (int j = 0; j < own.length; j++) {
      own[j] = own[j] + TINY - TINY;
    }
  }

  private void addCombination(double[] weights, double[][] rows, double[] sum) {
    Vectors.addCombination(sum, weights, rows, 0, animals, animals);
  }

  /** Writes M M′, two rows by two, so that each entry that is loaded serves two products. */
  private void square(double[][] root, double[] covariance) {
    for (int i = 0; i < animals; i += 2) {
      int nextI = Math.min(i + 1, animals - 1);
      double[] a = root[i];
      double[] b = root[nextI];
      for (int j = 0; j <= i; j += 2) {
        int nextJ = Math.min(j + 1, animals - 1);
        double[] c = root[j];
        double[] d = root[nextJ];
        double ac = 0;
        double ad = 0;
        double bc = 0;
        double bd = 0;
        for (int k = 0; k < a.length; k++) {
          ac += a[k] * c[k];
          ad += a[k] * d[k];
          bc += b[k] * c[k];
          bd += b[k] * d[k];
        }
        setBoth(covariance, i, j, ac);
        setBoth(covariance, i, nextJ, ad);
        setBoth(covariance, nextI, j, bc);
        setBoth(covariance, nextI, nextJ, bd);
      }
    }
  }

  private void setBoth(double[] covariance, int i, int j, double entry) {
    covariance[i * animals + j] = entry;
    covariance[j * animals + i] = entry;
  }

  private void transpose(double[][] matrix) {
    for (int i = 0; i < animals; i++) {
      for (int j = 0; j < animals; j++) {
        transposed[j][i] = matrix[i][j];
      }
    }
  }

  /** Takes the derivatives for C back to the unknowns, and starts again from zero. */
  void finishGradient(State state, Gradient gradient) {
    if (!estimated) {
      return;
    }
    double[][] byProduct = new double[transposed.length][animals];
    for (int cell = 0; cell < cells; cell++) {
      double[] by = byCovariance(cell);
      if (diagonal) {
        addDiagonalGradient(cell, by);
      } else {
        addCellGradient(cell, by, byProduct, state, gradient);
      }
      Arrays.fill(by, 0);
    }
    for (int l = 0; l < mixers.length; l++) {
      int kernel = kernels.get(l);
      if (mixers[l] instanceof Scaler scaler
          && !gradient.kernels().get(kernel).parameters().isEmpty()) {
        scaler.addFactorGradient(
            state.kernels().get(kernel), byFactor[l], gradient.kernels().get(kernel));
      }
    }
    if (!diagonal) {
      ties.finishGradient(state, gradient);
    }
  }

  private void addDiagonalGradient(int cell, double[] by) {
    for (int l = 0; l < mixers.length; l++) {
      for (int i = 0, n = cell * animals; i < animals; i++, n++) {
        byFactor[l][n] = 2 * by[i] * covariances[cell][i] / factors[l][n];
      }
    }
  }

  /** The derivative for M is 2 (∂L/∂C) M, and goes back through the mixers from the last. */
  private void addCellGradient(
      int cell, double[] by, double[][] byProduct, State state, Gradient gradient) {
    double[][] root = root(cell, state);
    for (int i = 0; i < animals; i++) {
      for (int j = 0; j < animals; j++) {
        row[j] = 2 * by[i * animals + j];
      }
      Arrays.fill(byProduct[i], 0);
      addCombination(row, root, byProduct[i]);
    }
    for (int l = mixers.length - 1; l >= 0; l--) {
      if (mixers[l] instanceof Scaler) {
        for (int i = 0, n = cell * animals; i < animals; i++, n++) {
          byFactor[l][n] = Vectors.dot(byProduct[i], products[l][i]);
          Vectors.scale(byProduct[i], factors[l][n], animals);
        }
      } else {
        addMixerGradient(cell, l, byProduct, state, gradient);
      }
    }
    ties.take(cell, byTie);
  }

  private void addMixerGradient(
      int cell, int l, double[][] byProduct, State state, Gradient gradient) {
    int kernel = kernels.get(l);
    Ties cellTies = ties.at(cell);
    for (int i = 0; i < animals; i++) {
      for (int j = 0; j < animals; j++) {
        row[j] = l == 0 ? byProduct[i][j] : Vectors.dot(byProduct[i], products[l][j]);
      }
      mixers[l].addGradient(
          i, cellTies, state.kernels().get(kernel), row, byTie, gradient.kernels().get(kernel));
    }
    if (l > 0) {
      // The product that this mixer made is no longer needed, and so has room for the next.
      transpose(matrices[l]);
      for (int j = 0; j < animals; j++) {
        Arrays.fill(products[l + 1][j], 0);
        addCombination(transposed[j], byProduct, products[l + 1][j]);
      }
      for (int j = 0; j < animals; j++) {
        Vectors.copy(products[l + 1][j], byProduct[j]);
      }
    }
  }
}
