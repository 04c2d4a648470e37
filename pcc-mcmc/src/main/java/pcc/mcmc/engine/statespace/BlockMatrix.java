package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * P or N as {@link Blocks} lay it out. It puts off one observation's update and then one step, so
 * that a single pass over the blocks makes both and finds the next product.
 */
final class BlockMatrix implements Covariance, Information {
  /** How many steps pass between flushes of vanishing numbers. */
  private static final int FLUSH_EVERY = 32;

  final double[] entries;

  /** C between the tracks. */
  final double[][] mixing;

  /** Whether C has entries off its diagonal. */
  final boolean coupled;

  /** The update that is due: P loses precision · vector vector′, or N gains weights × vector. */
  double precision;

  double[] vector;
  double[] weights;

  /** Whether a step is due after the update, by this transition and noise. */
  boolean steps;

  double[] transition;
  double[] noise;

  private final Blocks blocks;
  private final double[] velocity;
  private final boolean velocityIsStateOne;
  private final double[] noWeights;
  private final double[] noVector;
  private final double[] unused;
  private boolean isCovariance;
  private int stepsTaken;

  /** Makes a matrix of zeros, given the weight of each state in a track's velocity. */
  BlockMatrix(Blocks blocks, boolean coupled, double[] velocity) {
    this.blocks = blocks;
    this.coupled = coupled;
    this.velocity = velocity;
    double[] stateOne = new double[velocity.length];
    Arrays.setAll(stateOne, k -> k == 1 ? 1 : 0);
    velocityIsStateOne = Arrays.equals(velocity, stateOne);
    entries = blocks.newMatrix();
    mixing = new double[blocks.tracks][blocks.tracks];
    noWeights = new double[blocks.tracks];
    noVector = new double[blocks.length];
    unused = new double[blocks.length];
    weights = noWeights;
    vector = noVector;
    transition = new double[blocks.states * blocks.states];
    noise = transition;
  }

  @Override
  public void start(double[] q, double positionVariance) {
    clear();
    isCovariance = true;
    blocks.addNoise(entries, q, mixing, coupled);
    for (int i = 0; i < blocks.tracks; i++) {
      entries[blocks.offset(i, i)] += positionVariance;
    }
  }

  @Override
  public void clear() {
    done();
    stepsTaken = 0;
    Arrays.fill(entries, 0);
  }

  @Override
  public double[][] newMixing() {
    if (steps) {
      settle();
    }
    return mixing;
  }

  @Override
  public void advance(double[] t, double[] q) {
    retreat(t);
    noise = q;
  }

  @Override
  public void retreat(double[] t) {
    if (steps) {
      settle();
    }
    if (++stepsTaken % FLUSH_EVERY == 0) {
      Blocks.flush(entries);
    }
    transition = t;
    steps = true;
  }

  @Override
  public void project(Row h, double[] g, @Nullable Extract extract) {
    blocks.forward(this, h.weights(), g, extract);
    if (extract != null && !velocityIsStateOne) {
      Arrays.fill(extract.velocityGain, 0, blocks.length, 0);
      for (int k = 1; k < velocity.length; k++) {
        blocks.project(entries, h.weights(), k, unused);
        blocks.addScaled(velocity[k], unused, extract.velocityGain);
      }
    }
    done();
  }

  @Override
  public void times(double[] g, double[] out) {
    blocks.backward(this, g, out);
    done();
  }

  @Override
  public void subtractOuter(double newPrecision, double[] g) {
    precision = newPrecision;
    vector = g;
  }

  @Override
  public void addCross(Row h, double[] d) {
    precision = 1;
    weights = h.weights();
    vector = d;
  }

  @Override
  public void settle() {
    if (steps || precision != 0) {
      if (isCovariance) {
        blocks.forward(this, noWeights, unused, null);
      } else {
        blocks.backward(this, noVector, unused);
      }
      done();
    }
  }

  /** Returns the entries with all changes made, for the caller to read or change. */
  double[] settled() {
    settle();
    return entries;
  }

  @Override
  public double entry(int i, int k, int j, int l) {
    return entries[blocks.offset(i, j) + k * blocks.states + l];
  }

  private void done() {
    steps = false;
    precision = 0;
    vector = noVector;
  }
}
