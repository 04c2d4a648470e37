package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import pcc.mcmc.linear.Vectors;

/**
 * The smoothing recursions, run backwards over a {@link Filter} (Durbin and Koopman 2012, section
 * 4.4). They carry what the later data say of the state: its smoothed mean is a + P r, and its
 * smoothed covariance P − P N P.
 *
 * <p>An observation has the smoothing error u = (v − g′r) / F for each column, whose variance is D
 * = (1 + g′N g / F) / F. With d = D h / 2 − N g / F, it adds u h to r and h d′ + d h′ to N.
 */
final class ReversePass {
  /** r for each column of data. */
  final double[][] scores;

  /** N, which the columns share. */
  final Information information;

  /** u for the last observation absorbed. */
  final double[] smoothingErrors = new double[2];

  /** Its d. */
  final double[] influence;

  /** Its w, where it added h w′ + w h′ to Σ (r r′ − N) over the columns. */
  final double[] direction;

  /** The derivative for its error variance, Σ (u² − D) / 2. */
  double byError;

  private final LinearSystem system;
  private final Filter filter;
  private final Blocks blocks;
  private final double[] product;

  ReversePass(LinearSystem system, Filter filter) {
    this.system = system;
    this.filter = filter;
    blocks = system.blocks;
    scores = new double[2][blocks.length];
    information = system.lags() ? new LaggedInformation(blocks.tracks) : system.newBlockMatrix();
    influence = new double[blocks.length];
    direction = new double[blocks.length];
    product = new double[blocks.length];
  }

  void start() {
    information.clear();
    Arrays.fill(scores[0], 0);
    Arrays.fill(scores[1], 0);
  }

  /** Returns N as {@link Blocks} lay it out, to read or change. The system must not lag. */
  double[] informationBlocks() {
    return ((BlockMatrix) information).settled();
  }

  /** Takes an observation into r alone, given the innovations of some data. */
  void absorbScores(int e, double[][] innovations) {
    for (int c = 0; c < system.columns; c++) {
      double u =
          (innovations[c][e] - Vectors.dot(filter.gains[e], scores[c])) * filter.precisions[e];
      blocks.spread(u, system.rows[e], scores[c]);
    }
  }

  /** Takes an observation of the system's own data into r and N. */
  void absorb(int e) {
    double[] gain = filter.gains[e];
    double[] x = scores[0];
    double[] y = scores[1];
    information.times(gain, product);
    double explained = 0;
    double ux = filter.innovations[0][e];
    double uy = filter.innovations[1][e];
    for (int k = 0; k < gain.length; k++) {
      explained += gain[k] * product[k];
      ux -= gain[k] * x[k];
      uy -= gain[k] * y[k];
    }
    double precision = filter.precisions[e];
    double variance = precision * (1 + precision * explained);
    double columns = system.columns;
    ux *= precision;
    uy *= precision;
    for (int k = 0; k < gain.length; k++) {
      double d = -precision * product[k];
      influence[k] = d;
      direction[k] = ux * x[k] + uy * y[k] - columns * d;
    }
    smoothingErrors[0] = ux;
    smoothingErrors[1] = uy;
    byError = (ux * ux + uy * uy - columns * variance) / 2;
    Row row = system.rows[e];
    for (int i = row.from(); i < row.to(); i++) {
      double h = row.weights()[i];
      int k = i * blocks.states;
      x[k] += ux * h;
      y[k] += uy * h;
      influence[k] += variance / 2 * h;
      direction[k] += byError * h;
    }
    information.addCross(row, influence);
  }

  /** Returns Σ (r r′ − N) over the columns, at state k of track i and l of j ≤ i, once settled. */
  double excess(int i, int k, int j, int l) {
    int a = i * blocks.states + k;
    int b = j * blocks.states + l;
    return scores[0][a] * scores[0][b]
        + scores[1][a] * scores[1][b]
        - system.columns * information.entry(i, k, j, l);
  }

  /** Moves r, and perhaps N, back through the fold that led to an event. */
  void unfold(int e, boolean withInformation) {
    int fold = system.events[e].fold();
    if (fold != Timeline.NONE) {
      for (int c = 0; c < system.columns; c++) {
        system.fold.backwardVector(system.mixes[fold], scores[c]);
      }
      if (withInformation) {
        system.fold.backward(system.mixes[fold], informationBlocks());
      }
    }
  }

  /** Moves them back through the step before that. */
  void retreat(int e, boolean withInformation) {
    int step = system.events[e].step();
    if (step != Timeline.NONE) {
      blocks.retreatVectors(system.transitions[step], scores[0], scores[1]);
      if (withInformation) {
        information.retreat(system.transitions[step]);
      }
    }
    if (e % Filter.FLUSH_EVERY == 0) {
      Blocks.flush(scores[0]);
      Blocks.flush(scores[1]);
    }
  }
}
