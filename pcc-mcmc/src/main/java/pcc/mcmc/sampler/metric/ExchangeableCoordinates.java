package pcc.mcmc.sampler.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcc.api.sampler.Target.Rotation;

/**
 * Lists of coordinates that all have one distribution, and no correlation with each other. The
 * dimensions of a {@link Rotation} are such copies. Each draw then counts once for each copy, in a
 * space that is as many times smaller.
 */
public record ExchangeableCoordinates(List<int[]> coordinates) {
  /**
   * With more coordinates than this, only half as many rows are used, to bound the cost of a fit.
   */
  private static final int LARGEST = 1000;

  /** Takes some coordinates as a single copy. */
  static ExchangeableCoordinates single(int[] coordinates) {
    return new ExchangeableCoordinates(List.of(coordinates));
  }

  /** Divides increasing coordinates by dimension, if they make up whole points of a rotation. */
  public static ExchangeableCoordinates of(int[] coordinates, Optional<Rotation> rotation) {
    return rotation
        .filter(turn -> areWholePoints(coordinates, turn))
        .map(
            turn ->
                new ExchangeableCoordinates(
                    IntStream.range(0, turn.dimensions())
                        .mapToObj(d -> every(turn.dimensions(), d, coordinates))
                        .toList()))
        .orElse(single(coordinates));
  }

  private static boolean areWholePoints(int[] coordinates, Rotation rotation) {
    int dimensions = rotation.dimensions();
    return coordinates.length % dimensions == 0
        && IntStream.range(0, coordinates.length)
            .allMatch(
                n ->
                    rotation.moves(coordinates[n])
                        && (coordinates[n] - rotation.first()) % dimensions == n % dimensions);
  }

  private static int[] every(int stride, int first, int[] values) {
    return IntStream.iterate(first, n -> n < values.length, n -> n + stride)
        .map(n -> values[n])
        .toArray();
  }

  /** Returns the number of copies. */
  public int count() {
    return coordinates.size();
  }

  /** Returns the number of coordinates in each. */
  public int size() {
    return coordinates.get(0).length;
  }

  /** Reads one copy's part of a whole vector. */
  public void gather(int copy, double[] whole, double[] part) {
    int[] places = coordinates.get(copy);
    for (int n = 0; n < places.length; n++) {
      part[n] = whole[places[n]];
    }
  }

  /** Writes one copy's part of a whole vector. */
  public void scatter(int copy, double[] part, double[] whole) {
    int[] places = coordinates.get(copy);
    for (int n = 0; n < places.length; n++) {
      whole[places[n]] = part[n];
    }
  }

  /** Returns each copy's part of each row. */
  public List<double[]> split(List<double[]> rows) {
    int stride = size() > LARGEST ? 1 + 2 * rows.size() * count() / LARGEST : 1;
    List<double[]> parts = new ArrayList<>();
    for (int r = 0; r < rows.size(); r += stride) {
      for (int copy = 0; copy < count(); copy++) {
        double[] part = new double[size()];
        gather(copy, rows.get(r), part);
        parts.add(part);
      }
    }
    return parts;
  }

  /** Replaces each coordinate's value by its sum over the copies. */
  void pool(double[] values) {
    double[] sums = new double[size()];
    Arrays.setAll(sums, n -> coordinates.stream().mapToDouble(copy -> values[copy[n]]).sum());
    IntStream.range(0, count()).forEach(copy -> scatter(copy, sums, values));
  }
}
