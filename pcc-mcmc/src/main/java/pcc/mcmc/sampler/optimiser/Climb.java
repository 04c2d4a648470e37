package pcc.mcmc.sampler.optimiser;

import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/**
 * Short climbs from a few random starts, of which the highest is kept. They stop well before the
 * joint mode, where a variance that scales latent variables is far above its posterior.
 */
public final class Climb implements Archived {
  private static final int STARTS = 3;
  private static final int STEPS_PER_START = 40;

  private final Target target;
  private final Lbfgs optimiser;
  private final Point best;
  private int finished;
  private boolean climbing;

  public Climb(Target target) {
    this.target = target;
    optimiser = new Lbfgs(target, STEPS_PER_START);
    best = new Point(target.dimension());
  }

  /** Takes one step, and returns the share of the climbs that are over. */
  public double advance(RandomGenerator random) {
    if (climbing) {
      optimiser.step();
    } else {
      optimiser.startAt(Point.start(target, random));
    }
    climbing = !optimiser.isOver();
    if (!climbing) {
      finished++;
      if (optimiser.point().logDensity() >= best.logDensity()) {
        best.set(optimiser.point());
      }
    }
    return (double) finished / STARTS;
  }

  public boolean isOver() {
    return finished == STARTS;
  }

  /** Returns the highest end of a climb. */
  public Point best() {
    return best;
  }

  @Override
  public void keepIn(Archive archive) {
    finished = archive.keep(finished);
    climbing = archive.keep(climbing);
    best.keepIn(archive);
    if (climbing) {
      optimiser.keepIn(archive);
    }
  }
}
