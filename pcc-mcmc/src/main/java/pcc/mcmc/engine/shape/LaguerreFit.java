package pcc.mcmc.engine.shape;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import pcc.api.kernel.MarkovForm;

/**
 * Finds a Markov form that stands in for any smoother: a sum of the first 4 to 8 Laguerre
 * functions, at unit area, with nearly the same amplitude spectrum.
 *
 * <p>Term k has the transform B_k = (1 + iω / rate)^−(k + 1). A covariance ignores phase, so the
 * smoother may be shifted, each frequency by its own delay. The fit alternates between projecting
 * the shifted smoother on the terms and taking the next shift from that projection.
 */
public final class LaguerreFit {
  /**
   * A fitted form.
   *
   * @param error the root mean square of the relative error in amplitude, over the frequencies that
   *     fixes can tell
   */
  private record Result(MarkovForm form, double error) {}

  private static final int FREQUENCIES = 96;
  private static final double GOOD_ENOUGH = 0.003;

  /** Measurement error hides amplitudes below this, times the frequency in cycles per width. */
  private static final double NOISE_FLOOR = 0.05;

  /** The weight on staying near the last phase, which keeps the alternation stable. */
  private static final double DAMPING = 0.15;

  /** The weight against large terms that cancel, which would cost the filter its precision. */
  private static final double RIDGE = 1e-3;

  private final double width;
  private final double[] frequency = new double[FREQUENCIES];
  private final double[] amplitude = new double[FREQUENCIES];
  private final double[] importance = new double[FREQUENCIES];

  private LaguerreFit(ShapeTable shape) {
    width = shape.width();
    for (int f = 0; f < FREQUENCIES; f++) {
      double cycles = 8.0 * (f + 0.5) / FREQUENCIES;
      frequency[f] = 2 * Math.PI * cycles / width;
      amplitude[f] = shape.amplitude(frequency[f]);
      importance[f] = 1 / Math.hypot(amplitude[f], NOISE_FLOOR * cycles);
    }
  }

  /** Returns the form of lowest order that fits well, or else the best. */
  public static MarkovForm of(ShapeTable shape) {
    LaguerreFit fit = new LaguerreFit(shape);
    Result best = fit.ofOrder(4);
    for (int order = 5; order <= 8 && best.error() > GOOD_ENOUGH; order++) {
      best = better(best, fit.ofOrder(order));
    }
    return best.form();
  }

  private static Result better(Result a, Result b) {
    return b.error() < a.error() ? b : a;
  }

  private Result ofOrder(int order) {
    Result best = new Result(MarkovForm.cascade(order), Double.POSITIVE_INFINITY);
    for (double rate = 1.5 / width; rate < 25 / width; rate *= 1.15) {
      Terms terms = new Terms(order, rate);
      best = better(best, better(terms.fitFrom(0), terms.fitFrom(order - 1)));
    }
    return best;
  }

  /** The transforms of the terms at one order and rate. */
  private final class Terms {
    private final int order;
    private final double rate;
    private final double[][] real;
    private final double[][] imaginary;

    Terms(int order, double rate) {
      this.order = order;
      this.rate = rate;
      real = new double[FREQUENCIES][order];
      imaginary = new double[FREQUENCIES][order];
      for (int f = 0; f < FREQUENCIES; f++) {
        double angle = Math.atan(frequency[f] / rate);
        for (int k = 0; k < order; k++) {
          double modulus = Math.pow(Math.cos(angle), k + 1);
          real[f][k] = modulus * Math.cos((k + 1) * angle);
          imaginary[f][k] = -modulus * Math.sin((k + 1) * angle);
        }
      }
    }

    /** Alternates, starting from the phase of one term. */
    Result fitFrom(int term) {
      double[] weights = new double[order];
      weights[term] = 1;
      for (int round = 0; round < 20; round++) {
        weights = project(weights);
      }
      double squares = 0;
      for (int f = 0; f < FREQUENCIES; f++) {
        double miss = Math.hypot(sum(real[f], weights), sum(imaginary[f], weights)) - amplitude[f];
        squares += Math.pow(importance[f] * miss, 2);
      }
      List<Double> list = Arrays.stream(weights).boxed().toList();
      return new Result(new MarkovForm(rate, list), Math.sqrt(squares / FREQUENCIES));
    }

    /** Solves the least squares along and across the last phase, with unit area as a constraint. */
    private double[] project(double[] last) {
      DMatrixRMaj normal = new DMatrixRMaj(order + 1, order + 1);
      DMatrixRMaj target = new DMatrixRMaj(order + 1, 1);
      double[] along = new double[order];
      double[] across = new double[order];
      for (int f = 0; f < FREQUENCIES; f++) {
        double x = sum(real[f], last);
        double y = sum(imaginary[f], last);
        double scale = importance[f] / (Math.sqrt(x * x + y * y) + Double.MIN_NORMAL);
        for (int k = 0; k < order; k++) {
          along[k] = scale * (x * real[f][k] + y * imaginary[f][k]);
          across[k] = scale * DAMPING * (x * imaginary[f][k] - y * real[f][k]);
          target.add(k, 0, along[k] * importance[f] * amplitude[f]);
        }
        for (int k = 0; k < order; k++) {
          for (int l = 0; l < order; l++) {
            normal.add(k, l, along[k] * along[l] + across[k] * across[l]);
          }
        }
      }
      return solveAtUnitArea(normal, target, last);
    }

    private double[] solveAtUnitArea(DMatrixRMaj normal, DMatrixRMaj target, double[] fallback) {
      for (int k = 0; k < order; k++) {
        normal.add(k, k, RIDGE * RIDGE * FREQUENCIES);
        normal.set(k, order, 1);
        normal.set(order, k, 1);
      }
      target.set(order, 0, 1);
      DMatrixRMaj solution = new DMatrixRMaj(order + 1, 1);
      return CommonOps_DDRM.solve(normal, target, solution)
          ? Arrays.copyOf(solution.data, order)
          : fallback;
    }

    private double sum(double[] terms, double[] weights) {
      double sum = 0;
      for (int k = 0; k < order; k++) {
        sum += terms[k] * weights[k];
      }
      return sum;
    }
  }
}
