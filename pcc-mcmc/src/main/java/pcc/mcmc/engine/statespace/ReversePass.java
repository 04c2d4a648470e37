package pcc.mcmc.engine.statespace;

import java.util.Arrays;

/**
 * The smoothing recursions, run backwards over a {@link Filter} (Durbin and Koopman 2012, section
 * 4.4). They carry what the later data say of the state: its smoothed mean is a + P r, and its
 * smoothed covariance P − P N P.
 */
final class ReversePass {
  /** r for each column of data. */
  final double[][] scores;

  /** N, which the columns share. */
  final double[] information;

  /** For each column, the last absorbed event's smoothing error u = (v − g′r) / F. */
  final double[] smoothingErrors;

  /** For the last absorbed event, d = D h − N g / F, so that Cov(state, u) = P d. */
  final double[] influence;

  /** For the last absorbed event, D = Var(u) = (1 + g′N g / F) / F. */
  double errorPrecision;

  private final LinearSystem system;
  private final Filter filter;
  private final Blocks blocks;

  ReversePass(LinearSystem system, Filter filter) {
    this.system = system;
    this.filter = filter;
    blocks = system.blocks;
    scores = new double[system.columns][blocks.length()];
    information = blocks.newMatrix();
    smoothingErrors = new double[system.columns];
    influence = new double[blocks.length()];
  }

  void start() {
    Arrays.fill(information, 0);
    for (double[] score : scores) {
      Arrays.fill(score, 0);
    }
  }

  /** Takes an event's observation into r. */
  void absorbScores(int e) {
    for (int c = 0; c < scores.length; c++) {
      smoothingErrors[c] =
          (filter.innovations[c][e] - blocks.dot(filter.gains[e], scores[c]))
              * filter.precisions[e];
      blocks.spread(smoothingErrors[c], system.rows[e], scores[c]);
    }
  }

  /** Takes an event's observation into N, which gains h d′ + d h′ − D h h′. */
  void absorbInformation(int e) {
    double precision = filter.precisions[e];
    double[] row = system.rows[e];
    blocks.times(information, filter.gains[e], influence);
    errorPrecision = precision * (1 + precision * blocks.dot(filter.gains[e], influence));
    blocks.setScaled(-precision, influence, influence);
    blocks.spread(errorPrecision / 2, row, influence);
    blocks.addCross(information, row, influence);
    blocks.spread(errorPrecision / 2, row, influence);
  }

  /** Adds a · Σ Q ∘ r r′ + b · Σ Q ∘ N, summed over columns, to a matrix laid out like C. */
  void addNoiseSlopes(double[] q, double a, double b, double[] sum) {
    int m = blocks.states();
    int stride = system.coordinates;
    for (int i = 0; i < blocks.tracks; i++) {
      for (int j = system.noiseMixing.isDiagonal() ? i : i % stride; j <= i; j += stride) {
        double slope = b * scores.length * blocks.weighBlock(information, i, j, q);
        for (double[] r : scores) {
          for (int k = 0; k < m; k++) {
            for (int l = 0; l < m; l++) {
              slope += a * q[k * m + l] * r[i * m + k] * r[j * m + l];
            }
          }
        }
        sum[system.index(i, j)] += slope;
        if (j < i) {
          sum[system.index(j, i)] += slope;
        }
      }
    }
  }

  /** Moves r and N back through the fold that led to an event. */
  void unfold(int e, boolean withInformation) {
    int fold = system.events[e].fold();
    if (fold != Timeline.NONE) {
      for (double[] score : scores) {
        system.fold.backwardVector(system.mixes[fold], score);
      }
      if (withInformation) {
        system.fold.backward(system.mixes[fold], information);
      }
    }
  }

  /** Moves them back through the step before that. */
  void retreat(int e, boolean withInformation) {
    int step = system.events[e].step();
    for (double[] score : scores) {
      if (step != Timeline.NONE) {
        blocks.retreatVector(system.transitions[step], score);
      }
      if (e % Filter.FLUSH_EVERY == 0) {
        Blocks.flush(score);
      }
    }
    if (withInformation && step != Timeline.NONE) {
      blocks.retreat(system.transitions[step], information);
    }
    if (withInformation && e % Filter.FLUSH_EVERY == 0) {
      Blocks.flush(information);
    }
  }
}
