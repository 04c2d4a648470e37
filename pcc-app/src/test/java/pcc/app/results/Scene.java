package pcc.app.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.api.Parameter;
import pcc.api.Plugin;
import pcc.api.Prior;
import pcc.api.Scales;
import pcc.api.Values;
import pcc.api.data.Learner;
import pcc.api.data.PreliminaryFit;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Scaler;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;
import pcc.app.geo.Plane;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Tracks;
import pcc.kernels.movement.Brownian;
import pcc.kernels.movement.Social;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.model.error.GaussianError;
import pcc.mcmc.sampler.run.Draws;
import pcc.network.EmptyNetwork;

/** A made-up fit: a real model and engine, with whatever draws a test chooses. */
public final class Scene {
  /** Names that a browser or spreadsheet would take for code. */
  public static final List<String> AWKWARD_NAMES = List.of("</script>", "<b>Ása</b> & co", "=1+1");

  /** A tie as a function of a pair, a time, and one standard normal latent variable. */
  public interface Tie {
    double of(int first, int second, double time, double latent);
  }

  private interface MadeUpTies extends NetworkPrior, Network {
    @Override
    default String name() {
      return "made-up";
    }

    @Override
    default String description() {
      return "Ties chosen by a test.";
    }

    @Override
    default Network forGroup(Group group, Values values) {
      return this;
    }
  }

  private record MadeUpNetwork(Tie tie) implements MadeUpTies {
    @Override
    public int latentSize() {
      return 1;
    }

    @Override
    public double tie(int i, int j, double time, Values values, double[] latent) {
      return tie.of(Math.min(i, j), Math.max(i, j), time, latent[0]);
    }
  }

  /** Its one learnt number is 0, and standard normal when redrawn. */
  private interface MadeUpLearner extends Learner {
    @Override
    default double[] learn(PreliminaryFit fit, Values values) {
      return values.learnt();
    }

    @Override
    default double[] redraw(Values values, RandomGenerator random) {
      return new double[] {random.nextGaussian()};
    }

    @Override
    default String caveat(Values options) {
      return "This was made up.";
    }
  }

  private record LearntNetwork(Tie tie) implements MadeUpTies, MadeUpLearner {
    @Override
    public double tie(int i, int j, double time, Values values, double[] latent) {
      return tie.of(Math.min(i, j), Math.max(i, j), time, values.learnt()[0]);
    }
  }

  /** A pace as a function of an animal, a time, and a learnt number. */
  public interface Pace extends Scaler, MadeUpLearner {
    double of(int animal, double time, double learnt);

    @Override
    default String name() {
      return "made-up-pace";
    }

    @Override
    default String description() {
      return "A pace chosen by a test.";
    }

    @Override
    default double factor(int animal, double time, Values values) {
      return of(animal, time, values.learnt()[0]);
    }
  }

  private final Fixes fixes;
  private Clock clock = Clock.numeric();
  private Plane plane = Plane.flat();
  private List<Kernel> chain = List.of(new Brownian());
  private NetworkPrior network = new EmptyNetwork();
  private boolean estimated;
  private double tails = Double.POSITIVE_INFINITY;

  /** Starts with Brownian motion of variance 1, errors of variance 10⁻⁶, and nothing unknown. */
  public Scene(Fixes fixes) {
    this.fixes = fixes;
  }

  /** Returns fixes from rows of animal, time, x and y, in order of time. */
  public static Fixes fixes(List<String> names, double[]... rows) {
    return new Fixes(
        names,
        IntStream.range(0, rows.length).map(k -> (int) rows[k][0]).toArray(),
        column(rows, 1),
        column(rows, 2),
        column(rows, 3),
        Collections.nCopies(rows.length, new Accuracy.Unknown()));
  }

  private static double[] column(double[][] rows, int column) {
    return IntStream.range(0, rows.length).mapToDouble(k -> rows[k][column]).toArray();
  }

  /** Returns fixes at times 0 to 100 of animals that march along x, each a little further up y. */
  public static Fixes march(List<String> names, double spacing) {
    Random random = new Random(1);
    List<double[]> rows = new ArrayList<>();
    for (int time = 0; time <= 100; time += 2) {
      for (int animal = 0; animal < names.size(); animal++) {
        rows.add(
            new double[] {animal, time, time, spacing * animal + 0.01 * random.nextGaussian()});
      }
    }
    return fixes(names, rows.toArray(double[][]::new));
  }

