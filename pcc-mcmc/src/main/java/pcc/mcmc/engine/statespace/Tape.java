package pcc.mcmc.engine.statespace;

import java.util.Arrays;

/**
 * The filter's state at each event, for the reverse pass. A long timeline is cut into segments:
 * only one is on tape at a time, and the others are filtered again from checkpoints in their turn.
 */
final class Tape {
  /** The filter's covariance, and its mean for each column. */
  record Snapshot(double[] covariance, double[][] means) {
    void copyTo(Snapshot to) {
      System.arraycopy(covariance, 0, to.covariance, 0, covariance.length);
      for (int c = 0; c < means.length; c++) {
        System.arraycopy(means[c], 0, to.means[c], 0, means[c].length);
      }
    }
  }

  private final LinearSystem system;
  private final Filter filter;
  private final Snapshot current;
  private final int segment;
  private final boolean folds;
  private final Snapshot[] beforeFold;
  private final Snapshot[] beforeObservation;
  private final Snapshot[] checkpoints;

  /** Makes room for a system's events, in about {@code capacity} numbers. */
  Tape(LinearSystem system, Filter filter, int capacity) {
    this.system = system;
    this.filter = filter;
    current = new Snapshot(filter.covariance, filter.means);
    folds = system.mixes.length > 0;
    int perEvent = (folds ? 2 : 1) * (filter.covariance.length + 2 * system.blocks.length());
    segment = Math.max(1, Math.min(system.events.length, capacity / perEvent));
    beforeFold = allocate(folds ? segment : 0);
    beforeObservation = allocate(segment);
    checkpoints = allocate((system.events.length - 1) / segment);
  }

  private Snapshot[] allocate(int count) {
    Snapshot[] moments = new Snapshot[count];
    Arrays.setAll(
        moments,
        e ->
            new Snapshot(
                system.blocks.newMatrix(), new double[system.columns][system.blocks.length()]));
    return moments;
  }

  /** Runs the filter, and leaves the last segment on tape. */
  void run() {
    filter.start(system.initialVariance);
    for (int s = 0; s < checkpoints.length; s++) {
      current.copyTo(checkpoints[s]);
      filterSegment(s, false);
    }
    filterSegment(checkpoints.length, true);
  }

  /**
   * Puts an event on tape and returns its slot. Events are asked for from the last to the first.
   */
  int rewindTo(int e) {
    int s = e / segment;
    int slot = e - s * segment;
    if (slot == segment - 1 && s < checkpoints.length) {
      checkpoints[s].copyTo(current);
      filterSegment(s, true);
    }
    return slot;
  }

  private void filterSegment(int s, boolean keep) {
    int end = Math.min(system.events.length, (s + 1) * segment);
    for (int e = s * segment, slot = 0; e < end; e++, slot++) {
      filter.step(e);
      if (keep && folds) {
        current.copyTo(beforeFold[slot]);
      }
      filter.fold(e);
      if (keep) {
        current.copyTo(beforeObservation[slot]);
      }
      filter.observe(e);
    }
  }

  Snapshot beforeFold(int slot) {
    return beforeFold[slot];
  }

  Snapshot beforeObservation(int slot) {
    return beforeObservation[slot];
  }
}
