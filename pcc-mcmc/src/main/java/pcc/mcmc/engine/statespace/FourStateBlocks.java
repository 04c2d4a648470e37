package pcc.mcmc.engine.statespace;

/**
 * {@link Blocks} written out for four states, the size of the default chain, because the JIT
 * compiler runs short loops poorly. T is then [1 t₁ t₂ t₃; 0 e₀ e₁ e₂; 0 0 e₀ e₁; 0 0 0 e₀]. A
 * block is updated in place one row at a time, in the order in which the rows still needed are
 * intact.
 */
final class FourStateBlocks extends Blocks {
  FourStateBlocks(int tracks) {
    super(tracks, 4);
  }

  @Override
  int states() {
    return 4;
  }

  @Override
  void advanceVector(double[] t, double[] v) {
    double t1 = t[1];
    double t2 = t[2];
    double t3 = t[3];
    double e0 = t[5];
    double e1 = t[6];
    double e2 = t[7];
    for (int at = 0; at < v.length; at += 4) {
      v[at] = v[at] + t1 * v[at + 1] + (t2 * v[at + 2] + t3 * v[at + 3]);
      v[at + 1] = e0 * v[at + 1] + e1 * v[at + 2] + e2 * v[at + 3];
      v[at + 2] = e0 * v[at + 2] + e1 * v[at + 3];
      v[at + 3] = e0 * v[at + 3];
    }
  }

  @Override
  void retreatVector(double[] t, double[] v) {
    double t1 = t[1];
    double t2 = t[2];
    double t3 = t[3];
    double e0 = t[5];
    double e1 = t[6];
    double e2 = t[7];
    for (int at = 0; at < v.length; at += 4) {
      v[at + 3] = t3 * v[at] + e2 * v[at + 1] + (e1 * v[at + 2] + e0 * v[at + 3]);
      v[at + 2] = t2 * v[at] + e1 * v[at + 1] + e0 * v[at + 2];
      v[at + 1] = t1 * v[at] + e0 * v[at + 1];
    }
  }

  @Override
  void advance(double[] t, double[] p) {
    double t1 = t[1];
    double t2 = t[2];
    double t3 = t[3];
    double e0 = t[5];
    double e1 = t[6];
    double e2 = t[7];
    for (int at = 0; at < p.length; at += 16) {
      double v0 = p[at] + t1 * p[at + 4] + (t2 * p[at + 8] + t3 * p[at + 12]);
      double v1 = p[at + 1] + t1 * p[at + 5] + (t2 * p[at + 9] + t3 * p[at + 13]);
      double v2 = p[at + 2] + t1 * p[at + 6] + (t2 * p[at + 10] + t3 * p[at + 14]);
      double v3 = p[at + 3] + t1 * p[at + 7] + (t2 * p[at + 11] + t3 * p[at + 15]);
      p[at] = v0 + t1 * v1 + (t2 * v2 + t3 * v3);
      p[at + 1] = e0 * v1 + e1 * v2 + e2 * v3;
      p[at + 2] = e0 * v2 + e1 * v3;
      p[at + 3] = e0 * v3;
      v0 = e0 * p[at + 4] + e1 * p[at + 8] + e2 * p[at + 12];
      v1 = e0 * p[at + 5] + e1 * p[at + 9] + e2 * p[at + 13];
      v2 = e0 * p[at + 6] + e1 * p[at + 10] + e2 * p[at + 14];
      v3 = e0 * p[at + 7] + e1 * p[at + 11] + e2 * p[at + 15];
      p[at + 4] = v0 + t1 * v1 + (t2 * v2 + t3 * v3);
      p[at + 5] = e0 * v1 + e1 * v2 + e2 * v3;
      p[at + 6] = e0 * v2 + e1 * v3;
      p[at + 7] = e0 * v3;
      v0 = e0 * p[at + 8] + e1 * p[at + 12];
      v1 = e0 * p[at + 9] + e1 * p[at + 13];
      v2 = e0 * p[at + 10] + e1 * p[at + 14];
      v3 = e0 * p[at + 11] + e1 * p[at + 15];
      p[at + 8] = v0 + t1 * v1 + (t2 * v2 + t3 * v3);
      p[at + 9] = e0 * v1 + e1 * v2 + e2 * v3;
      p[at + 10] = e0 * v2 + e1 * v3;
      p[at + 11] = e0 * v3;
      v0 = e0 * p[at + 12];
      v1 = e0 * p[at + 13];
      v2 = e0 * p[at + 14];
      v3 = e0 * p[at + 15];
      p[at + 12] = v0 + t1 * v1 + (t2 * v2 + t3 * v3);
      p[at + 13] = e0 * v1 + e1 * v2 + e2 * v3;
      p[at + 14] = e0 * v2 + e1 * v3;
      p[at + 15] = e0 * v3;
    }
  }

