package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.linear.Vectors;

/**
 * What the reverse pass needs of the filter's moments, besides its gains.
 *
 * <ul>
 *   <li>The range needs one more vector for each fix.
 *   <li>Mixers after the integrator need the positions' means and rows of P.
 *   <li>Folds and stationary kernels need all of a and P at each step.
 * </ul>
 *
 * <p>If the last two do not fit, the timeline is cut into segments: only one is on tape at a time,
 * and the others are filtered again from checkpoints in their turn.
 */
final class Tape {
  /** The filter's covariance, and its mean for each column. */
  record Snapshot(double[] covariance, double[][] means) {
    void copyTo(Snapshot to) {
      Vectors.copy(covariance, to.covariance);
      Vectors.copy(means[0], to.means[0]);
      Vectors.copy(means[1], to.means[1]);
    }
  }

  private final LinearSystem system;
  private final Filter filter;
  private final Blocks blocks;
  private final double[] velocity;
  private final int firstVelocity;
  private final int lastVelocity;
  private final int segment;
  private final Snapshot[] steps;
  private final Snapshot[] checkpoints;
  private final Extract extract = new Extract();

  /** For each fix, the velocity's gain and then its mean for each column. */
  private final double[][] velocities;

  /** For each slot, the rows of P for the positions and then their means, track by track. */
  private final double[][] positions;

  /** Makes room for a system's events, in about {@code capacity} numbers. */
  Tape(LinearSystem system, Filter filter, int capacity) {
    this.system = system;
    this.filter = filter;
    blocks = system.blocks;
    velocity = system.seenVelocity();
    int[] moving = IntStream.range(0, velocity.length).filter(k -> velocity[k] != 0).toArray();
    firstVelocity = moving.length == 0 ? 0 : moving[0];
    lastVelocity = moving.length == 0 ? -1 : moving[moving.length - 1];
    int events = system.events.length;
    boolean keepsSteps = system.folds || system.motion instanceof RangeMotion;
    boolean keepsPositions = system.positionMixing.isEstimated();
    int positionSize = blocks.tracks * (blocks.length + 2);
    int perEvent =
        (keepsSteps ? blocks.offset(blocks.tracks, 0) + 2 * blocks.length : 0)
            + (keepsPositions ? positionSize : 0);
    segment = perEvent == 0 ? events : Math.max(1, Math.min(events, capacity / perEvent));
    steps = allocate(keepsSteps ? segment : 0);
    checkpoints = allocate((events - 1) / segment);
    positions = new double[keepsPositions ? segment : 0][positionSize];
    extract.positionRows = new double[positionSize];
    velocities = new double[events][];
    Arrays.setAll(velocities, e -> new double[system.events[e].isFix() ? blocks.length + 2 : 0]);
  }

  private Snapshot[] allocate(int count) {
    Snapshot[] snapshots = new Snapshot[count];
    Arrays.setAll(snapshots, e -> new Snapshot(blocks.newMatrix(), new double[2][blocks.length]));
    return snapshots;
  }

  private Snapshot current() {
    return new Snapshot(filter.covariance(), filter.means);
  }

  /** Runs the filter, and leaves the last segment on tape. */
  void run() {
    filter.start(system.ownVariance);
    for (int s = 0; s < checkpoints.length; s++) {
      current().copyTo(checkpoints[s]);
      filterSegment(s);
    }
    filterSegment(checkpoints.length);
  }

  /**
   * Puts an event on tape and returns its slot. Events are asked for from the last to the first.
   */
  int rewindTo(int e) {
    if (checkpoints.length == 0) {
      return e;
    }
    int s = e / segment;
    int slot = e - s * segment;
    if (slot == segment - 1 && s < checkpoints.length) {
      checkpoints[s].copyTo(current());
      filterSegment(s);
    }
    return slot;
  }

  private void filterSegment(int s) {
    int end = Math.min(system.events.length, (s + 1) * segment);
    for (int e = s * segment, slot = 0; e < end; e++, slot++) {
      filterEvent(e, slot);
    }
  }

  private void filterEvent(int e, int slot) {
    Event event = system.events[e];
    if (steps.length > 0 && !system.folds && event.step() != Timeline.NONE) {
      current().copyTo(steps[slot]);
    }
    filter.step(e);
    if (event.fold() != Timeline.NONE) {
      current().copyTo(steps[slot]);
      filter.fold(e);
    }
    if (event.isFix()) {
      extract.velocityGain = velocities[e];

      if (positions.length > 0) {
        extract.positionRows = positions[slot];
      }
      keepMeans(system.rows[e]);
      filter.observe(e, extract);
    }
  }

  private void keepMeans(Row row) {
    double[] x = filter.means[0];
    double[] y = filter.means[1];
    double velocityX = 0;
    double velocityY = 0;
    for (int k = firstVelocity; k <= lastVelocity; k++) {
      for (int i = row.from(); i < row.to(); i++) {
        double weight = velocity[k] * row.weights()[i];
        velocityX += weight * x[i * blocks.states + k];
        velocityY += weight * y[i * blocks.states + k];
      }
    }
    extract.velocityGain[blocks.length] = velocityX;
    extract.velocityGain[blocks.length + 1] = velocityY;
    for (int i = 0, at = blocks.tracks * x.length;
        i < x.length && positions.length > 0;
        i += blocks.states, at += 2) {
      extract.positionRows[at] = x[i];
      extract.positionRows[at + 1] = y[i];
    }
  }

  /** Returns the moments before a slot's fold, or before its step if the system has no folds. */
  Snapshot step(int slot) {
    return steps[slot];
  }

  /** Returns u′a + P direction, for the velocity of what a fix observed. */
  double velocitySlope(int e, double[] direction, double[] u) {
    double[] kept = velocities[e];
    return blocks.dot(direction, kept, 0)
        + u[0] * kept[blocks.length]
        + u[1] * kept[blocks.length + 1];
  }

  /** Writes the same for each track's position. */
  void positionSlopes(int slot, double[] direction, double[] u, double[] slopes) {
    double[] kept = positions[slot];
    int n = blocks.length;
    for (int i = 0, means = blocks.tracks * n; i < slopes.length; i++, means += 2) {
      slopes[i] = blocks.dot(direction, kept, i * n) + u[0] * kept[means] + u[1] * kept[means + 1];
    }
  }
}
