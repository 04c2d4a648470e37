package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on the joint state of several tracks that share one {@link Motion}. One thread uses
 * it.
 *
 * <p>A vector holds state k of track i at i · m + k. A symmetric matrix holds only its m × m blocks
 * (i, j) with j ≤ i, one after another and each by rows. T acts on each track alone, so a step
 * costs O(tracks²).
 */
class Blocks {
  final int tracks;

  /** The number m of a track's states. */
  final int states;

  /** The length of a vector. */
  final int length;

  private final boolean triangular;
  private final double[] block;

  /** Prepares for any T, or only for one that is upper triangular. */
  Blocks(int tracks, int states, boolean triangular) {
    this.tracks = tracks;
    this.states = states;
    this.triangular = triangular;
    length = tracks * states;
    block = new double[states * states];
  }

  /** Returns the quickest arithmetic for some tracks. */
  static Blocks of(int tracks, Motion motion) {
    return switch (motion.isTriangular() ? motion.size() : 0) {
      case 2 -> new TwoStateBlocks(tracks);
      case 3 -> new ThreeStateBlocks(tracks);
      case 4 -> new FourStateBlocks(tracks);
      default -> new Blocks(tracks, motion.size(), motion.isTriangular());
    };
  }

  final double[] newMatrix() {
    return new double[offset(tracks, 0)];
  }

  /** Returns where block (i, j) starts. */
  final int offset(int i, int j) {
    return (i * (i + 1) / 2 + j) * block.length;
  }

  /** Makes the changes that are due to P, and sets g = P h. State 1 is taken as the velocity. */
  void forward(BlockMatrix matrix, double[] h, double[] g, @Nullable Extract extract) {
    double[] p = matrix.entries;
    if (matrix.precision != 0) {
      subtractOuter(p, matrix.precision, matrix.vector);
    }
    if (matrix.steps) {
      advance(matrix.transition, p);
      addNoise(p, matrix.noise, matrix.mixing, matrix.coupled);
    }
    project(p, h, 0, g);
    if (extract != null) {
      if (states > 1) {
        project(p, h, 1, extract.velocityGain);
      }
      for (int i = 0, at = 0; i < length; i += states) {
        for (int j = 0; j <= i; j += states, at += block.length) {
          for (int l = 0; l < states; l++) {
            extract.positionRows[j / states * length + i + l] = p[at + l * states];
            extract.positionRows[i / states * length + j + l] = p[at + l];
          }
        }
      }
    }
  }

  /** Makes the changes that are due to N, and sets out = N g. */
  void backward(BlockMatrix matrix, double[] g, double[] out) {
    double[] n = matrix.entries;
    if (matrix.precision != 0) {
      addCross(n, matrix.weights, matrix.vector);
    }
    if (matrix.steps) {
      retreatVector(matrix.transition, n);
      transposeBlocks(n);
      retreatVector(matrix.transition, n);
      transposeBlocks(n);
    }
    times(n, g, out);
  }

  /** Adds Q ⊗ C. */
  final void addNoise(double[] p, double[] q, double[][] c, boolean coupled) {
    for (int i = 0; i < tracks; i++) {
      for (int j = coupled ? 0 : i; j <= i; j++) {
        for (int k = 0, at = offset(i, j); k < q.length; k++) {
          p[at + k] += c[i][j] * q[k];
        }
      }
    }
  }

  /** Sets x = T x and y = T y. */
  void advanceVectors(double[] t, double[] x, double[] y) {
    advanceVector(t, x);
    advanceVector(t, y);
  }

  /** Sets x = T′ x and y = T′ y. */
  void retreatVectors(double[] t, double[] x, double[] y) {
    retreatVector(t, x);
    retreatVector(t, y);
  }

  /** Returns the inner product of a vector with one that starts at some place in an array. */
  double dot(double[] v, double[] rows, int from) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += v[k] * rows[from + k];
    }
    return sum;
  }

  private void advanceVector(double[] t, double[] v) {
    int m = states;
    for (int at = 0; at < v.length; at += m) {
      if (!triangular) {
        System.arraycopy(v, at, block, 0, m);
      }
      for (int k = 0; k < m; k++) {
        double sum = 0;
        for (int l = k; l < m; l++) {
          sum += t[k * m + l] * v[at + l];
        }
        for (int l = 0; !triangular && l < k; l++) {
          sum += t[k * m + l] * block[l];
        }
        v[at + k] = sum;
      }
    }
  }

  private void retreatVector(double[] t, double[] v) {
    int m = states;
    for (int at = 0; at < v.length; at += m) {
      if (!triangular) {
        System.arraycopy(v, at, block, 0, m);
      }
      for (int k = m - 1; k >= 0; k--) {
        double sum = 0;
        for (int l = 0; l <= k; l++) {
          sum += t[l * m + k] * v[at + l];
        }
        for (int l = k + 1; !triangular && l < m; l++) {
          sum += t[l * m + k] * block[l];
        }
        v[at + k] = sum;
      }
    }
  }

  /**
   * Sets each block B = T B T′. The rows of all blocks form one long vector, so B T′ is a vector's
   * step.
   */
  final void advance(double[] t, double[] p) {
    advanceVector(t, p);
    transposeBlocks(p);
    advanceVector(t, p);
    transposeBlocks(p);
  }

  private void transposeBlocks(double[] matrix) {
    int m = states;
    for (int k = 1; k < m; k++) {
      for (int l = 0; l < k; l++) {
        for (int at = 0; at < matrix.length; at += block.length) {
          double entry = matrix[at + k * m + l];
          matrix[at + k * m + l] = matrix[at + l * m + k];
          matrix[at + l * m + k] = entry;
        }
      }
    }
  }

  /** Sets P = P − factor · g g′. */
  private void subtractOuter(double[] p, double factor, double[] g) {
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
  final void times(double[] n, double[] g, double[] out) {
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

  /** Sets g = P h, where h weighs state k of each track. */
  final void project(double[] p, double[] h, int k, double[] g) {
    int m = states;
    Arrays.fill(g, 0, length, 0);
    for (int i = 0, at = 0; i < tracks; i++) {
      for (int j = 0; j <= i; j++, at += m * m) {
        double mirrored = j < i ? h[j] : 0;
        for (int l = 0; l < m; l++) {
          g[j * m + l] += h[i] * p[at + k * m + l];
          g[i * m + l] += mirrored * p[at + l * m + k];
        }
      }
    }
  }

  /** Adds h d′ + d h′, where h weighs state 0 of each track. */
  private void addCross(double[] n, double[] h, double[] d) {
    int m = states;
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
    int m = states;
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
    int m = states;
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
  final double weigh(Row h, int k, double[] v) {
    double sum = 0;
    for (int i = h.from(); i < h.to(); i++) {
      sum += h.weights()[i] * v[i * states + k];
    }
    return sum;
  }

  /** Adds factor · h_i to state 0 of each track. */
  final void spread(double factor, Row h, double[] v) {
    for (int i = h.from(); i < h.to(); i++) {
      v[i * states] += factor * h.weights()[i];
    }
  }

  /** Adds factor · from. */
  final void addScaled(double factor, double[] from, double[] to) {
    for (int k = 0; k < length; k++) {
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
