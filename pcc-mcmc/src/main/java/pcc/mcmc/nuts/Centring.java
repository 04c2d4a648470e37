package pcc.mcmc.nuts;

import java.util.List;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.api.sampler.Target.Scaling;
import pcc.mcmc.archive.Archive;
import pcc.mcmc.archive.Archived;
import pcc.mcmc.metric.Window;

/**
 * The coordinates that trajectories move in. A latent z whose variance has the logarithm x becomes
 * y = z · exp((α x + β) / 2), which is partial centring (Papaspiliopoulos, Roberts and Sköld 2007,
 * Statistical Science 22:59).
 *
 * <p>Where data pin the scaled variables down, α = 0 leaves x a thin, curved ridge to move along.
 * Where they do not, α = 1 makes a funnel. So warm-up picks the α for which the gradient for x
 * varies least, which makes x as wide as can be given the rest.
 */
final class Centring implements Archived {
  private final List<Scaling> scalings;
  private final double[] slopes;
  private final double[] offsets;

  Centring(List<Scaling> scalings) {
    this.scalings = scalings;
    slopes = new double[scalings.size()];
    offsets = new double[scalings.size()];
  }

  /** Returns a density in these coordinates. It follows later changes to them. */
  Target of(Target target) {
    double[] original = new double[target.dimension()];
    return new Target() {
      @Override
      public int dimension() {
        return original.length;
      }

      @Override
      public double logDensity(double[] position) {
        double logJacobian = undo(position, original);
        return target.logDensity(original) + logJacobian;
      }

      @Override
      public double logDensity(double[] position, double[] gradient) {
        double logJacobian = undo(position, original);
        double logDensity = target.logDensity(original, gradient);
        apply(original, gradient, slopes, offsets);
        return logDensity + logJacobian;
      }

      @Override
      public double[] start(RandomGenerator random) {
        double[] start = target.start(random);
        apply(start, new double[start.length], slopes, offsets);
        return start;
      }
    };
  }

  /** Writes the target's own coordinates, and returns the logarithm of the Jacobian. */
  double undo(double[] position, double[] original) {
    System.arraycopy(position, 0, original, 0, position.length);
    double logJacobian = 0;
    for (int s = 0; s < slopes.length; s++) {
      double logFactor = (slopes[s] * position[scalings.get(s).logVariance()] + offsets[s]) / 2;
      double shrink = Math.exp(-logFactor);
      for (int i : scalings.get(s).scaled()) {
        original[i] *= shrink;
        logJacobian -= logFactor;
      }
    }
    return logJacobian;
  }

  /** Moves a position and its gradient into coordinates with these α and β, in place. */
  private void apply(double[] position, double[] gradient, double[] alpha, double[] beta) {
    for (int s = 0; s < alpha.length; s++) {
      int x = scalings.get(s).logVariance();
      double factor = Math.exp((alpha[s] * position[x] + beta[s]) / 2);
      gradient[x] -= alpha[s] * dilation(s, position, gradient);
      for (int i : scalings.get(s).scaled()) {
        position[i] *= factor;
        gradient[i] /= factor;
      }
    }
  }

  /** Returns Σ (z · ∂/∂z + 1) / 2, which each unit of α takes from the gradient for x. */
  private double dilation(int s, double[] position, double[] gradient) {
    double sum = 0;
    for (int i : scalings.get(s).scaled()) {
      sum += position[i] * gradient[i] + 1;
    }
    return sum / 2;
  }

  /**
   * Refits each α, by regressing the gradient for x on the dilation, whose means are both 0. Moves
   * the windows and a position into the new coordinates.
   */
  void refit(List<Window> windows, double[] position) {
    double[] alpha = new double[slopes.length];
    double[] beta = new double[slopes.length];
    List<Window.Row> rows = windows.stream().flatMap(window -> window.rows().stream()).toList();
    for (int s = 0; s < slopes.length && !rows.isEmpty(); s++) {
      int x = scalings.get(s).logVariance();
      double product = 0;
      double square = 0;
      for (Window.Row row : rows) {
        double dilation = dilation(s, row.position(), row.gradient());
        product += dilation * row.gradient()[x];
        square += dilation * dilation;
      }
      alpha[s] = square > 0 ? Math.max(-slopes[s], Math.min(1 - slopes[s], product / square)) : 0;
      // The scaled variables keep their size at the mean of x, and so the metric still suits them.
      beta[s] =
          -alpha[s] * rows.stream().mapToDouble(row -> row.position()[x]).average().orElseThrow();
      slopes[s] += alpha[s];
      offsets[s] += beta[s];
    }
    apply(position, new double[position.length], alpha, beta);
    windows.forEach(
        window -> window.change(row -> apply(row.position(), row.gradient(), alpha, beta)));
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(slopes);
    archive.keep(offsets);
  }
}
