package pcc.mcmc.sampler.nuts;

import pcc.api.Values;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;
import pcc.mcmc.sampler.metric.Window;

/** What one Markov chain gathers in warm-up, and shares with the others. */
final class Adaptation implements Archived {
  final StepSize stepSize;
  final SurrogateTrial trial = new SurrogateTrial();
  final TurningTime turning = new TurningTime();
  private final int dimension;
  private final int correlated;
  private Window window;

  Adaptation(Target target, Values options) {
    dimension = target.dimension();
    correlated =
        options.get(Nuts.METRIC).equals("diagonal") ? 0 : dimension - target.localCoordinates();
    stepSize = new StepSize(options.get(Nuts.TARGET_ACCEPT));
    window = new Window(dimension, correlated);
  }

  Window window() {
    return window;
  }

  void clearWindow() {
    window = new Window(dimension, correlated);
  }

  @Override
  public void keepIn(Archive archive) {
    keepTuningIn(archive);
    turning.keepIn(archive);
  }

  /** Keeps all but the turning time, which a checkpoint has at its end. */
  void keepTuningIn(Archive archive) {
    stepSize.keepIn(archive);
    trial.keepIn(archive);
    window.keepIn(archive);
  }
}
