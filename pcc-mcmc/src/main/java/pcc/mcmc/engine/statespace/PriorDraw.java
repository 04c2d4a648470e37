package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.model.State;

/**
 * Draws paths and fixes from a system's prior. The state is s + M z, where z is what the present
 * cell's noise has done so far, not yet mixed. So M is applied in full only once in each cell.
 */
final class PriorDraw {
  /** A pivot below this share of the noise's own variance is rounding error, and is dropped. */
  private static final double SMALLEST_PIVOT = 1e-13;

  private final LinearSystem system;
  private final Blocks blocks;
  private final int states;
  private final double[][] noiseRoots;
  private final double[] stationaryRoot;

  /** s and z for each column. */
  private final double[][] mixed;

  private final double[][] unmixed;

  /** The rows of M between the tracks. */
  private final Row[] root;

  PriorDraw(LinearSystem system) {
    this.system = system;
    blocks = system.blocks;
    states = blocks.states;
    noiseRoots = new double[system.noises.length][states * states];
    stationaryRoot = new double[states * states];
    mixed = new double[system.columns][blocks.length];
    unmixed = new double[system.columns][blocks.length];
    root = new Row[blocks.tracks];
    Arrays.setAll(
        root,
        i -> system.noiseMixing.isDiagonal() ? Row.unit(i, root.length) : Row.full(root.length));
  }

  /** Writes, for each column and event, the position that it looks at, plus any error. */
  void draw(State state, RandomGenerator random, double[][] columns) {
    factorise(system.stationary, stationaryRoot);
    for (int s = 0; s < noiseRoots.length; s++) {
      factorise(system.noises[s], noiseRoots[s]);
    }
    setCell(0, state);
    for (int c = 0; c < mixed.length; c++) {
      Arrays.fill(mixed[c], 0);
      Arrays.fill(unmixed[c], 0);
      addNoise(stationaryRoot, random, unmixed[c]);
    }
    for (int e = 0; e < system.events.length; e++) {
      for (int c = 0; c < mixed.length; c++) {
        drawEvent(e, mixed[c], unmixed[c], random, columns[c]);
      }
      if (system.endsCell(e)) {
        setCell(system.events[e + 1].cell(), state);
      }
    }
  }

  private void setCell(int cell, State state) {
    NoiseMixing mixing = system.noiseMixing;
    if (mixing.isDiagonal()) {
      for (int i = 0; i < root.length; i++) {
        root[i].weights()[i] = Math.sqrt(mixing.covariance(cell)[system.index(i, i)]);
      }
      return;
    }
    double[][] matrix = mixing.root(cell, state);
    int stride = system.coordinates;
    for (int i = 0; i < root.length; i++) {
      double[] row = matrix[i / stride];
      for (int j = 0, track = i % stride; j < row.length; j++, track += stride) {
        root[i].weights()[track] = row[j];
      }
    }
  }

  private void drawEvent(int e, double[] s, double[] z, RandomGenerator random, double[] column) {
    Event event = system.events[e];
    if (event.step() != Timeline.NONE) {
      blocks.advanceVectors(system.transitions[event.step()], s, z);
      addNoise(noiseRoots[event.step()], random, z);
    }
    Row row = system.rows[e];
    if (event.fold() != Timeline.NONE || e == system.anchor || system.endsCell(e)) {
      mix(s, z);
    }
    if (event.fold() != Timeline.NONE) {
      system.fold.forwardVector(system.mixes[event.fold()], s);
    }
    if (e == system.anchor) {
      anchor(random, s, column);
    }
    column[e] = blocks.weigh(row, 0, s);
    for (int i = row.from(); i < row.to(); i++) {
      column[e] += row.weights()[i] * blocks.weigh(root[i], 0, z);
    }
    if (event.isFix()) {
      column[e] += Math.sqrt(system.errors[e]) * random.nextGaussian();
    }
  }

  private void mix(double[] s, double[] z) {
    for (int i = 0; i < root.length; i++) {
      for (int k = 0; k < states; k++) {
        s[i * states + k] += blocks.weigh(root[i], k, z);
      }
    }
    Arrays.fill(z, 0);
  }

  /** Shifts each track by its own variance, and so that any past before t₀ leads up to it. */
  private void anchor(RandomGenerator random, double[] s, double[] column) {
    for (int i = 0; i < blocks.tracks; i++) {
      double shift =
          Math.sqrt(system.ownVariance) * random.nextGaussian()
              - (system.anchor > 0 ? s[i * states] : 0);
      s[i * states] += shift;
      for (int e = 0; e < system.anchor; e++) {
        column[e] += system.rows[e].weights()[i] * shift;
      }
    }
  }

  private void addNoise(double[] factor, RandomGenerator random, double[] z) {
    for (int l = 0; l < states; l++) {
      for (int at = 0; at < z.length && factor[l * states + l] != 0; at += states) {
        double normal = random.nextGaussian();
        for (int k = 0; k <= l; k++) {
          z[at + k] += factor[k * states + l] * normal;
        }
      }
    }
  }

  /** Finds the upper triangular U with U U′ = Q, starting from the state that the noise enters. */
  private void factorise(double[] q, double[] factor) {
    for (int l = states - 1; l >= 0; l--) {
      // The states of a stationary kernel differ in their units.
      int scale = system.motion instanceof RangeMotion ? l * states + l : q.length - 1;
      for (int k = l; k >= 0; k--) {
        double rest = q[k * states + l];
        for (int n = l + 1; n < states; n++) {
          rest -= factor[k * states + n] * factor[l * states + n];
        }
        if (k == l) {
          factor[k * states + l] = rest > SMALLEST_PIVOT * q[scale] ? Math.sqrt(rest) : 0;
        } else {
          double pivot = factor[l * states + l];
          factor[k * states + l] = pivot > 0 ? rest / pivot : 0;
        }
      }
    }
  }
}
