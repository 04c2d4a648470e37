package pcc.mcmc.engine.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.mcmc.engine.covariance.PriorPaths;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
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
    return draw(
        model, state, points, IntStream.range(0, model.chain().size()).boxed().toList(), random);
  }

  /**
   * Draws the paths, with the stages in the order in which the chain was written.
   *
   * @param written the index in {@link Model#chain} of each kernel as written
   */
  public static Simulation draw(
      Model model, State state, Points points, List<Integer> written, RandomGenerator random) {
    PriorPaths paths = new PriorPaths(model, state, points, random);
    double[] path = placed(paths.path(), model.origin());
    List<Stage> stages = new ArrayList<>();
    for (int s = 1; s <= written.size(); s++) {
      Optional<double[]> output =
          s == model.chain().size()
              ? Optional.of(path)
              : paths.after(written.subList(0, s)).map(planar -> placed(planar, model.origin()));
      stages.add(new Stage(written.get(s - 1), output));
    }
    return new Simulation(path, List.copyOf(stages));
  }

  private static double[] placed(double[] planar, Model.Origin origin) {
    Arrays.setAll(planar, e -> planar[e] + (e % 2 == 0 ? origin.x() : origin.y()));
    return planar;
  }
}
