package pcc.api.kernel;

/**
 * The network at one moment: symmetric weights in [0, 1], with 1 on the diagonal. It is a view of
 * the engine's memory, valid only during the call that receives it.
 */
public final class Ties {
  private final int animals;
  private final double[] weights;

  /** Views, without copying, weights stored with w_ij at {@code i * animals + j}. */
  public Ties(int animals, double[] weights) {
    this.animals = animals;
    this.weights = weights;
  }

  /** Returns the number of animals. */
  public int animals() {
    return animals;
  }

  /** Returns w_ij. */
  public double weight(int i, int j) {
    return weights[i * animals + j];
  }

  /** Returns Σ_j w_ij, which is at least 1. */
  public double total(int i) {
    double total = 0;
    for (int j = 0; j < animals; j++) {
      total += weight(i, j);
    }
    return total;
  }

  /** Returns a copy with the tie between two animals changed. */
  public Ties with(int i, int j, double weight) {
    double[] changed = weights.clone();
    changed[i * animals + j] = weight;
    changed[j * animals + i] = weight;
    return new Ties(animals, changed);
  }
}
