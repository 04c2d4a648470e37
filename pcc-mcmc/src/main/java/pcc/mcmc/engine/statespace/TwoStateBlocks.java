package pcc.mcmc.engine.statespace;

import org.jspecify.annotations.Nullable;

/** {@link Blocks} written out for a position and a velocity, as in {@link FourStateBlocks}. */
final class TwoStateBlocks extends Blocks {
  TwoStateBlocks(int tracks) {
    super(tracks, 2, true);
  }

  @Override
  void advanceVectors(double[] t, double[] x, double[] y) {
    double t01 = t[1];
    double t11 = t[3];
    for (int at = 0; at < x.length; at += 2) {
      x[at] = x[at] + t01 * x[at + 1];
      x[at + 1] = t11 * x[at + 1];
      y[at] = y[at] + t01 * y[at + 1];
      y[at + 1] = t11 * y[at + 1];
    }
  }

  @Override
  void retreatVectors(double[] t, double[] x, double[] y) {
    double t01 = t[1];
    double t11 = t[3];
    for (int at = 0; at < x.length; at += 2) {
      x[at + 1] = t01 * x[at] + t11 * x[at + 1];
      y[at + 1] = t01 * y[at] + t11 * y[at + 1];
    }
  }

  @Override
  double dot(double[] v, double[] rows, int from) {
    double sum = 0;
    for (int k = 0; k < v.length; k += 2) {
      sum += v[k] * rows[from + k] + v[k + 1] * rows[from + k + 1];
    }
    return sum;
  }

  @Override
  void forward(BlockMatrix matrix, double[] h, double[] g, @Nullable Extract extract) {
    double[] p = matrix.entries;
    double[] old = matrix.vector;
    double[] t = matrix.transition;
    double[] q = matrix.noise;
    boolean steps = matrix.steps;
    double t01 = t[1];
    double t11 = t[3];
    int n = 2 * tracks;
    for (int i = 0, at = 0; i < n; i += 2, at += 4) {
      double[] c = matrix.mixing[i / 2];
      double hi = h[i / 2];
      double k0 = matrix.precision * old[i];
      double k1 = matrix.precision * old[i + 1];
      double g0 = 0;
      double g1 = 0;
      double v0 = 0;
      double v1 = 0;
      for (int j = 0, track = 0; j < i; j += 2, track++, at += 4) {
        double b00 = p[at] - k0 * old[j];
        double b01 = p[at + 1] - k0 * old[j + 1];
        double b10 = p[at + 2] - k1 * old[j];
        double b11 = p[at + 3] - k1 * old[j + 1];
        if (steps) {
          b00 = b00 + t01 * b10;
          b01 = b01 + t01 * b11;
          b10 = t11 * b10;
          b11 = t11 * b11;
          b00 = b00 + t01 * b01;
          b01 = t11 * b01;
          b10 = b10 + t01 * b11;
          b11 = t11 * b11;
          if (matrix.coupled) {
            b00 += c[track] * q[0];
            b01 += c[track] * q[1];
            b10 += c[track] * q[2];
            b11 += c[track] * q[3];
          }
        }
        p[at] = b00;
        p[at + 1] = b01;
        p[at + 2] = b10;
        p[at + 3] = b11;
        double hj = h[track];
        g[j] += hi * b00;
        g[j + 1] += hi * b01;
        g0 += hj * b00;
        g1 += hj * b10;
        if (extract != null) {
          extract.velocityGain[j] += hi * b10;
          extract.velocityGain[j + 1] += hi * b11;
          v0 += hj * b01;
          v1 += hj * b11;
          extract.positionRows[i * tracks + j] = b00;
          extract.positionRows[i * tracks + j + 1] = b01;
          extract.positionRows[j * tracks + i] = b00;
          extract.positionRows[j * tracks + i + 1] = b10;
        }
      }
      double b00 = p[at] - k0 * old[i];
      double b01 = p[at + 1] - k0 * old[i + 1];
      double b11 = p[at + 3] - k1 * old[i + 1];
      if (steps) {
        double own = c[i / 2];
        double a00 = b00 + t01 * b01;
        double a01 = b01 + t01 * b11;
        double a11 = t11 * b11;
        b00 = a00 + t01 * a01 + own * q[0];
        b01 = t11 * a01 + own * q[1];
        b11 = t11 * a11 + own * q[3];
      }
      p[at] = b00;
      p[at + 1] = b01;
      p[at + 2] = b01;
      p[at + 3] = b11;
      g[i] = g0 + hi * b00;
      g[i + 1] = g1 + hi * b01;
      if (extract != null) {
        extract.velocityGain[i] = v0 + hi * b01;
        extract.velocityGain[i + 1] = v1 + hi * b11;
        extract.positionRows[i * tracks + i] = b00;
        extract.positionRows[i * tracks + i + 1] = b01;
      }
    }
  }

  @Override
  void backward(BlockMatrix matrix, double[] g, double[] out) {
    double[] n = matrix.entries;
    double[] h = matrix.weights;
    double[] d = matrix.vector;
    double[] t = matrix.transition;
    boolean steps = matrix.steps;
    double t01 = t[1];
    double t11 = t[3];
    for (int i = 0, at = 0; i < g.length; i += 2, at += 4) {
      double hi = h[i / 2];
      double s0 = 0;
      double s1 = 0;
      for (int j = 0, track = 0; j < i; j += 2, track++, at += 4) {
        double hj = h[track];
        double b00 = n[at] + hi * d[j] + hj * d[i];
        double b01 = n[at + 1] + hi * d[j + 1];
        double b10 = n[at + 2] + hj * d[i + 1];
        double b11 = n[at + 3];
        if (steps) {
          b10 = t01 * b00 + t11 * b10;
          b11 = t01 * b01 + t11 * b11;
          b01 = t01 * b00 + t11 * b01;
          b11 = t01 * b10 + t11 * b11;
        }
        n[at] = b00;
        n[at + 1] = b01;
        n[at + 2] = b10;
        n[at + 3] = b11;
        s0 += b00 * g[j] + b01 * g[j + 1];
        s1 += b10 * g[j] + b11 * g[j + 1];
        out[j] += b00 * g[i] + b10 * g[i + 1];
        out[j + 1] += b01 * g[i] + b11 * g[i + 1];
      }
      double b00 = n[at] + 2 * hi * d[i];
      double b10 = n[at + 2] + hi * d[i + 1];
      double b11 = n[at + 3];
      if (steps) {
        double a10 = t01 * b00 + t11 * b10;
        double a11 = t01 * b10 + t11 * b11;
        b10 = a10;
        b11 = t01 * a10 + t11 * a11;
      }
      n[at] = b00;
      n[at + 1] = b10;
      n[at + 2] = b10;
      n[at + 3] = b11;
      out[i] = s0 + b00 * g[i] + b10 * g[i + 1];
      out[i + 1] = s1 + b10 * g[i] + b11 * g[i + 1];
    }
  }
}
