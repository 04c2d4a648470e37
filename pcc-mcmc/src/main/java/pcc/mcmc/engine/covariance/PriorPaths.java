package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.api.network.Group;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;

/**
 * One draw of the noise, on a grid made for one state, and what the kernels make of it at some
 * points. It forms no matrix, so its cost is linear in the grid.
 */
public final class PriorPaths {
  private static final int AVERAGED_TIMES = 8;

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

  /**
   * Returns the variance that one animal's noise has after some kernels that mix no animals,
   * averaged over the span of the fixes.
   */
  public static double noiseVariance(
      Model model, State state, Collection<Integer> kernels, int animal) {
    Chain part = Chain.of(model).only(kernels);
    Group group = model.fixes().group();
    double[] times = new double[AVERAGED_TIMES];
    Arrays.setAll(times, m -> group.start() + group.span() * (m + 0.5) / times.length);
    Grid grid = GridDesign.forDraw(part, state, times).covering(new double[0]);
    GridCovariance covariance =
        new GridCovariance(
            part,
            grid,
            new Points(IntStream.range(0, times.length).map(m -> animal).toArray(), times));
    covariance.update(state);
    IntFunction<double[]> factor = covariance.factorColumns(0, times.length);
    return IntStream.range(0, grid.cells())
            .mapToObj(cell -> factor.apply(cell * grid.animals() + animal))
            .mapToDouble(row -> Vectors.dot(row, row, times.length))
            .sum()
        / times.length;
  }

  private double[] outputOf(Chain part) {
    GridCovariance covariance = new GridCovariance(part, grid, points);
    covariance.update(state);
    return covariance.draw(Seeds.stream(seed, "noise"));
  }
}
