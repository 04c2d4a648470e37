package pcc.mcmc.engine.statespace;

import java.util.Arrays;

/**
 * Mixing before the integrator. State 1 of each track gathers a step's unmixed increment x, and at
 * the step's end it is folded into the position: c += M x, then x = 0. Call that map G. One thread
 * uses an instance.
 */
final class IncrementMixing {
  /** The state that holds the position. */
  static final int POSITION = 0;

  /** The state that gathers an increment. */
  static final int INCREMENT = 1;

  private final Blocks blocks;
  private final int tracks;
  private final int states;
  private final double[][] positions;
  private final double[][] increments;

  IncrementMixing(Blocks blocks) {
    this.blocks = blocks;
    tracks = blocks.tracks;
    states = blocks.states;
    positions = new double[tracks][blocks.length];
    increments = new double[tracks][blocks.length];
  }

  /** Sets v = G v. */
  void forwardVector(Row[] mix, double[] v) {
    for (int i = 0; i < tracks; i++) {
      v[i * states + POSITION] += blocks.weigh(mix[i], INCREMENT, v);
    }
    for (int i = 0; i < tracks; i++) {
      v[i * states + INCREMENT] = 0;
    }
  }

  /** Sets v = G′ v. */
  void backwardVector(Row[] mix, double[] v) {
    for (int j = 0; j < tracks; j++) {
      double sum = 0;
      for (int i = 0; i < tracks; i++) {
        sum += mix[i].weights()[j] * v[i * states + POSITION];
      }
      v[j * states + INCREMENT] = sum;
    }
  }

  /** Sets P = G P G′. */
  void forward(Row[] mix, double[] p) {
    blocks.rows(p, POSITION, positions);
    blocks.rows(p, INCREMENT, increments);
    for (int i = 0; i < tracks; i++) {
      for (int j = 0; j < tracks; j++) {
        blocks.addScaled(mix[i].weights()[j], increments[j], positions[i]);
      }
      forwardVector(mix, positions[i]);
    }
    for (double[] row : increments) {
      Arrays.fill(row, 0);
    }
    blocks.setRows(p, POSITION, positions);
    blocks.setRows(p, INCREMENT, increments);
  }

  /** Sets N = G′ N G. */
  void backward(Row[] mix, double[] n) {
    blocks.rows(n, POSITION, positions);
    for (int j = 0; j < tracks; j++) {
      Arrays.fill(increments[j], 0);
      for (int i = 0; i < tracks; i++) {
        blocks.addScaled(mix[i].weights()[j], positions[i], increments[j]);
      }
      backwardVector(mix, increments[j]);
    }
    blocks.setRows(n, INCREMENT, increments);
  }
}
