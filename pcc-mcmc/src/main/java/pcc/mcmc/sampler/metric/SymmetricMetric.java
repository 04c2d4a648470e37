package pcc.mcmc.sampler.metric;

import java.util.Optional;
import java.util.stream.IntStream;
import pcc.api.sampler.Target.Rotation;
import pcc.mcmc.linear.Vectors;

/**
 * A {@link Metric} that is the same however the target's points are rotated. Their dimensions share
 * one smaller map, since any direction that one of them learnt alone would soon have turned away.
 */
public final class SymmetricMetric {
  /** A step that parameters can take without lowering the acceptance rate. */
  private static final double PARAMETER_STEP = 0.33;

  private static final double MOST_QUICKENING = 2;

  /** The scale of every coordinate, and the axes of those that do not rotate. */
  public final Metric whole;

  /** The axes of each dimension of the points. */
  public final Metric each;

  final ExchangeableCoordinates rotating;
  private final Optional<Rotation> rotation;
  private final double[] part;

  /** Makes the identity. */
  public SymmetricMetric(int dimension, Optional<Rotation> rotation) {
    this.rotation = rotation;
    whole = new Metric(dimension);
    rotating =
        ExchangeableCoordinates.of(
            IntStream.range(0, dimension).filter(this::rotates).toArray(), rotation);
    each = new Metric(rotating.size());
    part = new double[rotating.size()];
  }

  boolean rotates(int coordinate) {
    return rotation.isPresent() && rotation.get().moves(coordinate);
  }

  /**
   * Lets the coordinates before the points, which are parameters, move faster. The points keep the
   * step size far below what those need, so this costs little, and parameters then keep up with the
   * points instead of holding them back.
   */
  public void quickenParameters(double stepSize) {
    double factor = Math.max(1, Math.min(MOST_QUICKENING, PARAMETER_STEP / stepSize));
    rotation.ifPresent(points -> whole.widen(points.first(), factor));
  }

  /** Writes the move in position for a whitened move. */
  public void colour(double[] white, double[] move) {
    Vectors.copy(white, move);
    stretchEach(move);
    whole.colour(move, move);
  }

  /** Writes a gradient in whitened coordinates. */
  public void whiten(double[] gradient, double[] white) {
    whole.whiten(gradient, white);
    stretchEach(white);
  }

  /** The smaller map has no scales of its own, so it is symmetric and serves both ways. */
  private void stretchEach(double[] vector) {
    for (int copy = 0; copy < rotating.count(); copy++) {
      rotating.gather(copy, vector, part);
      each.colour(part, part);
      rotating.scatter(copy, part, vector);
    }
  }
}
