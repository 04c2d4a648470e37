package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.covariance.LagWeights.Tap;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * The covariance of a {@link LagChain}, with no grid: K_kl = Σ (v_g · v_h) C(τ_g, τ_h) over the
 * taps g of point k and h of point l, which have weights v and times τ.
 */
final class LagCovariance implements PathCovariance {
  private static final int BLOCK = 128;

  private final LagChain chain;
  private final Points points;
  private final LagWeights tapping;
  private Tap[] taps = {};
  private @Nullable State state;

  LagCovariance(LagChain chain, Points points) {
    this.chain = chain;
    this.points = points;
    tapping = new LagWeights(chain, points);
  }

  @Override
  public void update(State newState) {
    state = newState;
    taps = tapping.at(newState);
  }

  private State state() {
    return Objects.requireNonNull(state);
  }

  @Override
  public int blockWidth() {
    return BLOCK;
  }

  @Override
  public IntFunction<double[]> columns(int from, int to) {
    return columns(chain.function(state()), from, to);
  }

  private IntFunction<double[]> columns(LagFunction function, int from, int to) {
    double[] anchored =
        Arrays.stream(taps).mapToDouble(tap -> function.anchored(tap.time())).toArray();
    double[] row = new double[to - from];
    return point -> {
      Arrays.fill(row, 0);
      for (int g = tapping.first(point); g < tapping.first(point + 1); g++) {
        for (int h = tapping.first(from); h < tapping.first(to); h++) {
          double overlap = overlap(taps[g], taps[h]);
          if (overlap != 0) {
            row[taps[h].point() - from] +=
                overlap
                    * (anchored[g]
                        + anchored[h]
                        + function.lagged(taps[g].time() - taps[h].time()));
          }
        }
      }
      return row;
    };
  }

  private static double overlap(Tap a, Tap b) {
    return Vectors.dot(a.weights(), b.weights(), a.weights().length);
  }

  @Override
  public double[] times(double[] planar) {
    IntFunction<double[]> rows = columns(0, planar.length / 2);
    double[] product = new double[2 * points.size()];
    for (int k = 0; k < points.size(); k++) {
      double[] row = rows.apply(k);
      for (int l = 0; l < row.length; l++) {
        product[2 * k] += row[l] * planar[2 * l];
        product[2 * k + 1] += row[l] * planar[2 * l + 1];
      }
    }
    return product;
  }

  /** Pushes noise through a fine grid, as factorising K would be cubic in the number of points. */
  @Override
  public double[] draw(RandomGenerator random) {
    return new PriorPaths(chain.whole(), state(), points, random).path();
  }

  @Override
  public void addGradient(double[][] weights, Gradient gradient) {
    LagFunction function = chain.function(state());
    double byInitial = differentiateTaps(function, weights);
    double fromNoise = -byInitial * function.initialVariance();
    double byStretch = 0;
    for (Tap tap : taps) {
      int animals = tap.weights().length;
      fromNoise += Vectors.dot(tap.weights(), tap.byWeight(), animals) / 2;
      byStretch +=
          (tap.time() - function.origin()) * Vectors.dot(tap.weights(), tap.byTime(), animals);
    }
    gradient.noise().add(Noise.VARIANCE, fromNoise / function.noiseVariance());
    chain
        .integrator()
        .ifPresent(
            link ->
                gradient.kernels().get(link.index()).add(Integrator.INITIAL_VARIANCE, byInitial));
    // Stretching the range and all times about t₀ by a factor c multiplies the noise's part of C
    // by c with an integrator, and by 1 / c without.
    double byRange =
        ((function.integrated() ? fromNoise : -fromNoise) - byStretch) / function.range();
    chain
        .smoother()
        .ifPresent(link -> addSmootherGradient(link.index(), byRange, weights, gradient));
    tapping.addGradient(state(), gradient);
  }

  /** Gives each tap its derivatives, and returns the derivative for the initial variance. */
  private double differentiateTaps(LagFunction function, double[][] weights) {
    double[] anchored = new double[taps.length];
    double[] anchoredSlope = new double[taps.length];
    double byInitial = 0;
    for (int g = 0; g < taps.length; g++) {
      Tap a = taps[g];
      anchored[g] = function.anchored(a.time());
      anchoredSlope[g] = function.anchoredSlope(a.time());
      for (int h = 0; h <= g; h++) {
        Tap b = taps[h];
        double weight = weights[a.point()][b.point()] * (h == g ? 0.5 : 1);
        double value = weight * (anchored[g] + anchored[h] + function.lagged(a.time() - b.time()));
        double slope = function.laggedSlope(a.time() - b.time());
        receive(a, b, value, weight * (anchoredSlope[g] + slope));
        receive(b, a, value, weight * (anchoredSlope[h] - slope));
        byInitial += weight * overlap(a, b);
      }
    }
    return byInitial;
  }

  private static void receive(Tap tap, Tap other, double value, double slope) {
    for (int j = 0; j < other.weights().length; j++) {
      tap.byWeight()[j] += value * other.weights()[j];
      tap.byTime()[j] += slope * other.weights()[j];
    }
  }

  private void addSmootherGradient(
      int index, double byRange, double[][] weights, Gradient gradient) {
    ParameterGradient own = gradient.kernels().get(index);
    for (Parameter parameter : own.parameters()) {
      own.add(
          parameter,
          parameter.name().equals(Smoother.RANGE.name())
              ? byRange
              : ParameterGradient.numerically(
                  parameter,
                  state().kernels().get(index),
                  moved -> weigh(chain.function(state(), moved), weights)));
    }
  }

  private double weigh(LagFunction function, double[][] weights) {
    IntFunction<double[]> rows = columns(function, 0, points.size());
    double sum = 0;
    for (int k = 0; k < points.size(); k++) {
      sum += Vectors.dot(weights[k], rows.apply(k), points.size());
    }
    return sum / 2;
  }
}
