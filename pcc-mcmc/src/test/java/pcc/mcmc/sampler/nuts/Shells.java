package pcc.mcmc.sampler.nuts;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A latent space in small. x is standard normal, and so is each coordinate of some points. They
 * pair off, and in the first few pairs the distance times exp(x / 2) / √2 is observed as 1.
 *
 * @param hinted whether the target tells of its rotation
 */
record Shells(boolean hinted) implements ScaledTarget {
  private static final int DIMENSIONS = 4;
  private static final int POINTS = 16;
  private static final int OBSERVED = 4;
  private static final double ERROR_VARIANCE = 0.01;

  @Override
  public int dimension() {
    return 1 + POINTS * DIMENSIONS;
  }

  @Override
  public double logDensity(double[] position, double[] gradient) {
    Arrays.setAll(gradient, i -> -position[i]);
    double sum = -Arrays.stream(position).map(z -> z * z).sum() / 2;
    for (int first = 1; first < 2 * OBSERVED * DIMENSIONS; first += 2 * DIMENSIONS) {
      double squares = 0;
      for (int i = first; i < first + DIMENSIONS; i++) {
        squares += Math.pow(position[i] - position[i + DIMENSIONS], 2);
      }
      double radius = Math.sqrt(Math.exp(position[0]) * squares / 2);
      double byLogRadius = radius * (1 - radius) / ERROR_VARIANCE;
      sum -= (1 - radius) * (1 - radius) / (2 * ERROR_VARIANCE);
      gradient[0] += byLogRadius / 2;
      for (int i = first; i < first + DIMENSIONS; i++) {
        double pull = byLogRadius * (position[i] - position[i + DIMENSIONS]) / squares;
        gradient[i] += pull;
        gradient[i + DIMENSIONS] -= pull;
      }
    }
    return sum;
  }

  @Override
  public Optional<Rotation> rotation() {
    return hinted ? Optional.of(new Rotation(1, POINTS, DIMENSIONS)) : Optional.empty();
  }

  /** By quadrature over each radius, which is scaled χ. */
  @Override
  public double marginal(double x) {
    double likelihood =
        IntStream.range(1, 300)
            .mapToDouble(k -> k / 100.0)
            .map(
                r ->
                    Math.pow(r, DIMENSIONS - 1)
                        * Math.exp(
                            -DIMENSIONS * x / 2
                                - r * r / (2 * Math.exp(x))
                                - (1 - r) * (1 - r) / (2 * ERROR_VARIANCE)))
            .sum();
    return Math.exp(-x * x / 2) * Math.pow(likelihood, OBSERVED);
  }
}
