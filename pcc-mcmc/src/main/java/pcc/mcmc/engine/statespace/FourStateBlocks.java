package pcc.mcmc.engine.statespace;

import org.jspecify.annotations.Nullable;

/**
 * {@link Blocks} written out for four states, the size of the default chain, because the JIT
 * compiler runs short loops poorly. T must be upper triangular, with T₀₀ = 1.
 *
 * <p>A pass loads each block into b, does all that is due to it, and stores it once. The rows, and
 * then the columns, are replaced in the order that leaves intact those still needed. A block on the
 * diagonal is symmetric, so only half of it is worked out.
 */
final class FourStateBlocks extends Blocks {
  FourStateBlocks(int tracks) {
    super(tracks, 4, true);
  }

  @Override
  void advanceVectors(double[] t, double[] x, double[] y) {
    double t01 = t[1];
    double t02 = t[2];
    double t03 = t[3];
    double t11 = t[5];
    double t12 = t[6];
    double t13 = t[7];
    double t22 = t[10];
    double t23 = t[11];
    double t33 = t[15];
    for (int at = 0; at < x.length; at += 4) {
      x[at] = x[at] + t01 * x[at + 1] + (t02 * x[at + 2] + t03 * x[at + 3]);
      x[at + 1] = t11 * x[at + 1] + t12 * x[at + 2] + t13 * x[at + 3];
      x[at + 2] = t22 * x[at + 2] + t23 * x[at + 3];
      x[at + 3] = t33 * x[at + 3];
      y[at] = y[at] + t01 * y[at + 1] + (t02 * y[at + 2] + t03 * y[at + 3]);
      y[at + 1] = t11 * y[at + 1] + t12 * y[at + 2] + t13 * y[at + 3];
      y[at + 2] = t22 * y[at + 2] + t23 * y[at + 3];
      y[at + 3] = t33 * y[at + 3];
    }
  }

  @Override
  void retreatVectors(double[] t, double[] x, double[] y) {
    double t01 = t[1];
    double t02 = t[2];
    double t03 = t[3];
    double t11 = t[5];
    double t12 = t[6];
    double t13 = t[7];
    double t22 = t[10];
    double t23 = t[11];
    double t33 = t[15];
    for (int at = 0; at < x.length; at += 4) {
      x[at + 3] = t03 * x[at] + t13 * x[at + 1] + (t23 * x[at + 2] + t33 * x[at + 3]);
      x[at + 2] = t02 * x[at] + t12 * x[at + 1] + t22 * x[at + 2];
      x[at + 1] = t01 * x[at] + t11 * x[at + 1];
      y[at + 3] = t03 * y[at] + t13 * y[at + 1] + (t23 * y[at + 2] + t33 * y[at + 3]);
      y[at + 2] = t02 * y[at] + t12 * y[at + 1] + t22 * y[at + 2];
      y[at + 1] = t01 * y[at] + t11 * y[at + 1];
    }
  }

