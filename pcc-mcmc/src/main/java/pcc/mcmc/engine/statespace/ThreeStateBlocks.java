package pcc.mcmc.engine.statespace;

import org.jspecify.annotations.Nullable;

/** {@link Blocks} written out for three states, as in {@link FourStateBlocks}. */
final class ThreeStateBlocks extends Blocks {
  ThreeStateBlocks(int tracks) {
    super(tracks, 3, true);
  }

  @Override
  void advanceVectors(double[] t, double[] x, double[] y) {
    double t01 = t[1];
    double t02 = t[2];
    double t11 = t[4];
    double t12 = t[5];
    double t22 = t[8];
    for (int at = 0; at < x.length; at += 3) {
      x[at] = x[at] + t01 * x[at + 1] + t02 * x[at + 2];
      x[at + 1] = t11 * x[at + 1] + t12 * x[at + 2];
      x[at + 2] = t22 * x[at + 2];
      y[at] = y[at] + t01 * y[at + 1] + t02 * y[at + 2];
      y[at + 1] = t11 * y[at + 1] + t12 * y[at + 2];
      y[at + 2] = t22 * y[at + 2];
    }
  }

  @Override
  void retreatVectors(double[] t, double[] x, double[] y) {
    double t01 = t[1];
    double t02 = t[2];
    double t11 = t[4];
    double t12 = t[5];
    double t22 = t[8];
    for (int at = 0; at < x.length; at += 3) {
      x[at + 2] = t02 * x[at] + t12 * x[at + 1] + t22 * x[at + 2];
      x[at + 1] = t01 * x[at] + t11 * x[at + 1];
      y[at + 2] = t02 * y[at] + t12 * y[at + 1] + t22 * y[at + 2];
      y[at + 1] = t01 * y[at] + t11 * y[at + 1];
    }
  }