  @Override
  void retreat(double[] t, double[] n) {
    double t1 = t[1];
    double t2 = t[2];
    double t3 = t[3];
    double e0 = t[5];
    double e1 = t[6];
    double e2 = t[7];
    for (int at = 0; at < n.length; at += 16) {
      double v0 = t3 * n[at] + e2 * n[at + 4] + (e1 * n[at + 8] + e0 * n[at + 12]);
      double v1 = t3 * n[at + 1] + e2 * n[at + 5] + (e1 * n[at + 9] + e0 * n[at + 13]);
      double v2 = t3 * n[at + 2] + e2 * n[at + 6] + (e1 * n[at + 10] + e0 * n[at + 14]);
      double v3 = t3 * n[at + 3] + e2 * n[at + 7] + (e1 * n[at + 11] + e0 * n[at + 15]);
      n[at + 12] = v0;
      n[at + 13] = t1 * v0 + e0 * v1;
      n[at + 14] = t2 * v0 + e1 * v1 + e0 * v2;
      n[at + 15] = t3 * v0 + e2 * v1 + (e1 * v2 + e0 * v3);
      v0 = t2 * n[at] + e1 * n[at + 4] + e0 * n[at + 8];
      v1 = t2 * n[at + 1] + e1 * n[at + 5] + e0 * n[at + 9];
      v2 = t2 * n[at + 2] + e1 * n[at + 6] + e0 * n[at + 10];
      v3 = t2 * n[at + 3] + e1 * n[at + 7] + e0 * n[at + 11];
      n[at + 8] = v0;
      n[at + 9] = t1 * v0 + e0 * v1;
      n[at + 10] = t2 * v0 + e1 * v1 + e0 * v2;
      n[at + 11] = t3 * v0 + e2 * v1 + (e1 * v2 + e0 * v3);
      v0 = t1 * n[at] + e0 * n[at + 4];
      v1 = t1 * n[at + 1] + e0 * n[at + 5];
      v2 = t1 * n[at + 2] + e0 * n[at + 6];
      v3 = t1 * n[at + 3] + e0 * n[at + 7];
      n[at + 4] = v0;
      n[at + 5] = t1 * v0 + e0 * v1;
      n[at + 6] = t2 * v0 + e1 * v1 + e0 * v2;
      n[at + 7] = t3 * v0 + e2 * v1 + (e1 * v2 + e0 * v3);
      v0 = n[at];
      v1 = n[at + 1];
      v2 = n[at + 2];
      v3 = n[at + 3];
      n[at] = v0;
      n[at + 1] = t1 * v0 + e0 * v1;
      n[at + 2] = t2 * v0 + e1 * v1 + e0 * v2;
      n[at + 3] = t3 * v0 + e2 * v1 + (e1 * v2 + e0 * v3);
    }
  }

  @Override
  void subtractOuter(double[] p, double factor, double[] g) {
    for (int i = 0, at = 0; i < g.length; i += 4) {
      double a0 = factor * g[i];
      double a1 = factor * g[i + 1];
      double a2 = factor * g[i + 2];
      double a3 = factor * g[i + 3];
      for (int j = 0; j <= i; j += 4, at += 16) {
        double b0 = g[j];
        double b1 = g[j + 1];
        double b2 = g[j + 2];
        double b3 = g[j + 3];
        p[at] -= a0 * b0;
        p[at + 1] -= a0 * b1;
        p[at + 2] -= a0 * b2;
        p[at + 3] -= a0 * b3;
        p[at + 4] -= a1 * b0;
        p[at + 5] -= a1 * b1;
        p[at + 6] -= a1 * b2;
        p[at + 7] -= a1 * b3;
        p[at + 8] -= a2 * b0;
        p[at + 9] -= a2 * b1;
        p[at + 10] -= a2 * b2;
        p[at + 11] -= a2 * b3;
        p[at + 12] -= a3 * b0;
        p[at + 13] -= a3 * b1;
        p[at + 14] -= a3 * b2;
        p[at + 15] -= a3 * b3;
      }
    }
  }