  @Override
  double dot(double[] v, double[] rows, int from) {
    double sum = 0;
    for (int k = 0; k < v.length; k += 4) {
      sum +=
          v[k] * rows[from + k]
              + v[k + 1] * rows[from + k + 1]
              + (v[k + 2] * rows[from + k + 2] + v[k + 3] * rows[from + k + 3]);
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
    double t03 = t[3];
    double t11 = t[5];
    double t12 = t[6];
    double t13 = t[7];
    double t22 = t[10];
    double t23 = t[11];
    double t33 = t[15];
    int n = 4 * tracks;
    for (int i = 0, at = 0; i < n; i += 4, at += 16) {
      double[] c = matrix.mixing[i / 4];
      double hi = h[i / 4];
      double k0 = matrix.precision * old[i];
      double k1 = matrix.precision * old[i + 1];
      double k2 = matrix.precision * old[i + 2];
      double k3 = matrix.precision * old[i + 3];
      double g0 = 0;
      double g1 = 0;
      double g2 = 0;
      double g3 = 0;
      double v0 = 0;
      double v1 = 0;
      double v2 = 0;
      double v3 = 0;
      for (int j = 0, track = 0; j < i; j += 4, track++, at += 16) {
        double b00 = p[at] - k0 * old[j];
        double b01 = p[at + 1] - k0 * old[j + 1];
        double b02 = p[at + 2] - k0 * old[j + 2];
        double b03 = p[at + 3] - k0 * old[j + 3];
        double b10 = p[at + 4] - k1 * old[j];
        double b11 = p[at + 5] - k1 * old[j + 1];
        double b12 = p[at + 6] - k1 * old[j + 2];
        double b13 = p[at + 7] - k1 * old[j + 3];
        double b20 = p[at + 8] - k2 * old[j];
        double b21 = p[at + 9] - k2 * old[j + 1];
        double b22 = p[at + 10] - k2 * old[j + 2];
        double b23 = p[at + 11] - k2 * old[j + 3];
        double b30 = p[at + 12] - k3 * old[j];
        double b31 = p[at + 13] - k3 * old[j + 1];
        double b32 = p[at + 14] - k3 * old[j + 2];
        double b33 = p[at + 15] - k3 * old[j + 3];
        if (steps) {
          b00 = b00 + t01 * b10 + (t02 * b20 + t03 * b30);
          b01 = b01 + t01 * b11 + (t02 * b21 + t03 * b31);
          b02 = b02 + t01 * b12 + (t02 * b22 + t03 * b32);
          b03 = b03 + t01 * b13 + (t02 * b23 + t03 * b33);
          b10 = t11 * b10 + t12 * b20 + t13 * b30;
          b11 = t11 * b11 + t12 * b21 + t13 * b31;
          b12 = t11 * b12 + t12 * b22 + t13 * b32;
          b13 = t11 * b13 + t12 * b23 + t13 * b33;
          b20 = t22 * b20 + t23 * b30;
          b21 = t22 * b21 + t23 * b31;
          b22 = t22 * b22 + t23 * b32;
          b23 = t22 * b23 + t23 * b33;
          b30 = t33 * b30;
          b31 = t33 * b31;
          b32 = t33 * b32;
          b33 = t33 * b33;
          b00 = b00 + t01 * b01 + (t02 * b02 + t03 * b03);
          b01 = t11 * b01 + t12 * b02 + t13 * b03;
          b02 = t22 * b02 + t23 * b03;
          b03 = t33 * b03;
          b10 = b10 + t01 * b11 + (t02 * b12 + t03 * b13);
          b11 = t11 * b11 + t12 * b12 + t13 * b13;
          b12 = t22 * b12 + t23 * b13;
          b13 = t33 * b13;
          b20 = b20 + t01 * b21 + (t02 * b22 + t03 * b23);
          b21 = t11 * b21 + t12 * b22 + t13 * b23;
          b22 = t22 * b22 + t23 * b23;
          b23 = t33 * b23;
          b30 = b30 + t01 * b31 + (t02 * b32 + t03 * b33);
          b31 = t11 * b31 + t12 * b32 + t13 * b33;
          b32 = t22 * b32 + t23 * b33;
          b33 = t33 * b33;
          if (matrix.coupled) {
            b00 += c[track] * q[0];
            b01 += c[track] * q[1];
            b02 += c[track] * q[2];
            b03 += c[track] * q[3];
            b10 += c[track] * q[4];
            b11 += c[track] * q[5];
            b12 += c[track] * q[6];
            b13 += c[track] * q[7];
            b20 += c[track] * q[8];
            b21 += c[track] * q[9];
            b22 += c[track] * q[10];
            b23 += c[track] * q[11];
            b30 += c[track] * q[12];
            b31 += c[track] * q[13];
            b32 += c[track] * q[14];
            b33 += c[track] * q[15];
          }
        }
        p[at] = b00;
        p[at + 1] = b01;
        p[at + 2] = b02;
        p[at + 3] = b03;
        p[at + 4] = b10;
        p[at + 5] = b11;
        p[at + 6] = b12;
        p[at + 7] = b13;
        p[at + 8] = b20;
        p[at + 9] = b21;
        p[at + 10] = b22;
        p[at + 11] = b23;
        p[at + 12] = b30;
        p[at + 13] = b31;
        p[at + 14] = b32;
        p[at + 15] = b33;
        double hj = h[track];
        g[j] += hi * b00;
        g[j + 1] += hi * b01;
        g[j + 2] += hi * b02;
        g[j + 3] += hi * b03;
        g0 += hj * b00;
        g1 += hj * b10;
        g2 += hj * b20;
        g3 += hj * b30;
        if (extract != null) {
          extract.velocityGain[j] += hi * b10;
          extract.velocityGain[j + 1] += hi * b11;
          extract.velocityGain[j + 2] += hi * b12;
          extract.velocityGain[j + 3] += hi * b13;
          v0 += hj * b01;
          v1 += hj * b11;
          v2 += hj * b21;
          v3 += hj * b31;
          extract.positionRows[i * tracks + j] = b00;
          extract.positionRows[i * tracks + j + 1] = b01;
          extract.positionRows[i * tracks + j + 2] = b02;
          extract.positionRows[i * tracks + j + 3] = b03;
          extract.positionRows[j * tracks + i] = b00;
          extract.positionRows[j * tracks + i + 1] = b10;
          extract.positionRows[j * tracks + i + 2] = b20;
          extract.positionRows[j * tracks + i + 3] = b30;
        }
      }
      double b00 = p[at] - k0 * old[i];
      double b01 = p[at + 1] - k0 * old[i + 1];
      double b02 = p[at + 2] - k0 * old[i + 2];
      double b03 = p[at + 3] - k0 * old[i + 3];
      double b11 = p[at + 5] - k1 * old[i + 1];
      double b12 = p[at + 6] - k1 * old[i + 2];
      double b13 = p[at + 7] - k1 * old[i + 3];
      double b22 = p[at + 10] - k2 * old[i + 2];
      double b23 = p[at + 11] - k2 * old[i + 3];
      double b33 = p[at + 15] - k3 * old[i + 3];
      if (steps) {
        double own = c[i / 4];
        double a00 = b00 + t01 * b01 + (t02 * b02 + t03 * b03);
        double a01 = b01 + t01 * b11 + (t02 * b12 + t03 * b13);
        double a02 = b02 + t01 * b12 + (t02 * b22 + t03 * b23);
        double a03 = b03 + t01 * b13 + (t02 * b23 + t03 * b33);
        double a11 = t11 * b11 + t12 * b12 + t13 * b13;
        double a12 = t11 * b12 + t12 * b22 + t13 * b23;
        double a13 = t11 * b13 + t12 * b23 + t13 * b33;
        double a22 = t22 * b22 + t23 * b23;
        double a23 = t22 * b23 + t23 * b33;
        double a33 = t33 * b33;
        b00 = a00 + t01 * a01 + (t02 * a02 + t03 * a03) + own * q[0];
        b01 = t11 * a01 + t12 * a02 + t13 * a03 + own * q[1];
        b02 = t22 * a02 + t23 * a03 + own * q[2];
        b03 = t33 * a03 + own * q[3];
        b11 = t11 * a11 + t12 * a12 + t13 * a13 + own * q[5];
        b12 = t22 * a12 + t23 * a13 + own * q[6];
        b13 = t33 * a13 + own * q[7];
        b22 = t22 * a22 + t23 * a23 + own * q[10];
        b23 = t33 * a23 + own * q[11];
        b33 = t33 * a33 + own * q[15];
      }
      p[at] = b00;
      p[at + 1] = b01;
      p[at + 2] = b02;
      p[at + 3] = b03;
      p[at + 4] = b01;
      p[at + 5] = b11;
      p[at + 6] = b12;
      p[at + 7] = b13;
      p[at + 8] = b02;
      p[at + 9] = b12;
      p[at + 10] = b22;
      p[at + 11] = b23;
      p[at + 12] = b03;
      p[at + 13] = b13;
      p[at + 14] = b23;
      p[at + 15] = b33;
      g[i] = g0 + hi * b00;
      g[i + 1] = g1 + hi * b01;
      g[i + 2] = g2 + hi * b02;
      g[i + 3] = g3 + hi * b03;
      if (extract != null) {
        extract.velocityGain[i] = v0 + hi * b01;
        extract.velocityGain[i + 1] = v1 + hi * b11;
        extract.velocityGain[i + 2] = v2 + hi * b12;
        extract.velocityGain[i + 3] = v3 + hi * b13;
        extract.positionRows[i * tracks + i] = b00;
        extract.positionRows[i * tracks + i + 1] = b01;
        extract.positionRows[i * tracks + i + 2] = b02;
        extract.positionRows[i * tracks + i + 3] = b03;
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
    double t03 = t[3];
    double t11 = t[5];
    double t12 = t[6];
    double t13 = t[7];
    double t22 = t[10];
    double t23 = t[11];
    double t33 = t[15];
    for (int i = 0, at = 0; i < g.length; i += 4, at += 16) {
      double hi = h[i / 4];
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int j = 0, track = 0; j < i; j += 4, track++, at += 16) {
        double hj = h[track];
        double b00 = n[at] + hi * d[j] + hj * d[i];
        double b01 = n[at + 1] + hi * d[j + 1];
        double b02 = n[at + 2] + hi * d[j + 2];
        double b03 = n[at + 3] + hi * d[j + 3];
        double b10 = n[at + 4] + hj * d[i + 1];
        double b11 = n[at + 5];
        double b12 = n[at + 6];
        double b13 = n[at + 7];
        double b20 = n[at + 8] + hj * d[i + 2];
        double b21 = n[at + 9];
        double b22 = n[at + 10];
        double b23 = n[at + 11];
        double b30 = n[at + 12] + hj * d[i + 3];
        double b31 = n[at + 13];
        double b32 = n[at + 14];
        double b33 = n[at + 15];
        if (steps) {
          b30 = t03 * b00 + t13 * b10 + (t23 * b20 + t33 * b30);
          b31 = t03 * b01 + t13 * b11 + (t23 * b21 + t33 * b31);
          b32 = t03 * b02 + t13 * b12 + (t23 * b22 + t33 * b32);
          b33 = t03 * b03 + t13 * b13 + (t23 * b23 + t33 * b33);
          b20 = t02 * b00 + t12 * b10 + t22 * b20;
          b21 = t02 * b01 + t12 * b11 + t22 * b21;
          b22 = t02 * b02 + t12 * b12 + t22 * b22;
          b23 = t02 * b03 + t12 * b13 + t22 * b23;
          b10 = t01 * b00 + t11 * b10;
          b11 = t01 * b01 + t11 * b11;
          b12 = t01 * b02 + t11 * b12;
          b13 = t01 * b03 + t11 * b13;
          b03 = t03 * b00 + t13 * b01 + (t23 * b02 + t33 * b03);
          b02 = t02 * b00 + t12 * b01 + t22 * b02;
          b01 = t01 * b00 + t11 * b01;
          b13 = t03 * b10 + t13 * b11 + (t23 * b12 + t33 * b13);
          b12 = t02 * b10 + t12 * b11 + t22 * b12;
          b11 = t01 * b10 + t11 * b11;
          b23 = t03 * b20 + t13 * b21 + (t23 * b22 + t33 * b23);
          b22 = t02 * b20 + t12 * b21 + t22 * b22;
          b21 = t01 * b20 + t11 * b21;
          b33 = t03 * b30 + t13 * b31 + (t23 * b32 + t33 * b33);
          b32 = t02 * b30 + t12 * b31 + t22 * b32;
          b31 = t01 * b30 + t11 * b31;
        }
        n[at] = b00;
        n[at + 1] = b01;
        n[at + 2] = b02;
        n[at + 3] = b03;
        n[at + 4] = b10;
        n[at + 5] = b11;
        n[at + 6] = b12;
        n[at + 7] = b13;
        n[at + 8] = b20;
        n[at + 9] = b21;
        n[at + 10] = b22;
        n[at + 11] = b23;
        n[at + 12] = b30;
        n[at + 13] = b31;
        n[at + 14] = b32;
        n[at + 15] = b33;
        s0 += b00 * g[j] + b01 * g[j + 1] + (b02 * g[j + 2] + b03 * g[j + 3]);
        s1 += b10 * g[j] + b11 * g[j + 1] + (b12 * g[j + 2] + b13 * g[j + 3]);
        s2 += b20 * g[j] + b21 * g[j + 1] + (b22 * g[j + 2] + b23 * g[j + 3]);
        s3 += b30 * g[j] + b31 * g[j + 1] + (b32 * g[j + 2] + b33 * g[j + 3]);
        out[j] += b00 * g[i] + b10 * g[i + 1] + (b20 * g[i + 2] + b30 * g[i + 3]);
        out[j + 1] += b01 * g[i] + b11 * g[i + 1] + (b21 * g[i + 2] + b31 * g[i + 3]);
        out[j + 2] += b02 * g[i] + b12 * g[i + 1] + (b22 * g[i + 2] + b32 * g[i + 3]);
        out[j + 3] += b03 * g[i] + b13 * g[i + 1] + (b23 * g[i + 2] + b33 * g[i + 3]);
      }
      double b00 = n[at] + 2 * hi * d[i];
      double b10 = n[at + 4] + hi * d[i + 1];
      double b11 = n[at + 5];
      double b20 = n[at + 8] + hi * d[i + 2];
      double b21 = n[at + 9];
      double b22 = n[at + 10];
      double b30 = n[at + 12] + hi * d[i + 3];
      double b31 = n[at + 13];
      double b32 = n[at + 14];
      double b33 = n[at + 15];
      if (steps) {
        double a10 = t01 * b00 + t11 * b10;
        double a11 = t01 * b10 + t11 * b11;
        double a20 = t02 * b00 + t12 * b10 + t22 * b20;
        double a21 = t02 * b10 + t12 * b11 + t22 * b21;
        double a22 = t02 * b20 + t12 * b21 + t22 * b22;
        double a30 = t03 * b00 + t13 * b10 + (t23 * b20 + t33 * b30);
        double a31 = t03 * b10 + t13 * b11 + (t23 * b21 + t33 * b31);
        double a32 = t03 * b20 + t13 * b21 + (t23 * b22 + t33 * b32);
        double a33 = t03 * b30 + t13 * b31 + (t23 * b32 + t33 * b33);
        b10 = a10;
        b11 = t01 * a10 + t11 * a11;
        b20 = a20;
        b21 = t01 * a20 + t11 * a21;
        b22 = t02 * a20 + t12 * a21 + t22 * a22;
        b30 = a30;
        b31 = t01 * a30 + t11 * a31;
        b32 = t02 * a30 + t12 * a31 + t22 * a32;
        b33 = t03 * a30 + t13 * a31 + (t23 * a32 + t33 * a33);
      }
      n[at] = b00;
      n[at + 1] = b10;
      n[at + 2] = b20;
      n[at + 3] = b30;
      n[at + 4] = b10;
      n[at + 5] = b11;
      n[at + 6] = b21;
      n[at + 7] = b31;
      n[at + 8] = b20;
      n[at + 9] = b21;
      n[at + 10] = b22;
      n[at + 11] = b32;
      n[at + 12] = b30;
      n[at + 13] = b31;
      n[at + 14] = b32;
      n[at + 15] = b33;
      out[i] = s0 + b00 * g[i] + b10 * g[i + 1] + (b20 * g[i + 2] + b30 * g[i + 3]);
      out[i + 1] = s1 + b10 * g[i] + b11 * g[i + 1] + (b21 * g[i + 2] + b31 * g[i + 3]);
      out[i + 2] = s2 + b20 * g[i] + b21 * g[i + 1] + (b22 * g[i + 2] + b32 * g[i + 3]);
      out[i + 3] = s3 + b30 * g[i] + b31 * g[i + 1] + (b32 * g[i + 2] + b33 * g[i + 3]);
    }
  }
}
