package pcc.mcmc.route;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import pcc.mcmc.engine.Points;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/**
 * One draw of the true paths from a model's prior, with what each kernel made of the same noise.
 * Point k has its x at 2k and its y at 2k + 1. Of the model's fixes, only the times count.
 *
 * @param path the positions, which include the origin and no measurement error
 * @param stages the output of each kernel
 */
public record Simulation(double[] path, List<Stage> stages) {
  /**
   * The output of one kernel.
   *
   * @param kernel its index in {@link Model#chain}
   * @param path the output plus the origin, or nothing if it is still white noise, which has no
   *     value at a point
   */
  public record Stage(int kernel, Optional<double[]> path) {}

  /** Draws the paths, with a stage for each kernel in the order applied. */
  public static Simulation draw(Model model, State state, Points points, RandomGenerator random) {
    throw new UnsupportedOperationException("the engines are not connected yet");
  }

  /**
   * Draws the paths, with the stages in the order in which the chain was written.
   *
   * @param written the index in {@link Model#chain} of each kernel as written
   */
  public static Simulation draw(
      Model model, State state, Points points, List<Integer> written, RandomGenerator random) {
    throw new UnsupportedOperationException("the engines are not connected yet");
  }
}