  @Override
  void times(double[] n, double[] g, double[] out) {
    for (int i = 0, at = 0; i < g.length; i += 4, at += 16) {
      double a0 = g[i];
      double a1 = g[i + 1];
      double a2 = g[i + 2];
      double a3 = g[i + 3];
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int j = 0; j < i; j += 4, at += 16) {
        double b0 = g[j];
        double b1 = g[j + 1];
        double b2 = g[j + 2];
        double b3 = g[j + 3];
        sum0 += n[at] * b0 + n[at + 1] * b1 + n[at + 2] * b2 + n[at + 3] * b3;
        sum1 += n[at + 4] * b0 + n[at + 5] * b1 + n[at + 6] * b2 + n[at + 7] * b3;
        sum2 += n[at + 8] * b0 + n[at + 9] * b1 + n[at + 10] * b2 + n[at + 11] * b3;
        sum3 += n[at + 12] * b0 + n[at + 13] * b1 + n[at + 14] * b2 + n[at + 15] * b3;
        out[j] += n[at] * a0 + n[at + 4] * a1 + n[at + 8] * a2 + n[at + 12] * a3;
        out[j + 1] += n[at + 1] * a0 + n[at + 5] * a1 + n[at + 9] * a2 + n[at + 13] * a3;
        out[j + 2] += n[at + 2] * a0 + n[at + 6] * a1 + n[at + 10] * a2 + n[at + 14] * a3;
        out[j + 3] += n[at + 3] * a0 + n[at + 7] * a1 + n[at + 11] * a2 + n[at + 15] * a3;
      }
      out[i] = sum0 + n[at] * a0 + n[at + 1] * a1 + n[at + 2] * a2 + n[at + 3] * a3;
      out[i + 1] = sum1 + n[at + 4] * a0 + n[at + 5] * a1 + n[at + 6] * a2 + n[at + 7] * a3;
      out[i + 2] = sum2 + n[at + 8] * a0 + n[at + 9] * a1 + n[at + 10] * a2 + n[at + 11] * a3;
      out[i + 3] = sum3 + n[at + 12] * a0 + n[at + 13] * a1 + n[at + 14] * a2 + n[at + 15] * a3;
    }
  }

  @Override
  double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k += 4) {
      sum += (a[k] * b[k] + a[k + 1] * b[k + 1]) + (a[k + 2] * b[k + 2] + a[k + 3] * b[k + 3]);
    }
    return sum;
  }

  @Override
  void addScaled(double factor, double[] from, double[] to) {
    for (int k = 0; k < to.length; k += 4) {
      to[k] += factor * from[k];
      to[k + 1] += factor * from[k + 1];
      to[k + 2] += factor * from[k + 2];
      to[k + 3] += factor * from[k + 3];
    }
  }

  @Override
  void setScaled(double factor, double[] from, double[] to) {
    for (int k = 0; k < to.length; k += 4) {
      to[k] = factor * from[k];
      to[k + 1] = factor * from[k + 1];
      to[k + 2] = factor * from[k + 2];
      to[k + 3] = factor * from[k + 3];
    }
  }

  @Override
  void project(double[] p, double[] h, double[] g) {
    for (int i = 0, at = 0; i < tracks; i++, at += 16) {
      double hi = h[i];
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int j = 0; j < i; j++, at += 16) {
        sum0 += h[j] * p[at];
        sum1 += h[j] * p[at + 4];
        sum2 += h[j] * p[at + 8];
        sum3 += h[j] * p[at + 12];
        g[4 * j] += hi * p[at];
        g[4 * j + 1] += hi * p[at + 1];
        g[4 * j + 2] += hi * p[at + 2];
        g[4 * j + 3] += hi * p[at + 3];
      }
      g[4 * i] = sum0 + hi * p[at];
      g[4 * i + 1] = sum1 + hi * p[at + 1];
      g[4 * i + 2] = sum2 + hi * p[at + 2];
      g[4 * i + 3] = sum3 + hi * p[at + 3];
    }
  }

  @Override
  void addCross(double[] n, double[] h, double[] d) {
    for (int i = 0, at = 0; i < tracks; i++) {
      double hi = h[i];
      double d0 = d[4 * i];
      double d1 = d[4 * i + 1];
      double d2 = d[4 * i + 2];
      double d3 = d[4 * i + 3];
      for (int j = 0; j <= i; j++, at += 16) {
        double hj = h[j];
        n[at] += hi * d[4 * j] + d0 * hj;
        n[at + 1] += hi * d[4 * j + 1];
        n[at + 2] += hi * d[4 * j + 2];
        n[at + 3] += hi * d[4 * j + 3];
        n[at + 4] += d1 * hj;
        n[at + 8] += d2 * hj;
        n[at + 12] += d3 * hj;
      }
    }
  }
}
