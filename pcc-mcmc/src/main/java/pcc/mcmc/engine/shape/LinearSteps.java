package pcc.mcmc.engine.shape;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The steps of a small system dz = A z dt + b dW. Over a time d, z gains E z and noise of
 * covariance Q, where E = exp(A d) − I and Q = ∫₀ᵈ exp(A s) b b′ exp(A′ s) ds. Matrices are stored
 * by rows.
 *
 * <p>A power series covers the part of a step that is shorter than the fastest change, and whole
 * units of that length are joined by doubling. Nothing is divided by a difference of rates, so
 * equal rates are no special case. Carrying E in place of exp(A d) keeps the digits of a slow state
 * beside a fast one. One thread uses an instance.
 */
public final class LinearSteps {
  /** The norm of A times the unit of length. */
  private static final double UNIT = 0.25;

  /** A state is forgotten once no entry of exp(A d) is above this. */
  private static final double FORGOTTEN = 1e-12;

  /** Enough to span the exponents of a double. */
  private static final int MOST_DOUBLINGS = 2100;

  private final int size;
  private final int area;
  private final double unit;

  /** Term k holds the coefficients of (d / unit)^(k + 1), as a step: E and then Q. */
  private final double[][] series;

  private final Map<Long, double[]> wholeUnits = new HashMap<>();
  private final double[] part;
  private final double[] joined;
  private final double[] carried;

  /** Prepares the steps of a drift A and input weights b. */
  public LinearSteps(double[] drift, double[] input) {
    size = input.length;
    area = size * size;
    unit = UNIT / norm(drift);
    // An entry of Q can start at the power 2 · size − 1, and 15 more terms give it every digit.
    series = new double[2 * size + 14][2 * area];
    for (int e = 0; e < area; e++) {
      series[0][e] = unit * drift[e];
      series[0][area + e] = unit * input[e / size] * input[e % size];
    }
    for (int k = 1; k < series.length; k++) {
      nextTerm(series[k - 1], 1.0 / (k + 1), series[k]);
    }
    part = new double[2 * area];
    joined = new double[2 * area];
    carried = new double[area];
  }

  private double norm(double[] drift) {
    double most = 0;
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += Math.abs(drift[i * size + j]);
      }
      most = Math.max(most, sum);
    }
    return most;
  }

  /** Differentiating takes a term of E to A E, and one of Q to A Q + Q A′. */
  private void nextTerm(double[] term, double factor, double[] next) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < size; k++) {
          double drift = factor * series[0][i * size + k];
          next[i * size + j] += drift * term[k * size + j];
          next[area + i * size + j] += drift * term[area + k * size + j];
          next[area + j * size + i] += drift * term[area + k * size + j];
        }
      }
    }
  }

  /** Returns E and then Q, in one array that is valid until the next call. */
  public double[] over(double duration) {
    double units = Math.min(duration / unit, 0x1p62);
    long whole = (long) units;
    if (whole == 0) {
      return sum(units, part);
    }
    double[] most = wholeUnits(whole);
    return join(sum(units - (double) whole, part), most, joined);
  }

  private double[] sum(double units, double[] step) {
    Arrays.fill(step, 0);
    for (int k = series.length - 1; k >= 0; k--) {
      double[] term = series[k];
      for (int e = 0; e < step.length; e++) {
        step[e] = (step[e] + term[e]) * units;
      }
    }
    return step;
  }

  private double[] wholeUnits(long count) {
    double[] step = wholeUnits.get(count);
    if (step == null) {
      long last = Long.bitCount(count) == 1 ? count / 2 : Long.lowestOneBit(count);
      step =
          count == 1
              ? sum(1, new double[2 * area])
              : join(wholeUnits(count - last), wholeUnits(last), new double[2 * area]);
      wholeUnits.put(count, step);
    }
    return step;
  }

  /** One step after another has E = E₁ + E₂ + E₂ E₁ and Q = (I + E₂) Q₁ (I + E₂)′ + Q₂. */
  private double[] join(double[] first, double[] second, double[] both) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double change = first[i * size + j];
        double noise = first[area + i * size + j];
        for (int k = 0; k < size; k++) {
          change += second[i * size + k] * first[k * size + j];
          noise += second[i * size + k] * first[area + k * size + j];
        }
        both[i * size + j] = change + second[i * size + j];
        carried[i * size + j] = noise;
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double noise = carried[i * size + j];
        for (int k = 0; k < size; k++) {
          noise += carried[i * size + k] * second[j * size + k];
        }
        both[area + i * size + j] = noise + second[area + i * size + j];
        both[area + j * size + i] = both[area + i * size + j];
      }
    }
    return both;
  }

  /** Returns a step so long that Q is the stationary covariance, or NaN if there is none. */
  public double[] forever() {
    double[] step = wholeUnits(1);
    for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
      double remembered = 0;
      for (int e = 0; e < area; e++) {
        remembered = Math.max(remembered, Math.abs(step[e] + (e % (size + 1) == 0 ? 1 : 0)));
      }
      step = join(step, step, new double[2 * area]);
      if (remembered < FORGOTTEN) {
        return step;
      }
    }
    Arrays.fill(step, Double.NaN);
    return step;
  }
}
