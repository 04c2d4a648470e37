package pcc.mcmc.sampler.nuts;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.metric.SymmetricMetric;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * The reversible transition of multinomial NUTS, with the generalised U-turn criterion (Betancourt
 * 2017, arXiv:1701.02434). Momenta are in whitened coordinates, where the mass matrix is the
 * identity. All arrays are made once, and nothing lasts from one transition to the next.
 */
final class Trajectory {
  /** An energy error above this is a divergence. */
  private static final double DIVERGENCE = 1000;

  /**
   * How a transition went.
   *
   * @param acceptance the mean Metropolis acceptance probability of the points visited
   */
  record Outcome(double acceptance, int steps, boolean divergent, boolean saturated) {
    static final Outcome NONE = new Outcome(0, 0, false, false);

    /** Returns the outcome of this transition and the next together, with the next's acceptance. */
    Outcome then(Outcome next) {
      return new Outcome(
          next.acceptance,
          steps + next.steps,
          divergent || next.divergent,
          saturated || next.saturated);
    }
  }

  /** One of the two ends that the trajectory grows from. */
  private record End(Point point, double[] momentum, double[] force) {
    End(int dimension) {
      this(new Point(dimension), new double[dimension], new double[dimension]);
    }
  }

  private final SymmetricMetric metric;
  private final End forward;
  private final End backward;
  private final Subtree whole;
  private final Subtree addition;
  private final Subtree[] secondHalves;
  private final double[] velocity;
  private Target target;
  private double startEnergy;
  private double acceptanceSum;
  private int steps;
  private boolean divergent;

  Trajectory(Target target, SymmetricMetric metric, int maxDepth) {
    int dimension = target.dimension();
    this.target = target;
    this.metric = metric;
    forward = new End(dimension);
    backward = new End(dimension);
    whole = new Subtree(dimension);
    addition = new Subtree(dimension);
    secondHalves = new Subtree[maxDepth];
    Arrays.setAll(secondHalves, depth -> new Subtree(dimension));
    velocity = new double[dimension];
  }

  /** Moves a point, whose density and gradient are those of {@code density}. */
  Outcome move(Point point, Target density, double stepSize, int maxDepth, RandomGenerator random) {
    target = density;
    launch(point, random);
    boolean facingForward = true;
    boolean open = true;
    for (int depth = 0; open && depth < maxDepth; depth++) {
      if (random.nextBoolean()) {
        facingForward = !facingForward;
        whole.reverse();
      }
      End end = facingForward ? forward : backward;
      open =
          grow(addition, depth, end, facingForward ? stepSize : -stepSize, random)
              && whole.append(addition, true, random);
    }
    point.set(whole.chosen());
    return new Outcome(acceptanceSum / steps, steps, divergent, open);
  }

  private void launch(Point point, RandomGenerator random) {
    for (int i = 0; i < velocity.length; i++) {
      forward.momentum[i] = random.nextGaussian();
    }
    metric.whiten(point.gradient, forward.force);
    forward.point.set(point);
    backward.point.set(point);
    Vectors.copy(forward.momentum, backward.momentum);
    Vectors.copy(forward.force, backward.force);
    whole.setLeaf(point, forward.momentum, 0);
    startEnergy = energy(forward);
    acceptanceSum = 0;
    steps = 0;
    divergent = false;
  }

  /** Takes 2^depth steps, and returns whether they neither diverged nor turned back. */
  private boolean grow(Subtree tree, int depth, End end, double step, RandomGenerator random) {
    if (depth > 0) {
      Subtree second = secondHalves[depth];
      return grow(tree, depth - 1, end, step, random)
          && grow(second, depth - 1, end, step, random)
          && tree.append(second, false, random);
    }
    leapfrog(end, step);
    steps++;
    double logWeight = startEnergy - energy(end);
    if (!(logWeight > -DIVERGENCE)) {
      divergent = true;
      return false;
    }
    acceptanceSum += Math.exp(Math.min(0, logWeight));
    tree.setLeaf(end.point, end.momentum, logWeight);
    return true;
  }

  private void leapfrog(End end, double step) {
    Vectors.add(step / 2, end.force, end.momentum);
    metric.colour(end.momentum, velocity);
    Vectors.add(step, velocity, end.point.position);
    end.point.evaluate(target);
    metric.whiten(end.point.gradient, end.force);
    Vectors.add(step / 2, end.force, end.momentum);
  }

  private static double energy(End end) {
    return 0.5 * Vectors.dot(end.momentum, end.momentum) - end.point.logDensity();
  }
}
