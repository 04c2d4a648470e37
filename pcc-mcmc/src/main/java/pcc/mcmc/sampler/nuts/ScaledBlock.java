package pcc.mcmc.sampler.nuts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;
import pcc.mcmc.sampler.metric.Axes;
import pcc.mcmc.sampler.metric.ExchangeableCoordinates;
import pcc.mcmc.sampler.metric.Spectrum;
import pcc.mcmc.sampler.metric.Window;

/**
 * The latent variables z that one variance scales, and how far each of their directions is centred.
 * With x the logarithm of that variance, the part of z along axis k is multiplied by exp(a_k (x −
 * x̄) / 2), and then all of z by exp((α x + β) / 2). So axis k is centred by a_k + α, and the rest
 * by α.
 */
final class ScaledBlock implements Archived {
  private final int x;
  private final ExchangeableCoordinates copies;

  /** Within one copy. */
  private final Axes axes = new Axes();

  /** Holds a_k; there are never more axes than coordinates. */
  private final double[] slopes;

  private final double[] factors;
  private final double[] part;
  private final double[] gradientPart;
  private double mean;
  double alpha;
  double beta;

  ScaledBlock(Target.Scaling scaling, Optional<Target.Rotation> rotation) {
    x = scaling.logVariance();
    copies = ExchangeableCoordinates.of(scaling.scaled(), rotation);
    slopes = new double[copies.size()];
    factors = new double[copies.size()];
    part = new double[copies.size()];
    gradientPart = new double[copies.size()];
  }

  /** Multiplies a vector by a power of the map at a position, and returns the log determinant. */
  double scale(double[] vector, double power, double[] position) {
    double logFactor = power * (alpha * position[x] + beta) / 2;
    double perSlope = power * (position[x] - mean) / 2;
    double logDeterminant = logFactor * copies.size();
    for (int k = 0; k < axes.size(); k++) {
      factors[k] = Math.exp(perSlope * slopes[k]);
      logDeterminant += perSlope * slopes[k];
    }
    for (int copy = 0; copy < copies.count(); copy++) {
      copies.gather(copy, vector, part);
      axes.stretch(part, factors);
      Vectors.scale(part, Math.exp(logFactor), part.length);
      copies.scatter(copy, part, vector);
    }
    return copies.count() * logDeterminant;
  }

  /** Moves a gradient into centred coordinates (+1) or out of them (−1), in place. */
  void carry(double[] gradient, int direction, double[] position) {
    gradient[x] -= direction * dilation(position, gradient, alpha, 1);
    scale(gradient, -direction, position);
  }

  /**
   * Returns what centring takes from the gradient for x: (z ∂/∂z + 1) / 2 for each direction, times
   * its weight. It is the same in either coordinates.
   */
  private double dilation(double[] position, double[] gradient, double ofAll, double ofSlopes) {
    double sum = 0;
    for (int copy = 0; copy < copies.count(); copy++) {
      copies.gather(copy, position, part);
      copies.gather(copy, gradient, gradientPart);
      sum += ofAll * (Vectors.dot(part, gradientPart) + part.length);
      for (int k = 0; k < axes.size(); k++) {
        sum +=
            ofSlopes * slopes[k] * (axes.component(k, part) * axes.component(k, gradientPart) + 1);
      }
    }
    return sum / 2;
  }

  /**
   * Fits the map to rows in the target's own coordinates. What the axes leave of every direction is
   * centred by the α for which the gradient for x varies least.
   */
  void refit(List<Window.Row> rows) {
    // Without a rotation to average over, the axes of one region mislead in the next.
    if (copies.count() > 1) {
      findAxes(copies.split(rows.stream().map(Window.Row::gradient).toList()));
    }
    double product = 0;
    double square = 0;
    for (Window.Row row : rows) {
      double rest = dilation(row.position(), row.gradient(), 1, -1);
      product += rest * (row.gradient()[x] - dilation(row.position(), row.gradient(), 0, 1));
      square += rest * rest;
    }
    alpha = square > 0 ? Math.max(0, Math.min(1, product / square)) : 0;
    Vectors.scale(slopes, 1 - alpha, slopes.length);
    mean = rows.stream().mapToDouble(row -> row.position()[x]).average().orElseThrow();
    beta = -alpha * mean;
  }

  /**
   * Along an axis on which the gradient has the variance λ, the data hold the share 1 − 1/λ of the
   * information, and that is how far to centre it. Chance alone gives λ up to the Marchenko–Pastur
   * edge, which therefore stands for the 1.
   */
  private void findAxes(List<double[]> gradients) {
    double edge = Math.pow(1 + Math.sqrt((double) copies.size() / gradients.size()), 2);
    Spectrum informed = Spectrum.principalAxes(gradients, edge);
    axes.clear();
    Arrays.stream(informed.vectors()).forEach(axes::add);
    Arrays.setAll(slopes, k -> k < axes.size() ? 1 - edge / informed.values()[k] : 0);
  }

  /** Keeps all but α and β. */
  @Override
  public void keepIn(Archive archive) {
    axes.keepIn(archive);
    archive.keep(slopes);
    mean = archive.keep(mean);
  }
}
