package pcc.mcmc.engine.statespace;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.State;

/** The paths of independent systems at one state. Each result costs only its own reverse pass. */
final class SmoothedPaths implements ConditionalPaths {
  private final List<PathSmoother> smoothers;
  private final State state;
  private final int points;
  private double[] ownCovariances = {};

  /** Filters each system. They must be at the state. */
  SmoothedPaths(List<PathSmoother> smoothers, State state, int points) {
    this.smoothers = smoothers;
    this.state = state;
    this.points = points;
    smoothers.forEach(PathSmoother::filter);
  }

  @Override
  public double[] means() {
    double[] means = new double[2 * points];
    smoothers.forEach(smoother -> smoother.means(means));
    return means;
  }

  @Override
  public double[] covariances() {
    if (ownCovariances.length == 0) {
      int[] all = IntStream.range(0, points).toArray();
      ownCovariances = covariances(all, all);
    }
    return ownCovariances.clone();
  }

  @Override
  public double[] covariances(int[] first, int[] second) {
    double[] covariances = new double[3 * first.length];
    smoothers.forEach(smoother -> smoother.covariances(first, second, covariances));
    return covariances;
  }

  @Override
  public double[] draw(RandomGenerator random) {
    double[] positions = new double[2 * points];
    smoothers.forEach(smoother -> smoother.draw(state, random, positions));
    return positions;
  }
}
