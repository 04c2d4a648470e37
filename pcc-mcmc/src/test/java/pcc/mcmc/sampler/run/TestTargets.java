package pcc.mcmc.sampler.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;

/** Densities with known moments. They hold no state, so Markov chains can share one. */
public final class TestTargets {
  private TestTargets() {}

  /** A density given by a function that also writes the gradient. */
  public record Formula(
      int dimension,
      int localCoordinates,
      Optional<Target> surrogate,
      ToDoubleBiFunction<double[], double[]> function)
      implements Target {
    public Formula(int dimension, ToDoubleBiFunction<double[], double[]> function) {
      this(dimension, 0, Optional.empty(), function);
    }

    public Formula withSurrogate(Target cheap) {
      return new Formula(dimension, localCoordinates, Optional.of(cheap), function);
    }

    public Formula withLocal(int count) {
      return new Formula(dimension, count, surrogate, function);
    }

    @Override
    public double logDensity(double[] position) {
      return logDensity(position, new double[dimension]);
    }

    @Override
    public double logDensity(double[] position, double[] gradient) {
      return function.applyAsDouble(position, gradient);
    }

    @Override
    public double[] start(RandomGenerator random) {
      double[] position = new double[dimension];
      Arrays.setAll(position, i -> random.nextDouble(-2, 2));
      return position;
    }
  }

  /** A normal with one mean, the given deviations, and correlation ρ^|i − j|. */
  public static Formula normal(double mean, double rho, double... deviations) {
    return new Formula(
        deviations.length,
        (x, gradient) -> {
          double sum = 0;
          for (int i = 0; i < x.length; i++) {
            double before = i == 0 ? 0 : (x[i - 1] - mean) / deviations[i - 1];
            double innovation = (x[i] - mean) / deviations[i] - rho * before;
            double pull = innovation / (i == 0 ? 1 : 1 - rho * rho);
            sum -= 0.5 * innovation * pull;
            gradient[i] = -pull / deviations[i];
            if (i > 0) {
              gradient[i - 1] += rho * pull / deviations[i - 1];
            }
          }
          return sum;
        });
  }

  /** exp(x₀) is gamma with shape 3 and rate 1, and x₁ is standard normal about x₀². */
  public static Formula skewedBanana() {
    return new Formula(
        2,
        (x, gradient) -> {
          double off = x[1] - x[0] * x[0];
          gradient[0] = 3 - Math.exp(x[0]) + 2 * x[0] * off;
          gradient[1] = -off;
          return 3 * x[0] - Math.exp(x[0]) - 0.5 * off * off;
        });
  }
}
