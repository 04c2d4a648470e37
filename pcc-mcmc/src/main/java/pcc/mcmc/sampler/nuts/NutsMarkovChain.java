package pcc.mcmc.sampler.nuts;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.ArchivedMarkovChain;
import pcc.mcmc.sampler.metric.FisherFit;
import pcc.mcmc.sampler.metric.SymmetricMetric;
import pcc.mcmc.sampler.metric.Window;
import pcc.mcmc.sampler.optimiser.Climb;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * One Markov chain of NUTS. With a surrogate, trajectories follow that. They are reversible for it,
 * so accepting where they end by the ratio of exact to surrogate density keeps the draws exact (Liu
 * 2001, Monte Carlo Strategies in Scientific Computing, the surrogate transition method).
 */
final class NutsMarkovChain implements ArchivedMarkovChain {
  /** Long windows are thinned to about this many points in all, to bound the cost of a refit. */
  private static final int WINDOW_POINTS = 320;

  private final Target target;
  private final Centring centring;
  private final Target exact;
  private final Values options;
  private final WarmupPlan schedule;
  private final Climb climb;
  private final SymmetricMetric metric;
  private final Adaptation adaptation;
  private final Transitions transitions;
  private final List<VarianceFlip> flips;
  private final Drift drift;
  private final Point point;
  private final Point previous;
  private final Target cheapest;
  private final double[] drawn;
  private boolean onSurrogate;

  /** Of exact to surrogate density at the point, or NaN until it is first needed. */
  private double logRatio = Double.NaN;

  /** The rate for which the surrogate was given up, or NaN. */
  private double failedAcceptance = Double.NaN;

  private Trajectory.Outcome outcome = Trajectory.Outcome.NONE;
  private boolean accepted;

  NutsMarkovChain(Target target, Values options) {
    this.options = options;
    this.target = target;
    centring = new Centring(target);
    exact = centring.of(target);
    cheapest = target.surrogate().map(centring::of).orElse(exact);
    drawn = new double[target.dimension()];
    onSurrogate = target.surrogate().isPresent();
    schedule = new WarmupPlan(options.get(Sampler.WARMUP));
    climb = new Climb(cheapest);
    metric = new SymmetricMetric(target.dimension(), target.rotation());
    adaptation = new Adaptation(target, options);
    flips =
        target.scalings().stream()
            .map(one -> new VarianceFlip(one, centring, target.dimension()))
            .toList();
    drift = new Drift(target.dimension());
    point = new Point(target.dimension());
    previous = new Point(target.dimension());
    Trajectory trajectory = new Trajectory(cheapest, metric, options.get(Nuts.MAX_DEPTH));
    transitions = new Transitions(trajectory, point, this::density, adaptation);
  }

  @Override
  public double prepare(RandomGenerator random) {
    double done = climb.advance(random);
    point.set(climb.best());
    return done;
  }

  @Override
  public void warmUp(int iteration, RandomGenerator random) {
    Transitions.Move move = transitions.inWarmup(schedule, iteration, drift.isRising());
    if (onSurrogate && schedule.isOnTrial(iteration)) {
      double before = propose(move, random);
      adaptation.trial.add(before, logRatio);
    } else if (onSurrogate && !schedule.isInWindow(iteration) && iteration >= schedule.trialEnd()) {
      proposeAndCorrect(move, random);
    } else {
      moveAndFlip(move, random);
      logRatio = Double.NaN;
    }
    adaptation.stepSize.learn(outcome.acceptance());
    if (schedule.isInWindow(iteration)) {
      long points = (long) schedule.windowLength(iteration) * options.get(Sampler.CHAINS);
      long stride = 1 + points / WINDOW_POINTS;
      adaptation.window().add(point.position, point.gradient, iteration % stride == 0);
      drift.add(point.logDensity() - centring.undo(point.position, drawn));
    }
  }

  @Override
  public double[] draw(RandomGenerator random) {
    Transitions.Move move = transitions.inSampling();
    if (onSurrogate) {
      proposeAndCorrect(move, random);
    } else {
      moveAndFlip(move, random);
    }
    centring.undo(point.position, drawn);
    return drawn;
  }

  private Target density() {
    return onSurrogate ? cheapest : exact;
  }

  private void moveAndFlip(Transitions.Move move, RandomGenerator random) {
    outcome = move.make(random);
    flip(random);
  }

  private void flip(RandomGenerator random) {
    if (!flips.isEmpty()) {
      flips.get(random.nextInt(flips.size())).move(point, density(), random);
    }
  }

