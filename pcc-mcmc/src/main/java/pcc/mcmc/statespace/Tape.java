package pcc.mcmc.statespace;

import java.util.Arrays;

/**
 * What the gradient needs of the filter's state at each event, beyond its gains. A long timeline is
 * cut into segments: only one is on tape at a time, and the others are filtered again from
 * checkpoints when their turn comes.
 */
final class Tape {
  /** Some quantities: each one's covariance with the whole state, and its mean in each column. */
  record Moments(double[][] covariances, double[][] means) {}

  private final LinearSystem system;
  private final Filter filter;
  private final Blocks blocks;
  private final int segment;
  private final boolean folds;
  private final Moments[] positions;
  private final Moments[] velocities;
  private final Moments[] increments;
  private final double[][] checkpointCovariances;
  private final double[][][] checkpointMeans;
  private final double[][] identity;

  /**
   * Makes room for a system's events.
   *
   * @param capacity about how many numbers the tape may hold
   * @param timed whether velocities are wanted, for the derivative with respect to the range
   */
  Tape(LinearSystem system, Filter filter, int capacity, boolean timed) {
    this.system = system;
    this.filter = filter;
    blocks = system.blocks;
    folds = system.mixes.length > 0;
    int tracks = blocks.tracks;
    int positionCount = system.positionMixing.isEstimated() ? tracks : 0;
    int velocityCount = !timed ? 0 : folds ? tracks : 1;
    int incrementCount = system.velocityMixing.isEstimated() ? tracks : 0;
    int perEvent = Math.max(1, positionCount + velocityCount + incrementCount) * blocks.length();
    segment = Math.max(1, Math.min(system.events.length, capacity / perEvent));
    positions = allocate(positionCount);
    velocities = allocate(velocityCount);
    increments = allocate(incrementCount);
    int checkpoints = (system.events.length - 1) / segment;
    checkpointCovariances = new double[checkpoints][filter.covariance.length];
    checkpointMeans = new double[checkpoints][system.columns][blocks.length()];
    identity = new double[tracks][tracks];
    for (int i = 0; i < tracks; i++) {
      identity[i][i] = 1;
    }
  }

  private Moments[] allocate(int count) {
    Moments[] moments = new Moments[segment];
    Arrays.setAll(
        moments,
        e -> new Moments(new double[count][blocks.length()], new double[system.columns][count]));
    return moments;
  }

  /** Runs the filter, and leaves the last segment on tape. */
  void run() {
    filter.start(system.initialVariance);
    for (int s = 0; s < checkpointCovariances.length; s++) {
      copy(filter.covariance, filter.means, checkpointCovariances[s], checkpointMeans[s]);
      filterSegment(s, false);
    }
    filterSegment(checkpointCovariances.length, true);
  }

  /** Puts an event on tape. Events must be asked for from the last to the first. */
  void rewindTo(int e) {
    int s = e / segment;
    if ((e + 1) % segment == 0 && s < checkpointCovariances.length) {
      copy(checkpointCovariances[s], checkpointMeans[s], filter.covariance, filter.means);
      filterSegment(s, true);
    }
  }

  private static void copy(double[] covariance, double[][] means, double[] to, double[][] meansTo) {
    System.arraycopy(covariance, 0, to, 0, to.length);
    for (int c = 0; c < means.length; c++) {
      System.arraycopy(means[c], 0, meansTo[c], 0, means[c].length);
    }
  }

  private void filterSegment(int s, boolean keep) {
    int end = Math.min(system.events.length, (s + 1) * segment);
    for (int e = s * segment, slot = 0; e < end; e++, slot++) {
      filter.step(e);
      if (keep) {
        keepStates(Fold.INCREMENT, increments[slot]);
        keepVelocities(e, velocities[slot]);
      }
      filter.fold(e);
      if (keep) {
        keepStates(Fold.POSITION, positions[slot]);
      }
      filter.observe(e);
    }
  }

  private void keepStates(int state, Moments into) {
    if (into.covariances().length > 0) {
      blocks.rows(filter.covariance, state, into.covariances());
      for (int c = 0; c < system.columns; c++) {
        for (int i = 0; i < blocks.tracks; i++) {
          into.means()[c][i] = filter.means[c][i * blocks.states() + state];
        }
      }
    }
  }

  private void keepVelocities(int e, Moments into) {
    double[] velocity = system.cascade.velocity();
    for (int i = 0; i < into.covariances().length; i++) {
      double[] row = folds ? identity[i] : system.rows[e];
      Arrays.fill(into.covariances()[i], 0);
      for (double[] column : into.means()) {
        column[i] = 0;
      }
      for (int k = 0; k < velocity.length; k++) {
        if (velocity[k] != 0) {
          blocks.addColumn(filter.covariance, k, velocity[k], row, into.covariances()[i]);
          for (int c = 0; c < system.columns; c++) {
            into.means()[c][i] += velocity[k] * blocks.weigh(row, k, filter.means[c]);
          }
        }
      }
    }
  }

  /** Returns the positions just before an event's observation, if their mixing is estimated. */
  Moments positions(int e) {
    return positions[e % segment];
  }

  /** Returns the increments just before an event's fold, if their mixing is estimated. */
  Moments increments(int e) {
    return increments[e % segment];
  }

  /** Returns the velocity of each increment where there are folds, or else of the observation. */
  Moments velocities(int e) {
    return velocities[e % segment];
  }
}
