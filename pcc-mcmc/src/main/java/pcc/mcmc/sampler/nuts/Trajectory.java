package pcc.mcmc.sampler.nuts;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.metric.SymmetricMetric;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * Two reversible transitions: multinomial NUTS, with the generalised U-turn criterion (Betancourt
 * 2017, arXiv:1701.02434), and a glide of a set length. Momenta are in whitened coordinates, where
 * the mass matrix is the identity. All arrays are made once, and nothing lasts from one transition
 * to the next.
 */
final class Trajectory {
  /** An energy error above this is a divergence. */
  private static final double DIVERGENCE = 1000;

  /** The share of a glide that is in each of its windows. */
  private static final double WINDOW = 0.1;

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
  private final int maxDepth;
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
    this.maxDepth = maxDepth;
    forward = new End(dimension);
    backward = new End(dimension);
    whole = new Subtree(dimension);
    addition = new Subtree(dimension);
    secondHalves = new Subtree[maxDepth];
    Arrays.setAll(secondHalves, depth -> new Subtree(dimension));
    velocity = new double[dimension];
  }

  /** Moves a point by NUTS. Its density and gradient are those of {@code density}. */
  Outcome move(Point point, Target density, double stepSize, RandomGenerator random) {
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

  /**
   * Moves a point along a trajectory of a set number of steps, by Neal's windows (1994, Journal of
   * Computational Physics 111:194). The point has a random place in a window at one end, and moves
   * to a window at the other by the ratio of their weights. Points beyond a divergence have none.
   */
  Outcome glide(Point point, Target density, double stepSize, int wanted, RandomGenerator random) {
    int mostSteps = (1 << maxDepth) - 1;
    int length = Math.min(wanted, mostSteps);
    target = density;
    launch(point, random);
    int window = 1 + (int) (length * WINDOW);
    int behind = random.nextInt(window);
    for (int k = 0; k < behind && grow(secondHalves[0], 0, backward, -stepSize, random); k++) {
      whole.append(secondHalves[0], false, random);
    }
    boolean arrived = false;
    for (int place = behind + 1; place <= length; place++) {
      Subtree leaf = arrived ? secondHalves[0] : addition;
      if (!grow(leaf, 0, forward, stepSize, random)) {
        break;
      } else if (place < window) {
        whole.append(leaf, false, random);
      } else if (arrived) {
        addition.append(leaf, false, random);
      } else {
        arrived = place > length - window;
      }
    }
    if (arrived) {
      whole.append(addition, true, random);
    }
    point.set(whole.chosen());
    // It stands for a trajectory of NUTS that is twice as long.
    return new Outcome(acceptanceSum / steps, steps, divergent, 2 * wanted > mostSteps);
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
