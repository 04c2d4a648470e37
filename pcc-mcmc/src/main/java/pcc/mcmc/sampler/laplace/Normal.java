package pcc.mcmc.sampler.laplace;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;
import pcc.mcmc.sampler.metric.Metric;
import pcc.mcmc.sampler.optimiser.Point;

/** A normal distribution: its centre, and the map T = T₀ T₁ … to it from a standard normal. */
final class Normal implements Archived {
  private static final int NARROWINGS = 3;

  final Point centre;

  /** T₀ comes from the curvature, and the others from {@link Narrowing}. */
  final List<Metric> maps;

  /** The mean log density under it plus its entropy, up to a constant. Higher fits better. */
  double evidenceBound = Double.NEGATIVE_INFINITY;

  Normal(int dimension) {
    centre = new Point(dimension);
    maps = Stream.generate(() -> new Metric(dimension)).limit(1 + NARROWINGS).toList();
  }

  double[] drawWhite(RandomGenerator random) {
    double[] white = new double[centre.position.length];
    Arrays.setAll(white, i -> random.nextGaussian());
    return white;
  }

  /** Returns the position that standard normal coordinates stand for. */
  double[] position(double[] white) {
    double[] position = white.clone();
    for (int k = maps.size() - 1; k >= 0; k--) {
      maps.get(k).colour(position, position);
    }
    Vectors.add(1, centre.position, position);
    return position;
  }

  /** Returns a gradient with respect to standard normal coordinates. */
  double[] whiten(double[] gradient) {
    double[] white = gradient.clone();
    maps.forEach(map -> map.whiten(white, white));
    return white;
  }

  double entropy() {
    return maps.stream().mapToDouble(Metric::logDeterminant).sum();
  }

  @Override
  public void keepIn(Archive archive) {
    centre.keepIn(archive);
    maps.forEach(map -> map.keepIn(archive));
    evidenceBound = archive.keep(evidenceBound);
  }
}
