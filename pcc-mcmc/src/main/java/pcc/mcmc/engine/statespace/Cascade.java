package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.List;

/**
 * The linear system of one track, which is one coordinate of one animal, in time u without units.
 *
 * <p>Its states are an optional held position c, then the integral x, then b₁ … b_r:
 *
 * <pre>dx = Σ_j w_j b_(r−j) du     db_k = (b_(k+1) − b_k) du     db_r = −b_r du + noise</pre>
 *
 * <p>where w are the weights of a Markov form. With r = 0 the noise drives x itself. With φ_j(u) =
 * u^j e^(−u) / j!, an impulse of noise leaves b_(r−j) = φ_j and x = 1 − Σ_j W_j φ_j, where W_j =
 * Σ_(l ≥ j) w_l. A step is T = exp(A u) and Q = ∫₀ᵘ g g′ for that response g. One thread uses it.
 */
final class Cascade {
  /** Below this, the closed form of Q loses digits, and a series with none to lose replaces it. */
  private static final double SHORT_STEP = 0.125;

  /** Beyond this, φ_j is taken as 0 before it becomes denormal. */
  private static final double FORGOTTEN = 120;

  private final int order;
  private final int x;
  private final int size;
  private final double[] velocity;
  private final double[] tailWeights;

  /** ∫₀^∞ φ_j φ_l = C(j + l, j) / 2^(j + l + 1). Up to u, it is that times P(j + l + 1, 2u). */
  private final double[][] overlap;

  /** The row of x in Q is Σ_t φ_t(2u) series[t]. */
  private final double[][] series;

  private final double[] phi;
  private final double[] single;
  private final double[] doubled;

  Cascade(List<Double> weights, boolean holdsPosition) {
    order = weights.size();
    x = holdsPosition ? 1 : 0;
    size = x + 1 + order;
    velocity = new double[size];
    tailWeights = new double[order];
    double tail = 0;
    for (int j = order - 1; j >= 0; j--) {
      velocity[b(j)] = weights.get(j);
      tail += weights.get(j);
      tailWeights[j] = tail;
    }
    int terms = 2 * order + 14;
    overlap = new double[terms][terms];
    for (int j = 0; j < terms; j++) {
      for (int l = 0; l < terms; l++) {
        overlap[j][l] =
            j + l == 0
                ? 0.5
                : 0.5 * ((j > 0 ? overlap[j - 1][l] : 0) + (l > 0 ? overlap[j][l - 1] : 0));
      }
    }
    series = new double[terms][size];
    for (int t = 1; t < terms; t++) {
      series[t] = series[t - 1].clone();
      for (int j = 0; j < t; j++) {
        int l = t - 1 - j;
        series[t][x] += risen(j) * risen(l) * overlap[j][l];
        if (l < order) {
          series[t][b(l)] += risen(j) * overlap[j][l];
        }
      }
    }
    phi = new double[terms];
    single = new double[order];
    doubled = new double[2 * order];
  }

  /** Returns the index of the state whose impulse response is φ_j. */
  private int b(int j) {
    return size - 1 - j;
  }

  /** Returns the weight of φ_j in the impulse response of x, since Σ φ_j = 1. */
  private double risen(int j) {
    return j < order ? 1 - tailWeights[j] : 1;
  }

  /** Returns the number of states. State 0 is the position that fixes see. */
  int size() {
    return size;
  }

  /** Returns the weight of each state in dx/du. Callers do not change it. */
  double[] velocity() {
    return velocity;
  }

  /** Writes the covariance in which b is stationary and the positions are 0. */
  void stationary(double noise, double[] covariance) {
    Arrays.fill(covariance, 0);
    for (int j = 0; j < order; j++) {
      for (int l = 0; l < order; l++) {
        covariance[b(j) * size + b(l)] = noise * overlap[j][l];
      }
    }
  }

  /** Writes T and noise · Q, by rows. Entries that are always 0 are left alone. */
  void step(double u, double noise, double[] t, double[] q) {
    t[0] = 1;
    t[x * size + x] = 1;
    if (order == 0) {
      q[x * size + x] = noise * u;
      return;
    }
    double decay = u > FORGOTTEN ? 0 : Math.exp(-u);
    incompleteGammas(u, decay, single);
    for (int j = 0; j < order; j++) {
      double gain = 0;
      for (int l = j; l < order; l++) {
        t[b(l) * size + b(j)] = phi[l - j];
        gain += velocity[b(l)] * single[l - j];
      }
      t[x * size + b(j)] = gain;
    }
    int terms = incompleteGammas(2 * u, decay * decay, doubled);
    for (int j = 0; j < order; j++) {
      for (int l = 0; l < order; l++) {
        q[b(j) * size + b(l)] = noise * overlap[j][l] * doubled[j + l];
      }
    }
    if (u < SHORT_STEP) {
      positionNoiseBySeries(terms, noise, q);
    } else {
      positionNoise(u, noise, q);
    }
  }

  private void positionNoise(double u, double noise, double[] q) {
    double variance = noise * u;
    for (int l = 0; l < order; l++) {
      double cross = noise * single[l];
      for (int j = 0; j < order; j++) {
        cross -= tailWeights[j] * q[b(j) * size + b(l)];
      }
      q[x * size + b(l)] = cross;
      q[b(l) * size + x] = cross;
      variance -= tailWeights[l] * (noise * single[l] + cross);
    }
    q[x * size + x] = variance;
  }

  private void positionNoiseBySeries(int terms, double noise, double[] q) {
    for (int k = x; k < size; k++) {
      double sum = 0;
      for (int t = 1; t < terms; t++) {
        sum += phi[t] * series[t][k];
      }
      q[x * size + k] = noise * sum;
      q[k * size + x] = noise * sum;
    }
  }

  /**
   * Writes P(j + 1, s) = Σ_(t > j) φ_t(s), and leaves φ_t(s) in {@link #phi}. Returns how many φ it
   * found. For small s it sums the tail itself, since 1 minus the rest would cancel.
   */
  private int incompleteGammas(double s, double decay, double[] gammas) {
    int count = gammas.length;
    phi[0] = decay;
    for (int t = 1; t <= count; t++) {
      phi[t] = phi[t - 1] * (s / t);
    }
    if (s >= 2 * SHORT_STEP) {
      double rest = 1;
      for (int j = 0; j < count; j++) {
        rest -= phi[j];
        gammas[j] = rest;
      }
      return count;
    }
    int terms = count + 1;
    while (terms < phi.length && phi[terms - 1] > 1e-17 * s * phi[count]) {
      phi[terms] = phi[terms - 1] * (s / terms);
      terms++;
    }
    double tail = 0;
    for (int t = terms - 1; t > 0; t--) {
      tail += phi[t];
      if (t <= count) {
        gammas[t - 1] = tail;
      }
    }
    return terms;
  }
}
