package pcc.mcmc.sampler.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import pcc.api.BadInputException;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;
import pcc.mcmc.sampler.metric.Metric;
import pcc.mcmc.sampler.metric.Spectrum;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * The negative Hessian at a point, from differences of the gradient, one at a time. It is full for
 * the first coordinates and diagonal for the local ones, which are all moved at once with random
 * signs so that the weak terms between them average out.
 */
final class Curvature implements Archived {
  private static final double STEP = 1e-4;
  private static final int LOCAL_PROBES = 16;

  /** The least curvature of a local coordinate. */
  private static final double LOCAL_FLOOR = 0.5;

  private final Target target;
  private final int global;
  private final List<double[]> columns = new ArrayList<>();
  private final double[] local;
  private final int localProbes;
  private int probesDone;

  Curvature(Target target) {
    this.target = target;
    global = target.dimension() - target.localCoordinates();
    local = new double[target.dimension()];
    localProbes = target.localCoordinates() == 0 ? 0 : LOCAL_PROBES;
  }

  /** Returns the share of the differences that have been taken. */
  double done() {
    return (double) (columns.size() + probesDone) / (global + localProbes);
  }

  void advance(Point centre, RandomGenerator random) {
    double[] direction = new double[target.dimension()];
    if (columns.size() < global) {
      direction[columns.size()] = 1;
      columns.add(Arrays.copyOf(times(centre, direction), global));
      return;
    }
    Arrays.setAll(direction, i -> i < global ? 0 : random.nextBoolean() ? 1 : -1);
    double[] product = times(centre, direction);
    Arrays.setAll(local, i -> local[i] + direction[i] * product[i] / localProbes);
    probesDone++;
  }

  private double[] times(Point centre, double[] direction) {
    Point moved = new Point(direction.length);
    for (double step : new double[] {STEP, -STEP}) {
      moved.moveTo(Vectors.along(centre.position, step, direction), target);
      if (Double.isFinite(moved.logDensity())) {
        double[] product = new double[direction.length];
        Arrays.setAll(product, i -> (centre.gradient[i] - moved.gradient[i]) / step);
        return product;
      }
    }
    throw undefined();
  }

  /** Sets a metric to the inverse of this curvature, and forgets the differences. */
  void invertInto(Metric metric, Point centre) {
    double[] scales = new double[local.length];
    Arrays.setAll(scales, i -> i < global ? 1 : 1 / Math.sqrt(Math.max(LOCAL_FLOOR, local[i])));
    metric.reset(scales);
    if (global > 0) {
      Spectrum spectrum =
          Spectrum.of(new DMatrixRMaj(columns.toArray(double[][]::new)))
              .orElseThrow(Curvature::undefined);
      for (int k = 0; k < global; k++) {
        double[] axis = spectrum.vectors()[k];
        metric.stretch(axis, deviation(centre, axis, spectrum.values()[k]));
      }
    }
    columns.clear();
    probesDone = 0;
    Arrays.fill(local, 0);
  }

  /**
   * Latent variables have a prior curvature of 1. An axis with less may be flat only at the centre,
   * as a free rotation is, so it keeps its greater width only if the density bears that out.
   */
  private double deviation(Point centre, double[] axis, double curvature) {
    if (curvature >= 0.9) {
      return 1 / Math.sqrt(curvature);
    }
    double claimed = 1 / Math.sqrt(Math.max(curvature, 1e-12));
    double fall =
        centre.logDensity()
            - target.logDensity(Vectors.along(centre.position, claimed, axis)) / 2
            - target.logDensity(Vectors.along(centre.position, -claimed, axis)) / 2;
    return fall < 0.75 && curvature > 0 ? claimed : 1;
  }

  private static BadInputException undefined() {
    return new BadInputException(
        "the posterior has no curvature at its peak, so 'laplace' cannot fit it; use 'nuts'");
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(columns);
    archive.keep(local);
    probesDone = archive.keep(probesDone);
  }
}
