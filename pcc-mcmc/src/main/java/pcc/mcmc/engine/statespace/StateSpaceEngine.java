package pcc.mcmc.engine.statespace;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcc.api.data.PreliminaryFit;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Predictor;
import pcc.mcmc.model.State;

/**
 * Runs a {@link StateSpaceChain} with a Kalman filter: one for each animal if nothing mixes them.
 */
public final class StateSpaceEngine implements Engine {
  /** The numbers that a gradient keeps on tape before it turns to checkpoints: 64 MB. */
  static final int TAPE_CAPACITY = 8_000_000;

  /** Independent systems that together hold all the animals, and the mixing of their noise. */
  private record Layout(NoiseMixing noise, List<LinearSystem> systems) {
    void setState(State state) {
      noise.setState(state);
      systems.forEach(system -> system.setState(state));
    }

    List<PathSmoother> smoothers(Points points) {
      return systems.stream().map(system -> new PathSmoother(system, points.size())).toList();
    }
  }

  private final Model model;
  private final StateSpaceChain chain;
  private final int tapeCapacity;

  // Each of these is large, and so is made only when it is first needed.
  private @Nullable Layout ofFixes;
  private List<Filter> filters = List.of();
  private List<LikelihoodGradient> gradients = List.of();

  public StateSpaceEngine(Model model, StateSpaceChain chain) {
    this(model, chain, TAPE_CAPACITY);
  }

  StateSpaceEngine(Model model, StateSpaceChain chain, int tapeCapacity) {
    this.model = model;
    this.chain = chain.withoutIdleMixers(model);
    this.tapeCapacity = tapeCapacity;
  }

  private Layout layOut(Points points, boolean byCell) {
    NoiseMixing noise = new NoiseMixing(model, chain.noiseMixers());
    int size = chain.isSeparable(model) ? 1 : model.animals();
    return new Layout(
        noise,
        IntStream.range(0, model.animals() / size)
            .mapToObj(first -> new LinearSystem(model, chain, noise, first, size, points, byCell))
            .toList());
  }

  private Layout ofFixes() {
    if (ofFixes == null) {
      ofFixes = layOut(Points.NONE, false);
    }
    return ofFixes;
  }

  @Override
  public double logLikelihood(State state) {
    Layout layout = ofFixes();
    if (filters.isEmpty()) {
      filters = layout.systems().stream().map(system -> new Filter(system, false)).toList();
    }
    layout.setState(state);
    double sum = 0;
    for (Filter filter : filters) {
      filter.run();
      sum += filter.logLikelihood();
    }
    return sum;
  }

  @Override
  public double logLikelihood(State state, Gradient gradient) {
    Layout layout = ofFixes();
    if (gradients.isEmpty()) {
      int share = tapeCapacity / layout.systems().size();
      gradients =
          layout.systems().stream().map(system -> new LikelihoodGradient(system, share)).toList();
    }
    layout.setState(state);
    double sum = 0;
    for (LikelihoodGradient part : gradients) {
      sum += part.add(state, gradient);
    }
    layout.noise().finishGradient(state, gradient);
    return sum;
  }

  @Override
  public double[] residuals(State state) {
    logLikelihood(state);
    double[] residuals = new double[2 * model.fixes().size()];
    for (int n = 0; n < filters.size(); n++) {
      LinearSystem system = ofFixes().systems().get(n);
      Filter filter = filters.get(n);
      for (int e = 0; e < system.events.length; e++) {
        Event event = system.events[e];
        for (int c = 0; c < system.columns && event.isFix(); c++) {
          residuals[2 * event.fix() + event.coordinate() + c] =
              filter.innovations[c][e] * Math.sqrt(filter.precisions[e]);
        }
      }
    }
    return residuals;
  }

  @Override
  public double[][] centres(State state, double[][] weights) {
    logLikelihood(state);
    double[][] centres = new double[weights.length][];
    for (int k = 0; k < weights.length; k++) {
      centres[k] = new double[] {model.origin().x(), model.origin().y(), 0, 0, 0};
      for (int n = 0; n < filters.size(); n++) {
        Centres.add(ofFixes().systems().get(n), filters.get(n), weights[k], centres[k]);
      }
    }
    return centres;
  }

  @Override
  public Predictor predictor(Points points) {
    Layout layout = layOut(points, false);
    List<PathSmoother> smoothers = layout.smoothers(points);
    return state -> {
      layout.setState(state);
      return new SmoothedPaths(smoothers, state, points.size());
    };
  }

  /** Smooths the fixes at one state, and summarises the result by cell. */
  public PreliminaryFit summarise(State state) {
    int cells = model.cells().count();
    double[] edges = IntStream.rangeClosed(0, cells).mapToDouble(model.cells()::edge).toArray();
    Points points = Points.everyone(edges, model.animals());
    Layout layout = layOut(points, true);
    layout.setState(state);
    List<PathSmoother> smoothers = layout.smoothers(points);
    SmoothedPaths paths = new SmoothedPaths(smoothers, state, points.size());
    double[][] slopes = new double[cells][layout.noise().covariance(0).length];
    double[][] information = new double[cells][slopes[0].length];
    smoothers.forEach(smoother -> smoother.addNoiseEvidence(slopes, information));

    return new CellSummary(
        model.animals(),
        paths,
        layout.noise(),
        slopes,
        information,
        layout.systems().get(0)::moveVariance);
  }
}
