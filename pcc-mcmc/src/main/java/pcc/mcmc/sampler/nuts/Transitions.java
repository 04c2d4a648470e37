package pcc.mcmc.sampler.nuts;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * Chooses the kind and length of each trajectory. One that goes on until it turns starts from a
 * random place along itself, so it carries the point about half of its length. One of a set length,
 * called a glide, goes as far for half the gradients. The first kind therefore measures the length,
 * and still makes a share of the draws, since it adapts to where the point is.
 *
 * <p>No choice depends on the point, so each of these moves is reversible.
 */
final class Transitions {
  /** Moves the point along one trajectory. */
  interface Move {
    Trajectory.Outcome make(RandomGenerator random);
  }

  /** The share of draws whose trajectory goes on until it turns. */
  private static final double TURNING = 0.125;

  /** The share of draws whose steps are smaller, which frees a point from a narrow place. */
  private static final double CAREFUL = 0.1;

  private static final double CAREFUL_STEP = 0.4;

  /** A glide lasts this share of the time that trajectories take to turn. */
  private static final double GLIDE = 0.6;

  /** How long a glide of warm-up lasts. The metric needs no more than one deviation's travel. */
  private static final double WARMUP_GLIDE = 2;

  /**
   * They last this many times as long while a Markov chain is still on its way to the posterior.
   */
  private static final double WHILE_RISING = 3;

  private final Trajectory trajectory;
  private final Point point;
  private final Supplier<Target> density;
  private final Adaptation adaptation;

  Transitions(Trajectory trajectory, Point point, Supplier<Target> density, Adaptation adaptation) {
    this.trajectory = trajectory;
    this.point = point;
    this.density = density;
    this.adaptation = adaptation;
  }

  /** Returns the move of an iteration of warm-up, in which the density may be still rising. */
  Move inWarmup(WarmupPlan plan, int iteration, boolean rising) {
    if (plan.measuresTurningAt(iteration)) {
      return random -> {
        Trajectory.Outcome outcome = turn(random);
        adaptation.turning.add(outcome.steps() * stepSize());
        return outcome;
      };
    }
    double longer = rising && plan.isInWindow(iteration) ? WHILE_RISING : 1;
    return random ->
        glide(
            longer * Math.min(plan.mostSteps(iteration), WARMUP_GLIDE / stepSize()),
            stepSize(),
            random);
  }

  /** Returns the move of a draw. */
  Move inSampling() {
    OptionalDouble turning = adaptation.turning.mean();
    return random -> {
      double choice = random.nextDouble();
      if (turning.isEmpty() || choice < TURNING) {
        return turn(random);
      }
      double step = choice < TURNING + CAREFUL ? CAREFUL_STEP * stepSize() : stepSize();
      return glide(GLIDE * turning.getAsDouble() / stepSize(), step, random);
    };
  }

  private double stepSize() {
    return adaptation.stepSize.value();
  }

  private Trajectory.Outcome turn(RandomGenerator random) {
    return trajectory.move(point, density.get(), stepSize(), random);
  }

  /** Length and step vary, so that no direction always comes back to where it began. */
  private Trajectory.Outcome glide(double meanSteps, double meanStep, RandomGenerator random) {
    int steps = (int) Math.ceil(meanSteps * random.nextDouble(0.5, 1.5));
    double step = meanStep * random.nextDouble(0.8, 1.2);
    return trajectory.glide(point, density.get(), step, steps, random);
  }
}
