package pcc.mcmc.engine.shape;

import java.util.Arrays;
import java.util.List;
import pcc.api.kernel.Stationary;
import pcc.mcmc.linear.Vectors;

/**
 * The linear system of one coordinate of one animal, after a smoother's Markov form and a {@link
 * Stationary} kernel. Its states are the position y = c + output · z, the filter's z, and b₁ … b_r:
 *
 * <pre>
 * dz = drift z dt + input · speed Σ_j w_j b_(r−j) dt
 * db_k = speed (b_(k+1) − b_k) dt        db_r = −speed b_r dt + noise</pre>
 *
 * <p>With r = 0 the noise drives z itself. Times and the noise's variance are in the model's unit
 * of time, and matrices are stored by rows. One thread uses an instance.
 */
public final class StationaryTrack {
  /** The number of states z and b. */
  private final int moving;

  /** Their weights in y − c. */
  private final double[] output;

  private final LinearSteps steps;

  /**
   * Joins a smoother to a filter.
   *
   * @param weights the w of the smoother's Markov form, or none if there is no smoother
   * @param speed the form's rate over the smoother's range
   */
  public StationaryTrack(Stationary.Filter filter, List<Double> weights, double speed) {
    int order = weights.size();
    moving = filter.size() + order;
    output = new double[moving];
    double[] drift = new double[moving * moving];
    double[] input = new double[moving];
    for (int i = 0; i < filter.size(); i++) {
      output[i] = filter.output(i);
      input[i] = order == 0 ? filter.input(i) : 0;
      for (int j = 0; j < moving; j++) {
        drift[i * moving + j] =
            j < filter.size()
                ? filter.drift(i, j)
                : filter.input(i) * speed * weights.get(moving - 1 - j);
      }
    }
    for (int i = filter.size(); i < moving; i++) {
      drift[i * moving + i] = -speed;
      if (i < moving - 1) {
        drift[i * moving + i + 1] = speed;
      } else {
        input[i] = 1;
      }
    }
    steps = new LinearSteps(drift, input);
  }

  /** Returns the number of states. State 0 is the position that fixes see. */
  public int size() {
    return 1 + moving;
  }

  /** Returns the weight of each state in the centre c. */
  public double[] centre() {
    double[] weights = new double[size()];
    Arrays.setAll(weights, s -> s == 0 ? 1 : -output[s - 1]);
    return weights;
  }

  /** Writes a step's transition T and the covariance Q of its noise, which leaves c alone. */
  public void step(double duration, double noise, double[] t, double[] q) {
    double[] step = steps.over(duration);
    int size = size();
    t[0] = 1;
    for (int j = 0; j < moving; j++) {
      double gain = 0;
      for (int i = 0; i < moving; i++) {
        gain += output[i] * step[i * moving + j];
        t[(1 + i) * size + 1 + j] = step[i * moving + j] + (i == j ? 1 : 0);
      }
      t[1 + j] = gain;
      t[(1 + j) * size] = 0;
    }
    writeNoise(step, noise, q);
  }

  /** Writes the covariance at any time of a track with c = 0, or NaN if the filter is unstable. */
  public void stationary(double noise, double[] covariance) {
    writeNoise(steps.forever(), noise, covariance);
  }

  private void writeNoise(double[] step, double noise, double[] q) {
    int size = size();
    q[0] = 0;
    for (int j = 0; j < moving; j++) {
      double cross = 0;
      for (int i = 0; i < moving; i++) {
        double entry = noise * step[(moving + i) * moving + j];
        q[(1 + i) * size + 1 + j] = entry;
        cross += output[i] * entry;
      }
      q[1 + j] = cross;
      q[(1 + j) * size] = cross;
      q[0] += output[j] * cross;
    }
  }

  /**
   * Returns the sum of all entries of the stationary covariance, and of each duration's T and Q,
   * each times its weight. With derivatives as the weights, its change is the chain rule's.
   */
  public double weigh(
      double[] durations, double noise, double[][] byT, double[][] byQ, double[] byStationary) {
    double[] t = new double[size() * size()];
    double[] q = new double[t.length];
    stationary(noise, q);
    double sum = Vectors.dot(q, byStationary);
    for (int d = 0; d < durations.length; d++) {
      step(durations[d], noise, t, q);
      sum += Vectors.dot(t, byT[d]) + Vectors.dot(q, byQ[d]);
    }
    return sum;
  }
}
