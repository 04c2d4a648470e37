package pcc.kernels.movement;

import java.util.Arrays;
import pcc.api.data.Cells;
import pcc.api.data.PreliminaryFit;
import pcc.api.data.TrackData;

/**
 * What a preliminary fit says of the variance of each animal's noise in each cell: a sum of squares
 * q on n degrees of freedom, with Σq = Σn. Companions pool theirs ({@link PaceSharing}), so that
 * they get the same pace. Arrays are indexed by {@code cell * animals + animal}.
 */
record PaceEvidence(TrackData data, double[] squares, double[] freedom) {
  /** Pools the evidence of a fit that had these paces, or none if the array is empty. */
  static PaceEvidence of(PreliminaryFit fit, TrackData data, PaceSharing sharing, double[] paces) {
    int animals = data.animals().size();
    double[] squares = new double[data.cells().count() * animals];
    double[] freedom = new double[squares.length];
    for (int n = 0; n < squares.length; n++) {
      int cell = n / animals;
      double[] weights = sharing.of(cell, n % animals);
      for (int j = 0; j < animals; j++) {
        double weight = weights[j];
        double pace = paces.length == 0 ? 1 : paces[cell * animals + j];
        squares[n] += weight * pace * pace * fit.squaredDisturbance(cell, j);
        freedom[n] += weight * fit.explained(cell, j);
      }
    }
    double level = Arrays.stream(squares).sum() / Arrays.stream(freedom).sum();
    Arrays.setAll(
        squares, n -> level > 0 && Double.isFinite(level) ? squares[n] / level : freedom[n]);
    return new PaceEvidence(data, squares, freedom);
  }

  /** Returns the evidence that is left once some factors of the variance are allowed for. */
  PaceEvidence without(double[] factors) {
    double[] left = new double[squares.length];
    Arrays.setAll(left, n -> squares[n] / factors[n]);
    return new PaceEvidence(data, left, freedom);
  }

  /**
   * Returns each animal's evidence summed about each cell, with weights exp(−lag / so many steps).
   */
  PaceEvidence smoothed(double steps) {
    return new PaceEvidence(data, smoothed(squares, steps), smoothed(freedom, steps));
  }

  private double[] smoothed(double[] evidence, double steps) {
    int animals = data.animals().size();
    double[] forward = evidence.clone();
    double[] backward = new double[evidence.length];
    for (int n = animals; n < evidence.length; n++) {
      forward[n] += kept(data.cells(), n / animals, steps) * forward[n - animals];
    }
    for (int n = evidence.length - 1; n >= animals; n--) {
      backward[n - animals] = kept(data.cells(), n / animals, steps) * (backward[n] + evidence[n]);
    }
    Arrays.setAll(forward, n -> forward[n] + backward[n]);
    return forward;
  }

  /** Returns exp(−lag / so many steps) for the lag from the cell before to this one. */
  static double kept(Cells cells, int cell, double steps) {
    return Math.exp(-(cells.middle(cell) - cells.middle(cell - 1)) / (steps * cells.step()));
  }

  /** Returns (q + prior) / (n + prior), for a prior of so many degrees of freedom about 1. */
  double[] variances(double prior) {
    double[] variances = new double[squares.length];
    Arrays.setAll(variances, n -> (squares[n] + prior) / (freedom[n] + prior));
    return variances;
  }
}
