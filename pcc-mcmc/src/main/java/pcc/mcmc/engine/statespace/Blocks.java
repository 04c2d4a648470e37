package pcc.mcmc.engine.statespace;

import java.util.Arrays;

/**
 * Arithmetic on the joint state of several tracks that share one {@link Cascade}. One thread uses
 * it.
 *
 * <p>A vector holds state k of track i at i · m + k. A symmetric matrix holds only its m × m blocks
 * (i, j) with j ≤ i, one after another and each by rows. T is upper triangular and acts on each
 * track alone, so a step costs O(tracks²).
 */
class Blocks {
  final int tracks;
  private final int states;
  private final double[] block;

  Blocks(int tracks, int states) {
    this.tracks = tracks;
    this.states = states;
    block = new double[states * states];
  }

  static Blocks of(int tracks, int states) {
    return states == 4 ? new FourStateBlocks(tracks) : new Blocks(tracks, states);
  }

  /** Returns m, the number of states of a track. */
  int states() {
    return states;
  }

  /** Returns the length of a vector. */
  final int length() {
    return tracks * states();
  }

  final double[] newMatrix() {
    return new double[tracks * (tracks + 1) / 2 * states * states];
  }

  /** Adds the same m × m matrix to each diagonal block. */
  void addToDiagonal(double[] matrix, double[] addend) {
    int area = states() * states();
    for (int i = 0; i < tracks; i++) {
      int at = i * (i + 3) / 2 * area;
      for (int k = 0; k < area; k++) {
        matrix[at + k] += addend[k];
      }
    }
  }

  /** Adds a multiple of an m × m matrix to block (i, j), where j ≤ i. */
  final void addToBlock(double[] matrix, int i, int j, double factor, double[] addend) {
    int at = (i * (i + 1) / 2 + j) * addend.length;
    for (int k = 0; k < addend.length; k++) {
      matrix[at + k] += factor * addend[k];
    }
  }