  @Override
  double dot(double[] v, double[] rows, int from) {
    double sum = 0;
    for (int k = 0; k < v.length; k += 3) {
      sum += v[k] * rows[from + k] + v[k + 1] * rows[from + k + 1] + v[k + 2] * rows[from + k + 2];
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
    double t02 = t[2];
    double t11 = t[4];
    double t12 = t[5];
    double t22 = t[8];
    int n = 3 * tracks;
    for (int i = 0, at = 0; i < n; i += 3, at += 9) {
      double[] c = matrix.mixing[i / 3];
      double hi = h[i / 3];
      double k0 = matrix.precision * old[i];
      double k1 = matrix.precision * old[i + 1];
      double k2 = matrix.precision * old[i + 2];
      double g0 = 0;
      double g1 = 0;
      double g2 = 0;
      double v0 = 0;
      double v1 = 0;
      double v2 = 0;
      for (int j = 0, track = 0; j < i; j += 3, track++, at += 9) {
        double b00 = p[at] - k0 * old[j];
        double b01 = p[at + 1] - k0 * old[j + 1];
        double b02 = p[at + 2] - k0 * old[j + 2];
        double b10 = p[at + 3] - k1 * old[j];
        double b11 = p[at + 4] - k1 * old[j + 1];
        double b12 = p[at + 5] - k1 * old[j + 2];
        double b20 = p[at + 6] - k2 * old[j];
        double b21 = p[at + 7] - k2 * old[j + 1];
        double b22 = p[at + 8] - k2 * old[j + 2];
        if (steps) {
          b00 = b00 + t01 * b10 + t02 * b20;
          b01 = b01 + t01 * b11 + t02 * b21;
          b02 = b02 + t01 * b12 + t02 * b22;
          b10 = t11 * b10 + t12 * b20;
          b11 = t11 * b11 + t12 * b21;
          b12 = t11 * b12 + t12 * b22;
          b20 = t22 * b20;
          b21 = t22 * b21;
          b22 = t22 * b22;
          b00 = b00 + t01 * b01 + t02 * b02;
          b01 = t11 * b01 + t12 * b02;
          b02 = t22 * b02;
          b10 = b10 + t01 * b11 + t02 * b12;
          b11 = t11 * b11 + t12 * b12;
          b12 = t22 * b12;
          b20 = b20 + t01 * b21 + t02 * b22;
          b21 = t11 * b21 + t12 * b22;
          b22 = t22 * b22;
          if (matrix.coupled) {
            b00 += c[track] * q[0];
            b01 += c[track] * q[1];
            b02 += c[track] * q[2];
            b10 += c[track] * q[3];
            b11 += c[track] * q[4];
            b12 += c[track] * q[5];
            b20 += c[track] * q[6];
            b21 += c[track] * q[7];
            b22 += c[track] * q[8];
          }
        }
        p[at] = b00;
        p[at + 1] = b01;
        p[at + 2] = b02;
        p[at + 3] = b10;
        p[at + 4] = b11;
        p[at + 5] = b12;
        p[at + 6] = b20;
        p[at + 7] = b21;
        p[at + 8] = b22;
        double hj = h[track];
        g[j] += hi * b00;
        g[j + 1] += hi * b01;
        g[j + 2] += hi * b02;
        g0 += hj * b00;
        g1 += hj * b10;
        g2 += hj * b20;
        if (extract != null) {
          extract.velocityGain[j] += hi * b10;
          extract.velocityGain[j + 1] += hi * b11;
          extract.velocityGain[j + 2] += hi * b12;
          v0 += hj * b01;
          v1 += hj * b11;
          v2 += hj * b21;
          extract.positionRows[i * tracks + j] = b00;
          extract.positionRows[i * tracks + j + 1] = b01;
          extract.positionRows[i * tracks + j + 2] = b02;
          extract.positionRows[j * tracks + i] = b00;
          extract.positionRows[j * tracks + i + 1] = b10;
          extract.positionRows[j * tracks + i + 2] = b20;
        }
      }
      double b00 = p[at] - k0 * old[i];
      double b01 = p[at + 1] - k0 * old[i + 1];
      double b02 = p[at + 2] - k0 * old[i + 2];
      double b11 = p[at + 4] - k1 * old[i + 1];
      double b12 = p[at + 5] - k1 * old[i + 2];
      double b22 = p[at + 8] - k2 * old[i + 2];
      if (steps) {
        double own = c[i / 3];
        double a00 = b00 + t01 * b01 + t02 * b02;
        double a01 = b01 + t01 * b11 + t02 * b12;
        double a02 = b02 + t01 * b12 + t02 * b22;
        double a11 = t11 * b11 + t12 * b12;
        double a12 = t11 * b12 + t12 * b22;
        double a22 = t22 * b22;
        b00 = a00 + t01 * a01 + t02 * a02 + own * q[0];
        b01 = t11 * a01 + t12 * a02 + own * q[1];
        b02 = t22 * a02 + own * q[2];
        b11 = t11 * a11 + t12 * a12 + own * q[4];
        b12 = t22 * a12 + own * q[5];
        b22 = t22 * a22 + own * q[8];
      }
      p[at] = b00;
      p[at + 1] = b01;
      p[at + 2] = b02;
      p[at + 3] = b01;
      p[at + 4] = b11;
      p[at + 5] = b12;
      p[at + 6] = b02;
      p[at + 7] = b12;
      p[at + 8] = b22;
      g[i] = g0 + hi * b00;
      g[i + 1] = g1 + hi * b01;
      g[i + 2] = g2 + hi * b02;
      if (extract != null) {
        extract.velocityGain[i] = v0 + hi * b01;
        extract.velocityGain[i + 1] = v1 + hi * b11;
        extract.velocityGain[i + 2] = v2 + hi * b12;
        extract.positionRows[i * tracks + i] = b00;
        extract.positionRows[i * tracks + i + 1] = b01;
        extract.positionRows[i * tracks + i + 2] = b02;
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
    double t02 = t[2];
    double t11 = t[4];
    double t12 = t[5];
    double t22 = t[8];
    for (int i = 0, at = 0; i < g.length; i += 3, at += 9) {
      double hi = h[i / 3];
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      for (int j = 0, track = 0; j < i; j += 3, track++, at += 9) {
        double hj = h[track];
        double b00 = n[at] + hi * d[j] + hj * d[i];
        double b01 = n[at + 1] + hi * d[j + 1];
        double b02 = n[at + 2] + hi * d[j + 2];
        double b10 = n[at + 3] + hj * d[i + 1];
        double b11 = n[at + 4];
        double b12 = n[at + 5];
        double b20 = n[at + 6] + hj * d[i + 2];
        double b21 = n[at + 7];
        double b22 = n[at + 8];
        if (steps) {
          b20 = t02 * b00 + t12 * b10 + t22 * b20;
          b21 = t02 * b01 + t12 * b11 + t22 * b21;
          b22 = t02 * b02 + t12 * b12 + t22 * b22;
          b10 = t01 * b00 + t11 * b10;
          b11 = t01 * b01 + t11 * b11;
          b12 = t01 * b02 + t11 * b12;
          b02 = t02 * b00 + t12 * b01 + t22 * b02;
          b01 = t01 * b00 + t11 * b01;
          b12 = t02 * b10 + t12 * b11 + t22 * b12;
          b11 = t01 * b10 + t11 * b11;
          b22 = t02 * b20 + t12 * b21 + t22 * b22;
          b21 = t01 * b20 + t11 * b21;
        }
        n[at] = b00;
        n[at + 1] = b01;
        n[at + 2] = b02;
        n[at + 3] = b10;
        n[at + 4] = b11;
        n[at + 5] = b12;
        n[at + 6] = b20;
        n[at + 7] = b21;
        n[at + 8] = b22;
        s0 += b00 * g[j] + b01 * g[j + 1] + b02 * g[j + 2];
        s1 += b10 * g[j] + b11 * g[j + 1] + b12 * g[j + 2];
        s2 += b20 * g[j] + b21 * g[j + 1] + b22 * g[j + 2];
        out[j] += b00 * g[i] + b10 * g[i + 1] + b20 * g[i + 2];
        out[j + 1] += b01 * g[i] + b11 * g[i + 1] + b21 * g[i + 2];
        out[j + 2] += b02 * g[i] + b12 * g[i + 1] + b22 * g[i + 2];
      }
      double b00 = n[at] + 2 * hi * d[i];
      double b10 = n[at + 3] + hi * d[i + 1];
      double b11 = n[at + 4];
      double b20 = n[at + 6] + hi * d[i + 2];
      double b21 = n[at + 7];
      double b22 = n[at + 8];
      if (steps) {
        double a10 = t01 * b00 + t11 * b10;
        double a11 = t01 * b10 + t11 * b11;
        double a20 = t02 * b00 + t12 * b10 + t22 * b20;
        double a21 = t02 * b10 + t12 * b11 + t22 * b21;
        double a22 = t02 * b20 + t12 * b21 + t22 * b22;
        b10 = a10;
        b11 = t01 * a10 + t11 * a11;
        b20 = a20;
        b21 = t01 * a20 + t11 * a21;
        b22 = t02 * a20 + t12 * a21 + t22 * a22;
      }
      n[at] = b00;
      n[at + 1] = b10;
      n[at + 2] = b20;
      n[at + 3] = b10;
      n[at + 4] = b11;
      n[at + 5] = b21;
      n[at + 6] = b20;
      n[at + 7] = b21;
      n[at + 8] = b22;
      out[i] = s0 + b00 * g[i] + b10 * g[i + 1] + b20 * g[i + 2];
      out[i + 1] = s1 + b10 * g[i] + b11 * g[i + 1] + b21 * g[i + 2];
      out[i + 2] = s2 + b20 * g[i] + b21 * g[i + 1] + b22 * g[i + 2];
    }
  }
}
