package pcc.mcmc.engine.covariance;

import java.util.Collection;
import java.util.Optional;
import java.util.random.RandomGenerator;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;

/**
 * One draw of the noise, on a grid made for one state, and what the kernels make of it at some
 * points. It forms no matrix, so its cost is linear in the grid.
 */
public final class PriorPaths {
  private final Chain chain;
  private final State state;
  private final Points points;
  private final Grid grid;
  private final long seed;

  /** Draws the noise. */
  public PriorPaths(Model model, State state, Points points, RandomGenerator random) {
    this(Chain.of(model), state, points, random);
  }

  PriorPaths(Chain chain, State state, Points points, RandomGenerator random) {
    this.chain = chain;
    this.state = state;
    this.points = points;
    grid = GridDesign.forDraw(chain, state, points.time()).covering(new double[0]);
    seed = random.nextLong();
  }

  /** Returns the planar output of the whole chain, or refuses one that leaves white noise. */
  public double[] path() {
    chain.requirePaths();
    return outputOf(chain);
  }

  /** Returns the planar output of some kernels of {@link Model#chain}, unless it is white noise. */
  public Optional<double[]> after(Collection<Integer> kernels) {
    Chain part = chain.only(kernels);
    return part.isWhite() ? Optional.empty() : Optional.of(outputOf(part));
  }

  private double[] outputOf(Chain part) {
    GridCovariance covariance = new GridCovariance(part, grid, points);
    covariance.update(state);
    return covariance.draw(Seeds.stream(seed, "noise"));
  }
}
