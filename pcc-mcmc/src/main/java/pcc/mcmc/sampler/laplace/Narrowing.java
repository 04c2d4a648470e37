package pcc.mcmc.sampler.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;
import pcc.mcmc.sampler.metric.Metric;
import pcc.mcmc.sampler.metric.Spectrum;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * Narrows a normal where its draws meet walls that the curvature at its centre does not show, as
 * when they leave the circle of a free rotation. At a whitened draw u from a normal posterior the
 * gradient is −u, so the axes along which gradient + u varies are where the fit is wrong.
 */
final class Narrowing implements Archived {
  private static final int DRAWS = 32;

  /** An axis is narrowed if that residual has a variance λ above this. */
  private static final double TOLERATED = 4;

  /** Against a quartic wall λ grows as the eighth power of the width. */
  private static final double POWER = -0.125;

  private final Target target;
  private final Normal normal;
  private final List<double[]> residuals = new ArrayList<>();
  private int tries;

  Narrowing(Target target, Normal normal) {
    this.target = target;
    this.normal = normal;
  }

  /** Tries one draw, or after the last sets {@code map}, and returns whether that is done. */
  boolean advance(Metric map, RandomGenerator random) {
    double[] white = normal.drawWhite(random);
    Point point = new Point(white.length);
    point.moveTo(normal.position(white), target);
    int global = white.length - target.localCoordinates();
    if (Double.isFinite(point.logDensity()) && global > 0) {
      double[] surprise = Vectors.along(point.gradient, -1, normal.centre.gradient);
      residuals.add(Arrays.copyOf(Vectors.along(normal.whiten(surprise), 1, white), global));
    }
    if (++tries < DRAWS) {
      return false;
    }
    Spectrum wrong = Spectrum.principalAxes(residuals, TOLERATED);
    for (int k = 0; k < wrong.values().length; k++) {
      map.stretch(wrong.vectors()[k], Math.pow(wrong.values()[k] / TOLERATED, POWER));
    }
    residuals.clear();
    tries = 0;
    return true;
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(residuals);
    tries = archive.keep(tries);
  }
}
