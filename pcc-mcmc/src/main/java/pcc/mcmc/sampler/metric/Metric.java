package pcc.mcmc.sampler.metric;

import java.util.Arrays;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/**
 * A map T = D (I + Σ (s_k − 1) u_k u_k′) from whitened coordinates to positions, so that T T′
 * stands for the posterior covariance. D is diagonal, and each of the orthonormal axes u_k is
 * stretched by s_k. Axes are shorter than a position when they leave out the local coordinates.
 */
public final class Metric implements Archived {
  private final double[] scales;
  private final Axes axes = new Axes();

  /** Holds s_k; there are never more axes than coordinates. */
  private final double[] stretches;

  /** Makes the identity. */
  public Metric(int dimension) {
    scales = new double[dimension];
    stretches = new double[dimension];
    reset();
  }

  /** Makes this map the identity. */
  public void reset() {
    Arrays.fill(scales, 1);
    axes.clear();
  }

  /** Returns a copy of the diagonal of D. */
  public double[] scales() {
    return scales.clone();
  }

  /** Makes this map diagonal. */
  public void reset(double[] diagonal) {
    Vectors.copy(diagonal, scales);
    axes.clear();
  }

  /** Multiplies the scales of the first coordinates. */
  void widen(int coordinates, double factor) {
    Vectors.scale(scales, factor, coordinates);
  }

  /** Stretches along a unit vector that is orthogonal to the earlier ones. */
  public void stretch(double[] axis, double factor) {
    stretches[axes.size()] = factor;
    axes.add(axis);
  }

  /** Writes T · white, the move in position for a whitened move. The arrays may be one. */
  public void colour(double[] white, double[] move) {
    Vectors.copy(white, move);
    axes.stretch(move, stretches);
    for (int i = 0; i < move.length; i++) {
      move[i] *= scales[i];
    }
  }

  /** Writes T′ · gradient, the gradient in whitened coordinates. The arrays may be one. */
  public void whiten(double[] gradient, double[] white) {
    for (int i = 0; i < white.length; i++) {
      white[i] = scales[i] * gradient[i];
    }
    axes.stretch(white, stretches);
  }

  /** Returns log |T|. */
  public double logDeterminant() {
    return Arrays.stream(scales).map(Math::log).sum()
        + Arrays.stream(stretches, 0, axes.size()).map(Math::log).sum();
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(scales);
    axes.keepIn(archive);
    archive.keep(stretches);
  }
}
