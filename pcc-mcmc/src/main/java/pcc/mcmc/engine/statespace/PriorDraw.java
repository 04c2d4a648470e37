package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.model.State;

/** Draws paths and fixes from a system's prior. */
final class PriorDraw {
  /** A pivot below this share of the noise's own variance is rounding error, and is dropped. */
  private static final double SMALLEST_PIVOT = 1e-13;

  private final LinearSystem system;
  private final int states;
  private final double[][] noiseRoots;
  private final double[] stationaryRoot;
  private final double[] state;
  private final double[] noise;
  private int cell;
  private double[][] mix = {};

  PriorDraw(LinearSystem system) {
    this.system = system;
    states = system.blocks.states();
    noiseRoots = new double[system.noises.length][states * states];
    stationaryRoot = new double[states * states];
    state = new double[system.blocks.length()];
    noise = new double[state.length];
  }

  /** Writes, for each column and event, the position that it looks at, plus any error. */
  void draw(State values, RandomGenerator random, double[][] columns) {
    root(system.stationary, stationaryRoot);
    for (int s = 0; s < noiseRoots.length; s++) {
      root(system.noises[s], noiseRoots[s]);
    }
    for (double[] column : columns) {
      drawColumn(values, random, column);
    }
  }

  private void drawColumn(State values, RandomGenerator random, double[] column) {
    cell = -1;
    Arrays.fill(state, 0);
    addNoise(stationaryRoot, 0, values, random);
    for (int e = 0; e < column.length; e++) {
      Event event = system.events[e];
      if (event.step() != Timeline.NONE) {
        system.blocks.advanceVector(system.transitions[event.step()], state);
        addNoise(noiseRoots[event.step()], event.cell(), values, random);
      }
      if (event.fold() != Timeline.NONE) {
        system.fold.forwardVector(system.mixes[event.fold()], state);
      }
      if (e == system.anchor) {
        anchor(random, column);
      }
      column[e] = system.blocks.weigh(system.rows[e], 0, state);
      if (event.fix() != Timeline.NONE) {
        column[e] += Math.sqrt(system.errors[e]) * random.nextGaussian();
      }
    }
  }

  /** Shifts each track, its past included, to a position at t₀ that is independent of the rest. */
  private void anchor(RandomGenerator random, double[] column) {
    for (int i = 0; i < system.blocks.tracks; i++) {
      double shift = Math.sqrt(system.initialVariance) * random.nextGaussian() - state[i * states];
      state[i * states] += shift;
      for (int e = 0; e < system.anchor; e++) {
        column[e] += system.rows[e][i] * shift;
      }
    }
  }

  private void addNoise(double[] root, int ofCell, State values, RandomGenerator random) {
    Arrays.fill(noise, 0);
    for (int at = 0; at < state.length; at += states) {
      for (int l = 0; l < states; l++) {
        double normal = random.nextGaussian();
        for (int k = 0; k <= l; k++) {
          noise[at + k] += root[k * states + l] * normal;
        }
      }
    }
    NoiseMixing mixing = system.noiseMixing;
    if (!mixing.isDiagonal() && cell != ofCell) {
      cell = ofCell;
      mix = mixing.root(cell, values);
    }
    int stride = system.coordinates;
    for (int i = 0; i < system.blocks.tracks; i++) {
      if (mixing.isDiagonal()) {
        addTrack(i, i, Math.sqrt(mixing.covariance(ofCell)[system.index(i, i)]));
      } else {
        for (int j = 0; j < system.animals; j++) {
          addTrack(i, j * stride + i % stride, mix[i / stride][j]);
        }
      }
    }
  }

  private void addTrack(int to, int from, double weight) {
    for (int k = 0; k < states; k++) {
      state[to * states + k] += weight * noise[from * states + k];
    }
  }

  /** Finds the upper triangular U with U U′ = Q, starting from the state that the noise enters. */
  private void root(double[] q, double[] root) {
    double floor = SMALLEST_PIVOT * q[q.length - 1];
    for (int l = states - 1; l >= 0; l--) {
      for (int k = l; k >= 0; k--) {
        double rest = q[k * states + l];
        for (int n = l + 1; n < states; n++) {
          rest -= root[k * states + n] * root[l * states + n];
        }
        if (k == l) {
          root[k * states + l] = rest > floor ? Math.sqrt(rest) : 0;
        } else {
          double pivot = root[l * states + l];
          root[k * states + l] = pivot > 0 ? rest / pivot : 0;
        }
      }
    }
  }
}
