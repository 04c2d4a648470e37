package pcc.mcmc.sampler.quick;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.ArchivedMarkovChain;
import pcc.mcmc.sampler.optimiser.Conditional;
import pcc.mcmc.sampler.optimiser.Newton;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * A Markov chain whose proposals are walks on an {@link Emulator}. A walk is reversible for the
 * emulator, so accepting by the ratio of exact to emulated density keeps the draws exact.
 *
 * <p>Local coordinates are redrawn before each move. That shifts the parameters' density, so the
 * emulator is tilted to have the exact gradient at its centre. The tilt does not depend on where
 * the parameters are, so the same ratio serves.
 */
final class EmulatedMarkovChain implements ArchivedMarkovChain {
  /** Every other probe comes from the emulator raised to this power, to explore its tails. */
  private static final double EXPLORING_POWER = 0.5;

  /** So do some draws, in case its tails are still too light: more as its agreement falls. */
  private static final double LEAST_EXPLORING = 0.05;

  /** Below this agreement, proposals are more, and more of them explore. */
  private static final double GOOD_AGREEMENT = 0.85;

  private static final double MOVES_PER_SHORTFALL = 5;

  /** Moving the local coordinates costs as much as eight proposals, so it pays to make more. */
  private static final double MOVES_WITH_LOCALS = 15;

  /** With local coordinates, climbs alternate with moves of those, as in stochastic EM. */
  private static final int CLIMBS_WITH_LOCALS = 10;

  private static final int REDRAWS_PER_CLIMB = 3;

  /** A peak or plateau this far below is of no account. */
  private static final double NEGLIGIBLE_DEPTH = 10;

  /** How many of a coordinate's scales from the peak to look for a plateau. */
  private static final double NEAR = 3;

  private static final double FAR = 7;

  private static final int MOST_JUMPS = 3;

  /** A draw takes more sweeps the larger it is, since fewer such draws fit in memory. */
  private static final int LOCALS_PER_SWEEP = 3000;

  private static final int LEAST_SWEEPS = 2;

  private final Target target;
  private final Target.@Nullable LocalMoves locals;
  private final TrainingPlan plan;
  private final int size;
  private final double[] position;
  private final Conditional conditional;
  private final Newton climb;
  private final Training training;
  private final Point centre;

  /** For each local coordinate, the distance between its two peaks, or 0. */
  private final double[] jumps;

  private double logDensity;
  private int climbs;
  private boolean climbing;
  private double acceptance;

  EmulatedMarkovChain(Target target, TrainingPlan plan) {
    this.target = target;
    this.plan = plan;
    locals = target.localMoves().orElse(null);
    position = new double[target.dimension()];
    conditional = new Conditional(target, position);
    size = conditional.dimension();
    climb = new Newton(conditional);
    training = new Training(size);
    centre = new Point(size);
    jumps = new double[target.localCoordinates()];
  }

  @Override
  public double prepare(RandomGenerator random) {
    if (climbing) {
      climb.step();
    } else {
      startClimb(random);
    }
    Vectors.copy(climb.point().position, position);
    logDensity = climb.point().logDensity();
    climbing = !climb.isOver();
    climbs += climbing ? 0 : 1;
    return (double) climbs / (locals == null ? 1 : CLIMBS_WITH_LOCALS);
  }

  private void startClimb(RandomGenerator random) {
    if (climbs == 0) {
      Vectors.copy(Point.start(target, random), position);
    } else if (locals != null) {
      Vectors.copy(locals.settle(position), jumps);
      for (int n = 0; n < REDRAWS_PER_CLIMB; n++) {
        locals.redraw(position, random);
      }
    }
    climb.startAt(parameters());
  }

  @Override
  public double[] share(int iteration) {
    return iteration == 0 ? Archive.save(climb) : training.share();
  }

  @Override
  public void pool(int iteration, List<double[]> shared) {
    if (iteration == 0) {
      startAtHighest(shared);
    } else if (!training.isOver() && plan.poolings().contains(iteration)) {
      training.endRound(shared, iteration == plan.end());
    }
  }

  private void startAtHighest(List<double[]> peaks) {
    Newton highest =
        peaks.stream()
            .map(peak -> Archive.restore(new Newton(conditional), peak))
            .max(Comparator.comparingDouble(peak -> peak.point().logDensity()))
            .orElseThrow();
    training.startAt(highest);
    centre.set(highest.point());
    if (locals == null && logDensity < centre.logDensity() - NEGLIGIBLE_DEPTH) {
      Vectors.copy(centre.position, position);
      logDensity = centre.logDensity();
    }
  }

  @Override
  public void warmUp(int iteration, RandomGenerator random) {
    if (iteration >= plan.end()) {
      return;
    }
    if (locals != null) {
      sweep(random);
    }
    if (training.isOver()) {
      return;
    }
    lookAlong(iteration / 2 % size, iteration % 2 == 0 ? -1 : 1, random);
    if (iteration % 2 == 0) {
      move(1, this::probe, random);
    } else {
      probe(training.walk.scout(parameters(), tilt(), EXPLORING_POWER, random));
    }
  }