  /** Returns Σ_kl weights_kl · block (i, j)_kl, where j ≤ i. */
  final double weighBlock(double[] matrix, int i, int j, double[] weights) {
    int at = (i * (i + 1) / 2 + j) * weights.length;
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += matrix[at + k] * weights[k];
    }
    return sum;
  }

  /** Sets v = T v. */
  void advanceVector(double[] t, double[] v) {
    int m = states;
    for (int at = 0; at < v.length; at += m) {
      for (int k = 0; k < m; k++) {
        double sum = 0;
        for (int l = k; l < m; l++) {
          sum += t[k * m + l] * v[at + l];
        }
        v[at + k] = sum;
      }
    }
  }

  /** Sets v = T′ v. */
  void retreatVector(double[] t, double[] v) {
    int m = states;
    for (int at = 0; at < v.length; at += m) {
      for (int k = m - 1; k >= 0; k--) {
        double sum = 0;
        for (int l = 0; l <= k; l++) {
          sum += t[l * m + k] * v[at + l];
        }
        v[at + k] = sum;
      }
    }
  }

  /** Sets P = T P T′. The rows of all blocks form one long vector, so P T′ is a vector's step. */
  void advance(double[] t, double[] p) {
    advanceVector(t, p);
    transposeBlocks(p);
    advanceVector(t, p);
    transposeBlocks(p);
  }

  /** Sets N = T′ N T. */
  void retreat(double[] t, double[] n) {
    retreatVector(t, n);
    transposeBlocks(n);
    retreatVector(t, n);
    transposeBlocks(n);
  }

  private void transposeBlocks(double[] matrix) {
    int m = states;
    for (int at = 0; at < matrix.length; at += block.length) {
      System.arraycopy(matrix, at, block, 0, block.length);
      for (int k = 0; k < m; k++) {
        for (int l = 0; l < m; l++) {
          matrix[at + k * m + l] = block[l * m + k];
        }
      }
    }
  }

  /** Sets P = P − factor · g g′. */
  void subtractOuter(double[] p, double factor, double[] g) {
    int m = states;
    for (int i = 0, at = 0; i < tracks; i++) {
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k < m; k++, at += m) {
          double left = factor * g[i * m + k];
          for (int l = 0; l < m; l++) {
            p[at + l] -= left * g[j * m + l];
          }
        }
      }
    }
  }

  /** Sets out = N g. */
  void times(double[] n, double[] g, double[] out) {
    int m = states;
    Arrays.fill(out, 0);
    for (int i = 0, at = 0; i < tracks; i++) {
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k < m; k++, at += m) {
          double mirrored = j < i ? g[i * m + k] : 0;
          double sum = 0;
          for (int l = 0; l < m; l++) {
            sum += n[at + l] * g[j * m + l];
            out[j * m + l] += n[at + l] * mirrored;
          }
          out[i * m + k] += sum;
        }
      }
    }
  }

  /** Sets g = P h, where h weighs state 0 of each track. */
  void project(double[] p, double[] h, double[] g) {
    int m = states;
    Arrays.fill(g, 0);
    for (int i = 0, at = 0; i < tracks; i++) {
      for (int j = 0; j <= i; j++, at += m * m) {
        double mirrored = j < i ? h[j] : 0;
        for (int l = 0; l < m; l++) {
          g[j * m + l] += h[i] * p[at + l];
          g[i * m + l] += mirrored * p[at + l * m];
        }
      }
    }
  }

  /** Adds h d′ + d h′, where h weighs state 0 of each track. */
  void addCross(double[] n, double[] h, double[] d) {
    int m = states();
    for (int i = 0, at = 0; i < tracks; i++) {
      for (int j = 0; j <= i; j++, at += m * m) {
        for (int l = 0; l < m; l++) {
          n[at + l] += h[i] * d[j * m + l];
          n[at + l * m] += d[i * m + l] * h[j];
        }
      }
    }
  }

  /** Copies out, for each track, the whole row of its state k. */
  final void rows(double[] p, int k, double[][] rows) {
    int m = states();
    for (int i = 0, at = 0; i < tracks; i++) {
      double[] rowI = rows[i];
      for (int j = 0; j <= i; j++, at += m * m) {
        double[] rowJ = rows[j];
        for (int l = 0; l < m; l++) {
          rowJ[i * m + l] = p[at + l * m + k];
          rowI[j * m + l] = p[at + k * m + l];
        }
      }
    }
  }

  /** Overwrites the rows of state k, and with them its columns. */
  final void setRows(double[] p, int k, double[][] rows) {
    int m = states();
    for (int i = 0, at = 0; i < tracks; i++) {
      for (int j = 0; j <= i; j++, at += m * m) {
        for (int l = 0; l < m; l++) {
          p[at + l * m + k] = rows[j][i * m + l];
          p[at + k * m + l] = rows[i][j * m + l];
        }
      }
    }
  }

  /** Returns Σ_i h_i · state k of track i. */
  final double weigh(double[] h, int k, double[] v) {
    double sum = 0;
    for (int i = 0; i < tracks; i++) {
      sum += h[i] * v[i * states() + k];
    }
    return sum;
  }

  /** Adds factor · h_i to state 0 of each track. */
  final void spread(double factor, double[] h, double[] v) {
    for (int i = 0; i < tracks; i++) {
      v[i * states()] += factor * h[i];
    }
  }

  /** Returns a · b. */
  double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** Sets to = factor · from. */
  void setScaled(double factor, double[] from, double[] to) {
    for (int k = 0; k < to.length; k++) {
      to[k] = factor * from[k];
    }
  }

  /** Adds factor · from. */
  void addScaled(double factor, double[] from, double[] to) {
    for (int k = 0; k < to.length; k++) {
      to[k] += factor * from[k];
    }
  }

  /** Zeroes what has decayed to nothing, before it turns denormal and slows the processor. */
  static void flush(double[] values) {
    for (int k = 0; k < values.length; k++) {
      if (Math.abs(values[k]) < 1e-140) {
        values[k] = 0;
      }
    }
  }
}
