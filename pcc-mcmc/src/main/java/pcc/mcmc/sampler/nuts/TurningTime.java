package pcc.mcmc.sampler.nuts;

import java.util.OptionalDouble;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/** How long trajectories last before they turn back: their steps times the step size. */
final class TurningTime implements Archived {
  private double sum;
  private int count;

  void add(double time) {
    sum += Math.log(time);
    count++;
  }

  /** Returns the geometric mean, if any trajectory was measured. */
  OptionalDouble mean() {
    return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.exp(sum / count));
  }

  /** Becomes the total of what some Markov chains measured. */
  void pool(Iterable<TurningTime> all) {
    sum = 0;
    count = 0;
    for (TurningTime one : all) {
      sum += one.sum;
      count += one.count;
    }
  }

  @Override
  public void keepIn(Archive archive) {
    sum = archive.keep(sum);
    count = archive.keep(count);
  }
}
