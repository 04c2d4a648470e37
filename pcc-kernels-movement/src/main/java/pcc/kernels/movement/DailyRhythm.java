package pcc.kernels.movement;

import java.util.Arrays;
import pcc.api.data.Cells;

/** Two harmonics of the day in the logarithm of the variance, the same for all animals. */
final class DailyRhythm {
  /** A constant, and a sine and a cosine for each harmonic. */
  private static final int TERMS = 5;

  private static final int SWEEPS = 30;

  private DailyRhythm() {}

  /**
   * Returns the factor for each cell and animal. It maximises Σ −(n log v + q / v) / 2, with a
   * standard normal prior on each weight, by damped Newton steps in one weight at a time.
   */
  static double[] variances(PaceEvidence evidence, double day) {
    Cells cells = evidence.data().cells();
    int animals = evidence.data().animals().size();
    double[] q = new double[cells.count()];
    double[] n = new double[cells.count()];
    for (int k = 0; k < evidence.squares().length; k++) {
      q[k / animals] += evidence.squares()[k];
      n[k / animals] += evidence.freedom()[k];
    }
    double[][] waves = new double[TERMS][cells.count()];
    for (int k = 0; k < TERMS; k++) {
      int harmonic = (k + 1) / 2;
      double phase = k % 2 * Math.PI / 2;
      Arrays.setAll(
          waves[k], c -> Math.cos(2 * Math.PI * harmonic * cells.middle(c) / day + phase));
    }
    double[] log = new double[cells.count()];
    double[] weights = new double[TERMS];
    for (int update = 0; update < SWEEPS * TERMS; update++) {
      double[] wave = waves[update % TERMS];
      double slope = -weights[update % TERMS];
      double curvature = 1;
      for (int c = 0; c < log.length; c++) {
        double scaled = q[c] * Math.exp(-log[c]);
        slope += (scaled - n[c]) * wave[c] / 2;
        curvature += Math.max(scaled, n[c]) * wave[c] * wave[c] / 2;
      }
      weights[update % TERMS] += slope / curvature;
      for (int c = 0; c < log.length; c++) {
        log[c] += slope / curvature * wave[c];
      }
    }
    double[] variances = new double[evidence.squares().length];
    Arrays.setAll(variances, k -> Math.exp(log[k / animals]));
    return variances;
  }
}
