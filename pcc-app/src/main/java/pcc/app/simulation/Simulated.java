package pcc.app.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.app.assembly.Assembly;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Tracks;
import pcc.mcmc.engine.route.Simulation;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;

/** One draw of paths and fixes from a model, given its unknowns. */
public final class Simulated {
  /**
   * The paths after one kernel, with x and y of point k at 2k and 2k + 1.
   *
   * @param number counted from 1, in the order written
   * @param path nothing where the output is still white noise
   */
  public record Stage(int number, String kernel, Optional<double[]> path) {}

  private final Assembly assembly;
  private final double[] position;
  private final State state;
  private final Points points;
  private final Simulation simulation;
  private final Tracks tracks;

  private Simulated(Assembly assembly, double[] position, Points points, List<Integer> order) {
    this.assembly = assembly;
    this.position = position;
    this.points = points;
    if (!assembly.unknowns().allows(position)) {
      throw assembly
          .description()
          .place()
          .refuse(
              "a prior is too vague to simulate from, as its draw overflowed; give the parameter a"
                  + " number or a tighter prior");
    }
    state = assembly.unknowns().state(position);
    Fixes fixes = assembly.model().fixes();
    RandomGenerator random = Seeds.stream(assembly.seed(), "paths and errors");
    Points all = points.followedBy(new Points(fixes.animal(), fixes.time()));
    simulation = Simulation.draw(assembly.model(), state, all, order, random);
    tracks =
        Tracks.of(observe(fixes, random), assembly.tracks().clock(), assembly.tracks().plane());
  }

  /** Simulates the fixes, and the true paths at some points. */
  public static Simulated of(Design design, double[] position, Points points) {
    return new Simulated(design.assembly(), position, points, List.of());
  }

  /** Simulates the fixes, and the paths after each kernel at the model's prediction times. */
  public static Simulated withStages(Design design, double[] position) {
    Assembly assembly = design.assembly();
    List<String> applied = assembly.model().chain().stream().map(Component::label).toList();
    List<Integer> written =
        assembly.written().stream().map(kernel -> applied.indexOf(kernel.label())).toList();
    return new Simulated(assembly, position, assembly.points(), written);
  }

  private Fixes observe(Fixes fixes, RandomGenerator random) {
    double[] x = new double[fixes.size()];
    double[] y = new double[fixes.size()];
    double[] errors = state.drawErrors(random);
    Arrays.setAll(x, k -> x(points.size() + k) + errors[2 * k]);
    Arrays.setAll(y, k -> y(points.size() + k) + errors[2 * k + 1]);
    return new Fixes(fixes.animals(), fixes.animal(), fixes.time(), x, y, fixes.accuracy());
  }

  /** Returns the model that was simulated. Its own fixes are only stand-ins. */
  public Assembly assembly() {
    return assembly;
  }

  /** Returns the simulated fixes. */
  public Tracks tracks() {
    return tracks;
  }

  public Points points() {
    return points;
  }

  /** Returns the true x at a point. */
  public double x(int point) {
    return simulation.path()[2 * point];
  }

  /** Returns the true y at a point. */
  public double y(int point) {
    return simulation.path()[2 * point + 1];
  }

  /** Returns the value taken by each parameter that the model does not fix. */
  public Map<String, Double> parameters() {
    return assembly.unknowns().namedValues(position);
  }

  /** Returns a pair's tie at some times. */
  double[] tie(Pair pair, double[] times) {
    int animals = assembly.model().animals();
    int[] owner = new int[times.length];
    Arrays.fill(owner, pair.first());
    double[] rows = new double[times.length * animals];
    assembly
        .model()
        .network()
        .rows(animals, owner, times)
        .evaluate(state.network(), state.latent(), rows);
    return IntStream.range(0, times.length)
        .mapToDouble(k -> rows[k * animals + pair.second()])
        .toArray();
  }

  List<Stage> stages() {
    List<Stage> stages = new ArrayList<>();
    for (Simulation.Stage stage : simulation.stages()) {
      stages.add(
          new Stage(
              stages.size() + 1,
              assembly.model().chain().get(stage.kernel()).label(),
              stage.path()));
    }
    return stages;
  }
}
