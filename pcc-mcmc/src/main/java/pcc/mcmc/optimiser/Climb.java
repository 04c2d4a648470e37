package pcc.mcmc.optimiser;

import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.archive.Archive;
import pcc.mcmc.archive.Archived;

/** Short climbs from a few random starts, and then a longer one from the highest point reached. */
public final class Climb implements Archived {
  private static final int STARTS = 3;
  private static final int STEPS_PER_START = 40;

  private final Target target;
  private final int finalSteps;
  private final Lbfgs optimiser;
  private final Point best;
  private int leg;
  private int steps;
  private boolean arrived;

  /** Plans a climb whose last leg has at most {@code finalSteps}, which may be 0. */
  public Climb(Target target, int finalSteps) {
    this.target = target;
    this.finalSteps = finalSteps;
    optimiser = new Lbfgs(target);
    best = new Point(target.dimension());
  }

  /** Takes one step, and returns the share of the planned steps that are behind. */
  public double advance(RandomGenerator random) {
    boolean last = leg == STARTS;
    if (steps == 0) {
      optimiser.startAt(last ? best.position : Point.start(target, random));
    } else {
      optimiser.step();
    }
    if (optimiser.point().logDensity() >= best.logDensity()) {
      best.set(optimiser.point());
    }
    if (++steps > (last ? finalSteps : STEPS_PER_START) || optimiser.hasArrived()) {
      arrived = optimiser.hasArrived();
      leg++;
      steps = 0;
    }
    return isOver()
        ? 1
        : (leg * STEPS_PER_START + steps) / (STARTS * STEPS_PER_START + finalSteps + 1.0);
  }

  public boolean isOver() {
    return leg > STARTS;
  }

  /** Returns whether the last leg ended at a mode, and not for want of steps. */
  public boolean hasArrived() {
    return arrived;
  }

  /** Returns the highest point so far. */
  public Point best() {
    return best;
  }

  @Override
  public void keepIn(Archive archive) {
    leg = archive.keep(leg);
    steps = archive.keep(steps);
    arrived = archive.keep(arrived);
    best.keepIn(archive);
    if (!isOver()) {
      optimiser.keepIn(archive);
    }
  }
}