  /**
   * Moves on the surrogate alone, and returns the log ratio from before the move. Two trajectories
   * go to each exact density, which costs far more than one. They stand on either side of one flip,
   * which keeps the whole reversible.
   */
  private double propose(Transitions.Move move, RandomGenerator random) {
    double before = Double.isNaN(logRatio) ? logRatioHere() : logRatio;
    moveAndFlip(move, random);
    outcome = outcome.then(move.make(random));
    logRatio = logRatioHere();
    return before;
  }

  private void proposeAndCorrect(Transitions.Move move, RandomGenerator random) {
    previous.set(point);
    double before = propose(move, random);
    accepted =
        before == Double.NEGATIVE_INFINITY || random.nextDouble() < Math.exp(logRatio - before);
    if (!accepted) {
      point.set(previous);
      logRatio = before;
    }
  }

  private double logRatioHere() {
    double log = exact.logDensity(point.position) - point.logDensity();
    return Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double[] share(int iteration) {
    return Archive.save(adaptation);
  }

  @Override
  public void pool(int iteration, List<double[]> shared) {
    List<Adaptation> all =
        shared.stream()
            .map(state -> Archive.restore(new Adaptation(target, options), state))
            .toList();
    double logStep = all.stream().mapToDouble(a -> a.stepSize.logAverage()).average().orElseThrow();
    boolean refit =
        schedule.refitsAt(iteration)
            || (!Double.isNaN(failedAcceptance) && iteration == schedule.recovery());
    if (refit) {
      List<Window> windows = all.stream().map(Adaptation::window).toList();
      centring.refit(
          windows.stream().flatMap(window -> window.rows().stream()).toList(), point.position);
      point.evaluate(density());
      FisherFit.refit(metric, windows);
      metric.quickenParameters(Math.exp(logStep));
      adaptation.clearWindow();
      drift.endWindow();
    }
    if (refit || schedule.endsAt(iteration)) {
      adaptation.stepSize.restartAt(logStep);
    }
    if (schedule.endsAt(iteration)) {
      adaptation.turning.pool(all.stream().map(a -> a.turning).toList());
    }
    if (onSurrogate && iteration == schedule.trialEnd()) {
      OptionalDouble rate = SurrogateTrial.acceptance(all.stream().map(a -> a.trial).toList());
      if (rate.orElse(1) < options.get(Nuts.MIN_SURROGATE_ACCEPT)) {
        giveUpSurrogate(rate.getAsDouble(), logStep);
      }
    }
  }

  private void giveUpSurrogate(double rate, double logStep) {
    onSurrogate = false;
    failedAcceptance = rate;
    point.evaluate(exact);
    if (point.logDensity() == Double.NEGATIVE_INFINITY) {
      point.moveTo(climb.best().position, exact);
    }
    adaptation.clearWindow();
    adaptation.stepSize.restartAt(logStep);
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new HashMap<>();
    statistics.put(DIVERGENT, outcome.divergent() ? 1.0 : 0);
    statistics.put(SATURATED, outcome.saturated() ? 1.0 : 0);
    statistics.put("acceptance", outcome.acceptance());
    statistics.put("steps", (double) outcome.steps());
    statistics.put("step-size", adaptation.stepSize.value());
    if (onSurrogate) {
      statistics.put(SURROGATE_ACCEPTED, accepted ? 1.0 : 0);
    }
    return statistics;
  }

  @Override
  public List<String> notes() {
    if (Double.isNaN(failedAcceptance)) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "Only %.0f%% of the fast surrogate's proposals would have been accepted, so the sampler"
                + " fell back to the exact gradient. Each draw then costs tens to hundreds of exact"
                + " gradients in place of one exact likelihood; the draws are still exact.",
            100 * failedAcceptance));
  }

  @Override
  public void keepIn(Archive archive) {
    climb.keepIn(archive);
    centring.keepIn(archive);
    metric.whole.keepIn(archive);
    adaptation.keepTuningIn(archive);
    point.keepIn(archive);
    onSurrogate = archive.keep(onSurrogate);
    logRatio = archive.keep(logRatio);
    failedAcceptance = archive.keep(failedAcceptance);
    // A checkpoint may end here, and then has none of these axes.
    if (archive.goesOn()) {
      metric.each.keepIn(archive);
      centring.blocks.forEach(block -> block.keepIn(archive));
    }
    // Or here, and then every trajectory goes on until it turns.
    if (archive.goesOn()) {
      adaptation.turning.keepIn(archive);
      drift.keepIn(archive);
    }
  }
}
