package pcc.mcmc.engine.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.api.data.PreliminaryFit;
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
  private final NoiseMixing noise;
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
            effective(model, chain.noiseMixers()),
            chain.smoothing(),
            effective(model, chain.velocityMixers()),
            chain.integrator(),
            effective(model, chain.positionMixers()));
    noise = new NoiseMixing(model, this.chain.noiseMixers());
    parts =
        systems(noise, Points.NONE, false).stream()
            .map(system -> new Part(system, new Filter(system)))
            .toList();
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
      boolean mixed =
          folds
              || !NoiseMixing.isDiagonal(model, effective(model, chain.noiseMixers()))
              || !chain.positionMixers().isEmpty();
      return new Size(
          coordinates * model.fixes().size()
              + (LinearSystem.hasCells(model, chain) ? model.cells().count() : 0)
              + (folds ? 1 / Timeline.LONGEST_FOLD : 0),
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

  private List<LinearSystem> systems(NoiseMixing mixing, Points points, boolean byCell) {
    if (mixing.isDiagonal()
        && chain.velocityMixers().isEmpty()
        && chain.positionMixers().isEmpty()) {
      return IntStream.range(0, model.animals())
          .mapToObj(i -> new LinearSystem(model, chain, mixing, i, 1, points, byCell))
          .toList();
    }
    return List.of(new LinearSystem(model, chain, mixing, 0, model.animals(), points, byCell));
  }

  @Override
  public double logLikelihood(State state) {
    noise.setState(state);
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
    noise.setState(state);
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
    noise.finishGradient(state, gradient);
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
    NoiseMixing mixing = new NoiseMixing(model, chain.noiseMixers());
    List<PathSmoother> smoothers =
        systems(mixing, points, false).stream()
            .map(system -> new PathSmoother(system, points.size()))
            .toList();
    return state -> {
      mixing.setState(state);
      smoothers.forEach(smoother -> smoother.setState(state));
      return new SmoothedPaths(smoothers, state, points.size());
    };
  }

  /** Smooths the fixes at one state, and summarises the result by cell. */
  public PreliminaryFit summarise(State state) {
    int cells = model.cells().count();
    double[] edges = IntStream.rangeClosed(0, cells).mapToDouble(model.cells()::edge).toArray();
    Points points = Points.everyone(edges, model.animals());
    NoiseMixing mixing = new NoiseMixing(model, chain.noiseMixers());
    mixing.setState(state);
    List<LinearSystem> systems = systems(mixing, points, true);
    List<PathSmoother> smoothers =
        systems.stream().map(system -> new PathSmoother(system, points.size())).toList();
    double[][] scores = new double[cells][mixing.covariance(0).length];
    double[][] information = new double[cells][scores[0].length];
    for (PathSmoother smoother : smoothers) {
      smoother.setState(state);
      smoother.addNoiseEvidence(scores, information);
    }
    return new CellSummary(
        model.animals(),
        new SmoothedPaths(smoothers, state, points.size()),
        mixing,
        scores,
        information,
        systems.get(0).moveVariance(model.cells().step(), state));
  }

  private record SmoothedPaths(List<PathSmoother> smoothers, State state, int points)
      implements ConditionalPaths {
    @Override
    public double[] means() {
      double[] means = new double[2 * points];
      smoothers.forEach(smoother -> smoother.means(means));
      return means;
    }

    @Override
    public double[] covariances() {
      int[] all = IntStream.range(0, points).toArray();
      return covariances(all, all);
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
}
