package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import pcc.mcmc.linear.Vectors;

/**
 * The N that goes with a {@link LaggedCovariance}, kept as T′ S T. All of S is stored, so that a
 * product is a sum of rows, which the compiler vectorises.
 */
final class LaggedInformation implements Information {
  private final Lag lag;
  private final double[][] rows;
  private final double[] moved;

  LaggedInformation(int tracks) {
    lag = new Lag(tracks);
    rows = new double[2 * tracks][2 * tracks];
    moved = new double[2 * tracks];
  }

  @Override
  public void clear() {
    lag.start();
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  @Override
  public void retreat(double[] t) {
    lag.reach = t[1] + lag.reach * t[3];
    lag.decay *= t[3];
    lag.steps++;
    if (lag.isTooLong()) {
      settle();
    }
  }

  @Override
  public void times(double[] g, double[] out) {
    double reach = lag.reach;
    double decay = lag.decay;
    for (int k = 0; k < moved.length; k += 2) {
      moved[k] = g[k] + reach * g[k + 1];
      moved[k + 1] = decay * g[k + 1];
    }
    Arrays.fill(out, 0);
    Vectors.addCombination(out, moved, rows, 0, rows.length, out.length);
    for (int k = 0; k < out.length; k += 2) {
      out[k + 1] = reach * out[k] + decay * out[k + 1];
    }
  }

  @Override
  public void addCross(Row h, double[] d) {
    double rise = 1 / lag.decay;
    double reach = lag.reach;
    for (int k = 0; k < moved.length; k += 2) {
      moved[k] = d[k];
      moved[k + 1] = rise * (d[k + 1] - reach * d[k]);
    }
    for (int i = h.from(); i < h.to(); i++) {
      double x = h.weights()[i];
      double v = -rise * reach * x;
      double[] positions = rows[2 * i];
      double[] velocities = rows[2 * i + 1];
      Vectors.add(x, moved, positions);
      Vectors.add(v, moved, velocities);
      for (int k = 0; k < moved.length; k++) {
        rows[k][2 * i] += x * moved[k];
        rows[k][2 * i + 1] += v * moved[k];
      }
      velocities[2 * i] = positions[2 * i + 1];
    }
  }

  @Override
  public void settle() {
    if (lag.steps == 0) {
      return;
    }
    double reach = lag.reach;
    double decay = lag.decay;
    for (int i = 0; i < rows.length; i += 2) {
      double[] x = rows[i];
      double[] v = rows[i + 1];
      for (int k = 0; k < x.length; k += 2) {
        // Written alike for a block and its mirror image, so that rounding keeps S symmetric.
        double xx = reach * x[k];
        v[k + 1] = reach * (xx + decay * (x[k + 1] + v[k])) + decay * decay * v[k + 1];
        x[k + 1] = xx + decay * x[k + 1];
        v[k] = xx + decay * v[k];
      }
    }
    lag.caughtUp(rows);
  }

  @Override
  public double entry(int i, int k, int j, int l) {
    return rows[2 * i + k][2 * j + l];
  }
}
