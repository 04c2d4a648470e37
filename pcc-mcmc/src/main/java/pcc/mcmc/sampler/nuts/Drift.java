package pcc.mcmc.sampler.nuts;

import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/** Whether the log density is still rising from one window of warm-up to the next. */
final class Drift implements Archived {
  /** Four times the deviation of a normal's log density, which is √(dimension / 2). */
  private final double leastRise;

  private double sum;
  private int count;
  private double lastMean = Double.NaN;
  private boolean rising;

  Drift(int dimension) {
    leastRise = 4 * Math.sqrt(dimension / 2.0);
  }

  void add(double logDensity) {
    sum += logDensity;
    count++;
  }

  void endWindow() {
    rising = sum / count - lastMean > leastRise;
    lastMean = sum / count;
    sum = 0;
    count = 0;
  }

  boolean isRising() {
    return rising;
  }

  @Override
  public void keepIn(Archive archive) {
    sum = archive.keep(sum);
    count = archive.keep(count);
    lastMean = archive.keep(lastMean);
    rising = archive.keep(rising);
  }
}
