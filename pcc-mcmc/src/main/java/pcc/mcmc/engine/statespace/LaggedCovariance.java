package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcc.mcmc.linear.Vectors;

/**
 * P for many tracks of a position and a velocity, of which each event sees few. It is kept as
 *
 * <pre>P = T (S − Σ w w′) T′ + Q ⊗ C</pre>
 *
 * <p>where T and Q are those of all steps since S was last brought up to date. A step then changes
 * five numbers and a projection reads two rows of S. Each fix adds a w, and four of those at a time
 * are taken from S in loops that the compiler vectorises.
 */
final class LaggedCovariance implements Covariance {
  private static final int BATCH = 4;

  private final int tracks;
  private final Lag lag;

  /** The blocks of S on and below the diagonal, by rows. */
  private final double[][] rows;

  private final double[][] mixing;
  private final double[][] updates;
  private final double[] weights = new double[BATCH];
  private int waiting;
  private double qxx;
  private double qxv;
  private double qvv;

  LaggedCovariance(int tracks) {
    this.tracks = tracks;
    lag = new Lag(tracks);
    rows = new double[2 * tracks][];
    Arrays.setAll(rows, r -> new double[(r | 1) + 1]);
    mixing = new double[tracks][tracks];
    updates = new double[BATCH][2 * tracks];
  }

  @Override
  public void start(double[] q, double positionVariance) {
    for (int r = 0; r < rows.length; r++) {
      Arrays.fill(rows[r], 0);
      rows[r][r] = r % 2 == 0 ? positionVariance : 0;
    }
    waiting = 0;
    lag.start();
    qxx = q[0];
    qxv = q[1];
    qvv = q[3];
    catchUp();
  }

  @Override
  public double[][] newMixing() {
    if (lag.steps > 0) {
      catchUp();
    }
    return mixing;
  }

  @Override
  public void advance(double[] t, double[] q) {
    double cross = qxv + t[1] * qvv;
    qxx += t[1] * (qxv + cross) + q[0];
    qxv = t[3] * cross + q[1];
    qvv = t[3] * t[3] * qvv + q[3];
    lag.reach += t[1] * lag.decay;
    lag.decay *= t[3];
    lag.steps++;
    if (lag.isTooLong()) {
      catchUp();
    }
  }

  @Override
  public void project(Row h, double[] g, @Nullable Extract extract) {
    project(h, 1, lag.reach, qxx, qxv, g);
    if (extract != null) {
      project(h, 0, lag.decay, qxv, qvv, extract.velocityGain);
    }
  }

  /** Projects on a state whose row of T is (x, v) and whose row of Q is (qx, qv). */
  private void project(Row h, double x, double v, double qx, double qv, double[] g) {
    Arrays.fill(g, 0, rows.length, 0);
    for (int i = h.from(); i < h.to(); i++) {
      addRows(i, x * h.weights()[i], v * h.weights()[i], g);
    }
    double reach = lag.reach;
    double decay = lag.decay;
    for (int i = h.from(); i < h.to(); i++) {
      double[] c = mixing[i];
      double hx = h.weights()[i] * qx;
      double hv = h.weights()[i] * qv;
      for (int j = 0; j < tracks; j++) {
        double velocity = g[2 * j + 1];
        g[2 * j] += reach * velocity + hx * c[j];
        g[2 * j + 1] = decay * velocity + hv * c[j];
      }
      // T is applied only once, with the first track's noise.
      reach = 0;
      decay = 1;
    }
  }

  /** Adds multiples of a track's two rows of S − Σ w w′. */
  private void addRows(int i, double x, double v, double[] g) {
    double[] positions = rows[2 * i];
    double[] velocities = rows[2 * i + 1];
    for (int k = 0; k < positions.length; k++) {
      g[k] += x * positions[k] + v * velocities[k];
    }
    for (int k = positions.length; k < rows.length; k++) {
      g[k] += x * rows[k][2 * i] + v * rows[k][2 * i + 1];
    }
    for (int n = 0; n < waiting; n++) {
      weights[n] = -x * updates[n][2 * i] - v * updates[n][2 * i + 1];
    }
    Vectors.addCombination(g, weights, updates, 0, waiting, rows.length);
  }

  @Override
  public void subtractOuter(double precision, double[] g) {
    double[] w = updates[waiting++];
    double root = Math.sqrt(precision);
    double rise = root / lag.decay;
    double reach = lag.reach;
    for (int k = 0; k < w.length; k += 2) {
      double velocity = rise * g[k + 1];
      w[k] = root * g[k] - reach * velocity;
      w[k + 1] = velocity;
    }
    if (waiting == BATCH) {
      subtractUpdates();
    }
  }

  private void subtractUpdates() {
    for (; waiting < BATCH; waiting++) {
      Arrays.fill(updates[waiting], 0);
    }
    for (int r = 0; r < rows.length; r++) {
      for (int n = 0; n < BATCH; n++) {
        weights[n] = -updates[n][r];
      }
      Vectors.addCombination(rows[r], weights, updates, 0, BATCH, rows[r].length);
    }
    waiting = 0;
  }

  /** Moves S, and the updates that are waiting, on to the present. */
  private void catchUp() {
    double reach = lag.reach;
    double decay = lag.decay;
    for (int n = 0; n < waiting; n++) {
      double[] w = updates[n];
      for (int k = 0; k < w.length; k += 2) {
        w[k] += reach * w[k + 1];
        w[k + 1] *= decay;
      }
    }
    for (int i = 0; i < tracks; i++) {
      advanceRows(rows[2 * i], rows[2 * i + 1], mixing[i]);
    }
    qxx = 0;
    qxv = 0;
    qvv = 0;
    lag.caughtUp(rows);
  }

  private void advanceRows(double[] x, double[] v, double[] c) {
    double reach = lag.reach;
    double decay = lag.decay;
    for (int k = 0, j = 0; k < x.length; k += 2, j++) {
      double xv = x[k + 1] + reach * v[k + 1];
      double vv = decay * v[k + 1];
      double vx = v[k];
      double cross = c[j] * qxv;
      x[k] += reach * (vx + xv) + c[j] * qxx;
      x[k + 1] = decay * xv + cross;
      v[k] = decay * vx + reach * vv + cross;
      v[k + 1] = decay * vv + c[j] * qvv;
    }
    // Rounding must not make the block on the diagonal lopsided.
    v[v.length - 2] = x[x.length - 1];
  }
}
