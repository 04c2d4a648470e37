package pcc.mcmc.engine.dense;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.mcmc.engine.covariance.GridCovariance;
import pcc.mcmc.engine.covariance.PathCovariance;
import pcc.mcmc.engine.covariance.Representation;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/** The joint normal distribution of the fixes and the paths at some more points, at one state. */
final class Conditioning implements ConditionalPaths {
  private final Model.Origin origin;
  private final int animals;
  private final int fixes;
  private final int points;
  private final double[] observed;
  private final PathCovariance paths;
  private final FixCovariance covariance;
  private @Nullable State current;

  Conditioning(Representation representation, Points more) {
    this(representation, representation.atFixesAnd(more), more.size());
  }

  /** Takes the covariance of the fixes and of this many more points. */
  Conditioning(Representation representation, PathCovariance paths, int points) {
    Model model = representation.model();
    Fixes all = model.fixes();
    origin = model.origin();
    animals = model.animals();
    fixes = all.size();
    this.points = points;
    observed = new double[2 * fixes];
    for (int k = 0; k < fixes; k++) {
      observed[2 * k] = all.x()[k] - origin.x();
      observed[2 * k + 1] = all.y()[k] - origin.y();
    }
    this.paths = paths;
    boolean circular = model.errors().isCircular();
    covariance =
        representation.fixedRank().isPresent() && paths instanceof GridCovariance grid
            ? new FixedRank(grid, fixes, circular)
            : new FullRank(paths, fixes, circular);
  }

  /** Moves to a state, and returns whether the covariance of the fixes could be factorised. */
  boolean tryState(State state) {
    current = state;
    paths.update(state);
    return covariance.factorise(state.errorCovariance());
  }

  /** Moves to a state, or refuses one at which rounding leaves no answer. */
  Conditioning at(State state) {
    if (!tryState(state)) {
      throw new BadInputException(
          "the dense engine cannot factorise the covariance of the fixes: the measurement error is"
              + " too small beside the variance of the paths, or a kernel gave a value that is not"
              + " finite");
    }
    return this;
  }

  double logLikelihood() {
    double squares = Vectors.dot(observed, covariance.solve(observed), observed.length);
    return -0.5 * (squares + covariance.logDeterminant()) - fixes * Math.log(2 * Math.PI);
  }

  void addGradient(Gradient gradient) {
    double[] solved = covariance.solve(observed);
    double[] inverse = covariance.addGradient(solved, gradient);
    double[] byError = gradient.errorCovariance();
    for (int k = 0; k < fixes; k++) {
      double x = solved[2 * k];
      double y = solved[2 * k + 1];
      byError[3 * k] += (x * x - inverse[3 * k]) / 2;
      byError[3 * k + 1] += x * y - inverse[3 * k + 1];
      byError[3 * k + 2] += (y * y - inverse[3 * k + 2]) / 2;
    }
  }

  double[] residuals() {
    return covariance.whiten(observed);
  }

  @Override
  public double[] means() {
    return predict(observed);
  }

  private double[] predict(double[] values) {
    double[] everywhere = paths.times(covariance.solve(values));
    double[] positions = new double[2 * points];
    Arrays.setAll(
        positions, e -> everywhere[2 * fixes + e] + (e % 2 == 0 ? origin.x() : origin.y()));
    return positions;
  }

  @Override
  public double[] covariances() {
    int[] all = IntStream.range(0, points).toArray();
    return covariances(all, all);
  }

  /** Takes together each run of pairs whose points lie within one block of columns. */
  @Override
  public double[] covariances(int[] first, int[] second) {
    double[] entries = new double[3 * first.length];
    int end = 0;
    while (end < first.length) {
      int start = end;
      int low = Math.min(first[start], second[start]);
      int high = Math.max(first[start], second[start]);
      int width = Math.max(Math.max(paths.blockWidth(), animals), high + 1 - low);
      for (; end < first.length; end++) {
        int lower = Math.min(low, Math.min(first[end], second[end]));
        int higher = Math.max(high, Math.max(first[end], second[end]));
        if (higher - lower >= width) {
          break;
        }
        low = lower;
        high = higher;
      }
      int offset = low;
      double[] block =
          covariance.conditionalCovariances(
              fixes + low,
              fixes + high + 1,
              Arrays.stream(first, start, end).map(point -> point - offset).toArray(),
              Arrays.stream(second, start, end).map(point -> point - offset).toArray());
      System.arraycopy(block, 0, entries, 3 * start, block.length);
    }
    return entries;
  }

  /** Draws paths and fixes from the prior, and corrects the paths by the miss (Matheron's rule). */
  @Override
  public double[] draw(RandomGenerator random) {
    double[] prior = paths.draw(random);
    double[] miss = Objects.requireNonNull(current).drawErrors(random);
    Arrays.setAll(miss, e -> observed[e] - prior[e] - miss[e]);
    double[] positions = predict(miss);
    Arrays.setAll(positions, e -> positions[e] + prior[2 * fixes + e]);
    return positions;
  }
}