  public Scene on(Clock clock, Plane plane) {
    this.clock = clock;
    this.plane = plane;
    return this;
  }

  public Scene tied(Tie tie) {
    return tied(tie, new Brownian(), new Social());
  }

  public Scene tied(Tie tie, Kernel... kernels) {
    return tied(new MadeUpNetwork(tie), kernels);
  }

  public Scene tied(NetworkPrior prior, Kernel... kernels) {
    network = prior;
    chain = List.of(kernels);
    return this;
  }

  /** Gives ties that count as learnt from the fixes. */
  public Scene near(Tie tie) {
    return tied(new LearntNetwork(tie), new Brownian(), new Social());
  }

  /** Puts paces at the start of the chain. */
  public Scene paced(Pace... paces) {
    chain = Stream.<Kernel>concat(Stream.of(paces), chain.stream()).toList();
    return this;
  }

  /** Makes the logarithms of the noise and error variances the first two coordinates. */
  public Scene estimated() {
    estimated = true;
    return this;
  }

  public Scene heavyTailed() {
    tails = 4;
    return this;
  }

  /** Returns two slowly mixing Markov chains of standard normal coordinates. */
  public Draws wanderingDraws(int iterations, boolean approximate) {
    Random random = new Random(2);
    double[][][] positions = new double[2][iterations][unknowns().dimension()];
    for (double[][] run : positions) {
      for (int n = 0; n < iterations; n++) {
        for (int i = 0; i < run[n].length; i++) {
          run[n][i] = 0.6 * run[Math.max(0, n - 1)][i] + 0.8 * random.nextGaussian();
        }
      }
    }
    return Draws.of(positions, approximate);
  }

  /** Returns every animal at each of these times. */
  public Points at(double... times) {
    int size = fixes.animals().size() * times.length;
    return new Points(
        IntStream.range(0, size).map(k -> k / times.length).toArray(),
        IntStream.range(0, size).mapToDouble(k -> times[k % times.length]).toArray());
  }

  public Results results(Draws draws, double... times) {
    return results(draws, at(times), 1);
  }

  public Results results(Draws draws, Points points, int threads) {
    Unknowns unknowns = unknowns();
    Route route = Routes.choose(unknowns.model(), new EngineChoice.Auto());
    return Results.compute(
        Tracks.of(fixes, clock, plane), route, unknowns, draws, points, 1, threads);
  }

  private Unknowns unknowns() {
    List<Component<Kernel>> kernels = chain.stream().map(this::fixed).toList();
    Component<ErrorModel> error =
        varying("error", new GaussianError(), GaussianError.VARIANCE, 1e-6);
    return new Unknowns(
        new Model(
            fixes,
            new Model.Origin(0, 0),
            varying("noise", new Noise(), Noise.VARIANCE, 1),
            kernels,
            fixed(network),
            new Component<>(
                "error",
                error.plugin(),
                error.values().with(ErrorModel.TAILS, tails),
                error.estimated())));
  }

  private <P extends Plugin> Component<P> varying(
      String label, P plugin, Parameter parameter, double value) {
    return new Component<>(
        label,
        plugin,
        fixed(plugin).values().with(parameter, value),
        estimated
            ? List.of(new Component.Estimated(parameter, new Prior.LogNormal(1, 2)))
            : List.of());
  }

  /** Fixes what would be estimated: a variance at 10⁸, and anything else at 0.5. */
  private <P extends Plugin> Component<P> fixed(P plugin) {
    Values values =
        Values.defaults(plugin, new Scales(1, 1)).withData(fixes.data(OptionalDouble.empty()));
    if (plugin instanceof Learner) {
      values = values.withLearnt(new double[1]);
    }
    for (var setting : plugin.allSettings()) {
      if (setting instanceof Parameter parameter && parameter.defaultValue().isEmpty()) {
        values = values.with(parameter, parameter.unit().length() > 0 ? 1e8 : 0.5);
      }
    }
    return new Component<>(plugin.name(), plugin, values, List.of());
  }
}
