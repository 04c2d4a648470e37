package pcc.mcmc.statespace;

/**
 * {@link Blocks} written out for four states, the size of the default chain, so that a block stays
 * in registers. T is then [1 t₁ t₂ t₃; 0 e₀ e₁ e₂; 0 0 e₀ e₁; 0 0 0 e₀].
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
      double v1 = v[at + 1];
      double v2 = v[at + 2];
      double v3 = v[at + 3];
      v[at] += t1 * v1 + t2 * v2 + t3 * v3;
      v[at + 1] = e0 * v1 + e1 * v2 + e2 * v3;
      v[at + 2] = e0 * v2 + e1 * v3;
      v[at + 3] = e0 * v3;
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
      double v0 = v[at];
      double v1 = v[at + 1];
      double v2 = v[at + 2];
      v[at + 1] = t1 * v0 + e0 * v1;
      v[at + 2] = t2 * v0 + e1 * v1 + e0 * v2;
      v[at + 3] = t3 * v0 + e2 * v1 + e1 * v2 + e0 * v[at + 3];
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
      for (int c = at; c < at + 4; c++) {
        double v1 = p[c + 4];
        double v2 = p[c + 8];
        double v3 = p[c + 12];
        p[c] += t1 * v1 + t2 * v2 + t3 * v3;
        p[c + 4] = e0 * v1 + e1 * v2 + e2 * v3;
        p[c + 8] = e0 * v2 + e1 * v3;
        p[c + 12] = e0 * v3;
      }
    }
    advanceVector(t, p);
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
      for (int c = at; c < at + 4; c++) {
        double v0 = n[c];
        double v1 = n[c + 4];
        double v2 = n[c + 8];
        n[c + 4] = t1 * v0 + e0 * v1;
        n[c + 8] = t2 * v0 + e1 * v1 + e0 * v2;
        n[c + 12] = t3 * v0 + e2 * v1 + e1 * v2 + e0 * n[c + 12];
      }
    }
    retreatVector(t, n);
  }
}
