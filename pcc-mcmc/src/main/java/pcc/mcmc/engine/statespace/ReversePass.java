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

  /** Moves r back through the fold and the step that led to an event. */
  void retreatScores(int e) {
    int fold = system.events[e].fold();
    int step = system.events[e].step();
    for (double[] score : scores) {
      if (fold != Timeline.NONE) {
        system.fold.backwardVector(system.mixes[fold], score);
      }
      if (step != Timeline.NONE) {
        blocks.retreatVector(system.transitions[step], score);
      }
      if (e % Filter.FLUSH_EVERY == 0) {
        Blocks.flush(score);
      }
    }
  }

  /** Moves N back likewise. */
  void retreatInformation(int e) {
    int fold = system.events[e].fold();
    int step = system.events[e].step();
    if (fold != Timeline.NONE) {
      system.fold.backward(system.mixes[fold], information);
    }
    if (step != Timeline.NONE) {
      blocks.retreat(system.transitions[step], information);
    }
    if (e % Filter.FLUSH_EVERY == 0) {
      Blocks.flush(information);
    }
  }
}
