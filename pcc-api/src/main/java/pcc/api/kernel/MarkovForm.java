package pcc.api.kernel;

import java.util.List;
import java.util.stream.IntStream;
import pcc.api.Domain;

/**
 * A causal filter with the same autocorrelation as a smoother. For u ≥ 0 and s = rate · u, it is
 *
 * <pre>f(u) = rate · Σ_k weights[k] · s^k e^(−s) / k!</pre>
 *
 * <p>Each term is white noise passed through k + 1 exponential filters, and has unit area.
 *
 * @param rate the decay rate, per range
 * @param weights the weight of each term; they sum to 1
 */
public record MarkovForm(double rate, List<Double> weights) {
  /** Checks the rate, and that the filter has unit area. */
  public MarkovForm {
    weights = List.copyOf(weights);
    double area = weights.stream().mapToDouble(Double::doubleValue).sum();
    if (!Domain.POSITIVE.contains(rate) || Double.isNaN(area) || Math.abs(area - 1) > 1e-9) {
      throw new IllegalArgumentException(
          "a Markov form needs a positive rate and weights that sum to 1");
    }
  }

  /** Returns a cascade of exponential filters of rate 1: f(u) ∝ u^(order − 1) e^(−u). */
  public static MarkovForm cascade(int order) {
    return new MarkovForm(
        1, IntStream.range(0, order).mapToObj(k -> k == order - 1 ? 1.0 : 0.0).toList());
  }
}
