package pcc.api.kernel;

import java.util.Arrays;

/**
 * The network at one moment: symmetric weights in [0, 1], with 1 on the diagonal. It is a view of
 * the engine's memory, valid only during the call that receives it.
 */
public final class Ties {
  private final int animals;
  private final double[] weights;
  private final double time;

  /** Views, without copying, weights stored with w_ij at {@code i * animals + j}. */
  public Ties(int animals, double[] weights) {
    this(animals, weights, Double.NaN);
  }

  private Ties(int animals, double[] weights, double time) {
    this.animals = animals;
    this.weights = weights;
    this.time = time;
  }

  /** Returns a view of the same weights that knows its time. */
  public Ties at(double moment) {
    return new Ties(animals, weights, moment);
  }

  /** Returns the moment, for a mixer that {@linkplain Mixer#dependsOnTime depends on time}. */
  public double time() {
    if (Double.isNaN(time)) {
      throw new IllegalStateException("a mixer that reads the time must override dependsOnTime()");
    }
    return time;
  }

  /** Returns a network in which every pair has the same tie. */
  public static Ties uniform(int animals, double weight) {
    double[] weights = new double[animals * animals];
    Arrays.setAll(weights, n -> n / animals == n % animals ? 1 : weight);
    return new Ties(animals, weights);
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

  /** Returns Σ_j w_ij · {@code values[j]} / Σ_j w_ij, the mean of some values by i's ties. */
  public double mean(int i, double[] values) {
    return weigh(i, values) / total(i);
  }

  /** Returns Σ_j w_ij · {@code values[j]}. */
  public double weigh(int i, double[] values) {
    double sum = 0;
    for (int j = 0; j < animals; j++) {
      sum += values[j] * weight(i, j);
    }
    return sum;
  }

  /** Returns a copy with the tie between two animals changed. */
  public Ties with(int i, int j, double weight) {
    double[] changed = weights.clone();
    changed[i * animals + j] = weight;
    changed[j * animals + i] = weight;
    return new Ties(animals, changed, time);
  }
}
