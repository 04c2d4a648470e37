package pcc.mcmc.engine.shape;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * For unit white noise after a smoother of unit range: its covariance ρ(d) at lag d ≥ 0, and the
 * variance G(d) of its integral over a time d, with G″ = 2ρ.
 *
 * <p>The shape is taken as level within equal cells. Then ρ is exactly piecewise linear and G
 * piecewise cubic, so that, unlike an interpolated table, they always give a valid covariance.
 */
public final class Variogram {
  private static final int CELLS = 4096;

  private final double step;
  private final double perStep;

  /** At lag k · step: ρ at 4k, then ρ′, G and G′. The last entry goes on for ever. */
  private final double[] table = new double[4 * (CELLS + 1)];

  Variogram(double length, DoubleUnaryOperator areaWithin) {
    step = length / CELLS;
    perStep = 1 / step;
    double[] areas = new double[CELLS];
    Arrays.setAll(
        areas, c -> areaWithin.applyAsDouble((c + 1) * step) - areaWithin.applyAsDouble(c * step));
    for (int lag = 0; lag < CELLS; lag++) {
      double sum = 0;
      for (int c = lag; c < CELLS; c++) {
        sum += areas[c] * areas[c - lag];
      }
      table[4 * lag] = sum * perStep;
    }
    for (int at = 0; at < 4 * CELLS; at += 4) {
      table[at + 1] = (table[at + 4] - table[at]) * perStep;
      table[at + 6] = variance(at, step);
      table[at + 7] = varianceSlope(at, step);
    }
  }

  /** Returns ρ(d). */
  public double covariance(double lag) {
    int k = cell(lag);
    return table[4 * k] + (lag - k * step) * table[4 * k + 1];
  }

  /** Returns ρ′(d). */
  public double covarianceSlope(double lag) {
    return table[4 * cell(lag) + 1];
  }

  /** Returns G(d). */
  public double variance(double lag) {
    int k = cell(lag);
    return variance(4 * k, lag - k * step);
  }

  private double variance(int at, double into) {
    return table[at + 2]
        + into * (table[at + 3] + into * (table[at] + into * table[at + 1] * (1.0 / 3)));
  }

  /** Returns G′(d). */
  public double varianceSlope(double lag) {
    int k = cell(lag);
    return varianceSlope(4 * k, lag - k * step);
  }

  private double varianceSlope(int at, double into) {
    return table[at + 3] + into * (2 * table[at] + into * table[at + 1]);
  }

  private int cell(double lag) {
    return Math.min(CELLS, (int) (lag * perStep));
  }
}
