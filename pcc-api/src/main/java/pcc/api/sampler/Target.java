package pcc.api.sampler;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A posterior density over unconstrained real coordinates. One thread uses an instance. The first
 * coordinates are the parameters; latent variables follow, in blocks.
 */
public interface Target {
  /**
   * A hint that the likelihood sees some latent variables z only as z · exp(x / 2).
   *
   * @param logVariance the index of x
   * @param scaled the indices of z, which are in no other scaling and are not local
   */
  record Scaling(int logVariance, int[] scaled) {}

  /**
   * A hint that some coordinates are a list of points, which can all be rotated or reflected about
   * the origin together with no change in the density. None of them is local.
   *
   * @param first the index of the first coordinate of the first point
   * @param points the number of points, which follow one another
   * @param dimensions the number of coordinates of each
   */
  record Rotation(int first, int points, int dimensions) {
    /** Returns whether a coordinate belongs to one of the points. */
    public boolean moves(int coordinate) {
      return coordinate >= first && coordinate < first + points * dimensions;
    }
  }

  /** Moves of the local coordinates alone, which cost far less than following their gradient. */
  interface LocalMoves {
    /** Changes the local coordinates at random, in a way that leaves the posterior unchanged. */
    void redraw(double[] position, RandomGenerator random);

    /**
     * Moves each local coordinate to its highest peak, which {@link #redraw} might never reach.
     * This does not leave the posterior unchanged, so it serves only to find a start.
     *
     * @return for each local coordinate, the distance between two peaks that both matter, or 0
     */
    double[] settle(double[] position);
  }

  /** Returns the number of coordinates. */
  int dimension();

  /** Returns the log density up to a constant, or −∞ where it cannot be computed. */
  double logDensity(double[] position);

  /** Returns the log density, and overwrites {@code gradient} with its gradient. */
  double logDensity(double[] position, double[] gradient);

  /** Returns a random starting point, dispersed but plausible. */
  double[] start(RandomGenerator random);

  /** Returns groups of coordinates to update together. Each coordinate is in one group. */
  default List<int[]> blocks() {
    return IntStream.range(0, dimension()).mapToObj(i -> new int[] {i}).toList();
  }

  /**
   * Returns how many of the last coordinates are local: one for each fix, and nearly independent of
   * each other. There can be thousands, so a sampler should not estimate their correlations.
   */
  default int localCoordinates() {
    return 0;
  }

  /** Returns moves of the local coordinates, if there are any. */
  default Optional<LocalMoves> localMoves() {
    return Optional.empty();
  }

  /**
   * Returns a much cheaper density that is close to this one. A sampler that proposes from it must
   * accept or reject with this one.
   */
  default Optional<Target> surrogate() {
    return Optional.empty();
  }

  /** Returns the variances that scale latent variables, which a sampler may choose to centre. */
  default List<Scaling> scalings() {
    return List.of();
  }

  /**
   * Returns a rotation that the density allows, from which a sampler may learn its shape sooner.
   */
  default Optional<Rotation> rotation() {
    return Optional.empty();
  }
}
