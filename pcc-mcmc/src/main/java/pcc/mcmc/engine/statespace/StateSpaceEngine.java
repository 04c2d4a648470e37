package pcc.mcmc.engine.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Ties;
import pcc.mcmc.engine.ConditionalPaths;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.Predictor;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * Runs a {@link StateSpaceChain} with a Kalman filter: one for each animal if nothing mixes them.
 */
public final class StateSpaceEngine implements Engine {
  /** The numbers that a gradient keeps on tape before it turns to checkpoints: 64 MB. */
  private static final int TAPE_CAPACITY = 8_000_000;

  private record Part(LinearSystem system, Filter filter) {}

  private final Model model;
  private final StateSpaceChain chain;
  private final int tapeCapacity;
  private final List<Part> parts;

  /** Empty until a gradient is asked for, since a tape is large. */
  private final List<LikelihoodGradient> gradients = new ArrayList<>();

  public StateSpaceEngine(Model model, StateSpaceChain chain) {
    this(model, chain, TAPE_CAPACITY);
  }

  StateSpaceEngine(Model model, StateSpaceChain chain, int tapeCapacity) {
    this.model = model;
    this.tapeCapacity = tapeCapacity;
    this.chain =
        new StateSpaceChain(
            chain.smoothing(),
            effective(model, chain.velocityMixers()),
            chain.integrator(),
            effective(model, chain.positionMixers()));
    parts =
        systems(Points.NONE).stream().map(system -> new Part(system, new Filter(system))).toList();
  }

  /** Returns roughly the multiplications in one gradient. */
  public static double work(Model model, StateSpaceChain chain) {
    Size size = Size.of(model, chain);
    return size.events * (1000 + (8 + 2 * size.states) * size.covariance());
  }

  /** Returns roughly the memory that an engine takes: its tape, and what each event keeps. */
  public static long bytes(Model model, StateSpaceChain chain) {
    Size size = Size.of(model, chain);
    boolean wholeNetworks = !chain.velocityMixers().isEmpty() || chain.positionMixers().size() > 1;
    double ties = wholeNetworks ? 3 * size.tracks * size.tracks : 0;
    double each = 100 + 2 * size.states * size.states + size.tracks * (size.states + 8) + ties;
    return (long)
        (Double.BYTES
            * (size.events * each + Math.min(TAPE_CAPACITY, 2 * size.events * size.covariance())));
  }

  private record Size(double events, double tracks, double states) {
    static Size of(Model model, StateSpaceChain chain) {
      double coordinates = model.errors().isCircular() ? 1 : 2;
      boolean folds = !chain.velocityMixers().isEmpty();
      boolean mixed = folds || !chain.positionMixers().isEmpty();
      return new Size(
          coordinates * model.fixes().size() + (folds ? 1 / Timeline.LONGEST_FOLD : 0),
          coordinates * (mixed ? model.animals() : 1),
          (folds ? 2 : 1) + chain.smoothing().map(s -> s.form().weights().size()).orElse(0));
    }

    double covariance() {
      return tracks * (tracks + 1) / 2 * states * states;
    }
  }

  /** Leaves out the mixers that an empty network makes the identity. */
  private static List<Integer> effective(Model model, List<Integer> mixers) {
    return mixers.stream()
        .filter(
            k ->
                !model.network().isEmpty()
                    || !isIdentityWithoutTies(model.chain().get(k), model.animals()))
        .toList();
  }

  private static boolean isIdentityWithoutTies(Component<Kernel> mixer, int animals) {
    if (((Mixer) mixer.plugin()).dependsOnTime()) {
      return false;
    }
    Ties none = Ties.uniform(animals, 0);
    for (int i = 0; i < animals; i++) {
      double[] row = new double[animals];
      ((Mixer) mixer.plugin()).row(i, none, mixer.values(), row);
      row[i] -= 1;
      if (Arrays.stream(row).anyMatch(entry -> entry != 0)) {
        return false;
      }
    }
    return mixer.estimated().isEmpty();
  }

  private List<LinearSystem> systems(Points points) {
    if (chain.velocityMixers().isEmpty() && chain.positionMixers().isEmpty()) {
      return IntStream.range(0, model.animals())
          .mapToObj(i -> new LinearSystem(model, chain, i, 1, points))
          .toList();
    }
    return List.of(new LinearSystem(model, chain, 0, model.animals(), points));
  }

  @Override
  public double logLikelihood(State state) {
    double sum = 0;
    for (Part part : parts) {
      part.system().setState(state);
      part.filter().run();
      sum += part.filter().logLikelihood();
    }
    return sum;
  }

  @Override
  public double logLikelihood(State state, Gradient gradient) {
    double sum = 0;
    for (int n = 0; n < parts.size(); n++) {
      Part part = parts.get(n);
      if (gradients.size() == n) {
        gradients.add(new LikelihoodGradient(part.system(), part.filter(), tapeCapacity));
      }
      part.system().setState(state);
      gradients.get(n).add(state, gradient);
      sum += part.filter().logLikelihood();
    }
    return sum;
  }

  @Override
  public double[] residuals(State state) {
    logLikelihood(state);
    double[] residuals = new double[2 * model.fixes().size()];
    for (Part part : parts) {
      Event[] events = part.system().events;
      for (int e = 0; e < events.length; e++) {
        for (int c = 0; c < part.system().columns && events[e].fix() != Timeline.NONE; c++) {
          residuals[2 * events[e].fix() + events[e].coordinate() + c] =
              part.filter().innovations[c][e] * Math.sqrt(part.filter().precisions[e]);
        }
      }
    }
    return residuals;
  }

  @Override
  public Predictor predictor(Points points) {
    List<PathSmoother> smoothers = systems(points).stream().map(PathSmoother::new).toList();
    return state -> {
      smoothers.forEach(smoother -> smoother.setState(state));
      return new SmoothedPaths(smoothers, points.size());
    };
  }

  private record SmoothedPaths(List<PathSmoother> smoothers, int points)
      implements ConditionalPaths {
    @Override
    public double[] means() {
      double[] means = new double[2 * points];
      smoothers.forEach(smoother -> smoother.means(means));
      return means;
    }

    @Override
    public double[] covariances() {
      double[] covariances = new double[3 * points];
      smoothers.forEach(smoother -> smoother.covariances(covariances));
      return covariances;
    }

    @Override
    public double[] draw(RandomGenerator random) {
      double[] positions = new double[2 * points];
      smoothers.forEach(smoother -> smoother.draw(random, positions));
      return positions;
    }
  }
}