  /**
   * Looks far along one coordinate, and probes there if the density is higher than was thought.
   * Where a parameter ceases to matter, there can be a plateau of which the peak gives no hint.
   */
  private void lookAlong(int coordinate, int side, RandomGenerator random) {
    double[] to = centre.position.clone();
    to[coordinate] += side * training.emulator.scale[coordinate] * random.nextDouble(NEAR, FAR);
    double rise = conditional.logDensity(to) - logDensity;
    if (rise > -NEGLIGIBLE_DEPTH && rise > expectedRise(to) + Training.OVERLOOKED) {
      probe(to);
    }
  }

  @Override
  public double[] draw(RandomGenerator random) {
    int sweeps = locals == null ? 1 : LEAST_SWEEPS + jumps.length / LOCALS_PER_SWEEP;
    acceptance = 0;
    for (int n = 0; n < sweeps; n++) {
      acceptance += sweep(random) / sweeps;
    }
    return position;
  }

  /** Moves every coordinate, and returns the share of the proposals that were accepted. */
  private double sweep(RandomGenerator random) {
    refresh(random);
    double shortfall = Math.max(0, GOOD_AGREEMENT - training.agreement());
    int moves = 1 + (int) (shortfall * (locals == null ? MOVES_PER_SHORTFALL : MOVES_WITH_LOCALS));
    int accepted = 0;
    for (int n = 0; n < moves; n++) {
      boolean exploring = random.nextDouble() < LEAST_EXPLORING + shortfall;
      accepted += move(exploring ? EXPLORING_POWER : 1, conditional::logDensity, random) ? 1 : 0;
    }
    if (size > 0 && random.nextDouble() < training.difficulty()) {
      hop(random);
    }
    return (double) accepted / moves;
  }

  /** Makes a plain move, which can enter and leave places that the emulator underrates. */
  private void hop(RandomGenerator random) {
    EmulatorWalk.Hop hop = training.walk.hop(parameters(), random);
    if (Double.isFinite(hop.correction())) {
      offer(hop.to(), conditional.logDensity(hop.to()), hop.correction(), random);
    }
  }

  /** Makes one move that leaves the posterior unchanged, and returns whether it was accepted. */
  private boolean move(double power, ToDoubleFunction<double[]> exact, RandomGenerator random) {
    double[] to = training.walk.walk(parameters(), tilt(), power, random);
    return offer(to, exact.applyAsDouble(to), -power * expectedRise(to), random);
  }

  private boolean offer(double[] to, double next, double correction, RandomGenerator random) {
    boolean accepted = next - logDensity + correction > -random.nextExponential();
    if (accepted) {
      Vectors.copy(to, position);
      logDensity = next;
    }
    return accepted;
  }

  /** Returns the exact log density, and lets the emulator learn from it and from its gradient. */
  private double probe(double[] to) {
    double[] gradient = new double[size];
    double next = conditional.logDensity(to, gradient);
    double depth = Math.max(logDensity, centre.logDensity()) - next;
    training.add(
        new Probe(to, gradient, tilt(), next - centre.logDensity(), depth),
        next - logDensity - expectedRise(to));
    return next;
  }

  private double expectedRise(double[] to) {
    return training.emulator.logDensity(to, tilt())
        - training.emulator.logDensity(parameters(), tilt());
  }

  private double[] tilt() {
    return Double.isFinite(centre.logDensity()) ? centre.gradient : new double[size];
  }

  /** Moves any local coordinates. */
  private void refresh(RandomGenerator random) {
    if (locals != null) {
      locals.redraw(position, random);
      logDensity = target.logDensity(position);
      jump(random);
      centre.evaluate(conditional);
    }
  }

  /** Tries to move a few local coordinates from one of their peaks to the other. */
  private void jump(RandomGenerator random) {
    int[] torn = IntStream.range(0, jumps.length).filter(k -> jumps[k] != 0).toArray();
    for (int n = 0; n < Math.min(MOST_JUMPS, torn.length); n++) {
      int k = torn[random.nextInt(torn.length)];
      double before = position[size + k];
      position[size + k] += random.nextBoolean() ? jumps[k] : -jumps[k];
      double next = target.logDensity(position);
      if (next - logDensity > -random.nextExponential()) {
        logDensity = next;
      } else {
        position[size + k] = before;
      }
    }
  }

  private double[] parameters() {
    return Arrays.copyOf(position, size);
  }

  double agreement() {
    return training.agreement();
  }

  @Override
  public Map<String, Double> statistics() {
    return Map.of("acceptance", acceptance);
  }

  @Override
  public void keepIn(Archive archive) {
    List.of(climb, training, centre).forEach(part -> part.keepIn(archive));
    archive.keep(position);
    archive.keep(jumps);
    logDensity = archive.keep(logDensity);
    climbs = archive.keep(climbs);
    climbing = archive.keep(climbing);
  }
}
