package pcc.mcmc.sampler.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * A log density averaged over a normal, as a function of a whitened shift of that normal's centre.
 * To second order it is log p − ½ tr(Σ H), whose gradient where Σ = H⁻¹ is that of log p − ½ log
 * |H|: the term that the Laplace marginal adds to the joint density. The average is over a few
 * fixed pairs of opposite draws, so the mode of a normal posterior does not move.
 */
final class AveragedDensity implements Target, Archived {
  private static final int PAIRS = 4;

  private final Target target;
  private final Normal normal;
  private final Point point;
  private final List<double[]> offsets = new ArrayList<>();

  AveragedDensity(Target target, Normal normal) {
    this.target = target;
    this.normal = normal;
    point = new Point(target.dimension());
  }

  void chooseOffsets(RandomGenerator random) {
    for (int pair = 0; pair < PAIRS; pair++) {
      offsets.add(start(random));
    }
  }

  @Override
  public int dimension() {
    return target.dimension();
  }

  @Override
  public double logDensity(double[] shift) {
    return logDensity(shift, new double[shift.length]);
  }

  @Override
  public double logDensity(double[] shift, double[] gradient) {
    double mean = 0;
    double[] meanGradient = new double[shift.length];
    for (double[] offset : offsets) {
      for (int sign = -1; sign <= 1; sign += 2) {
        point.moveTo(normal.position(Vectors.along(shift, sign, offset)), target);
        mean += point.logDensity() / (2 * PAIRS);
        Vectors.add(1.0 / (2 * PAIRS), point.gradient, meanGradient);
      }
    }
    Vectors.copy(normal.whiten(meanGradient), gradient);
    return mean;
  }

  @Override
  public double[] start(RandomGenerator random) {
    return normal.drawWhite(random);
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(offsets);
  }
}
