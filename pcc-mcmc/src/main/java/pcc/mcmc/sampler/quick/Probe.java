package pcc.mcmc.sampler.quick;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What one exact gradient showed, for the emulator to learn from.
 *
 * @param tilt the gradient at the emulator's centre, given the same local coordinates
 * @param rise the log density, less that at the centre
 * @param depth how far the log density is below the highest known
 */
record Probe(double[] position, double[] gradient, double[] tilt, double rise, double depth) {
  static Probe unpack(double[] row) {
    int n = (row.length - 2) / 3;
    return new Probe(
        Arrays.copyOfRange(row, 0, n),
        Arrays.copyOfRange(row, n, 2 * n),
        Arrays.copyOfRange(row, 2 * n, 3 * n),
        row[3 * n],
        row[3 * n + 1]);
  }

  double[] pack() {
    return Stream.of(position, gradient, tilt, new double[] {rise, depth})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Returns how far it is below nearly all of a normal posterior, where depth is χ² / 2. */
  double excess() {
    return Math.max(0, depth - 0.5 * position.length - 1.5 * Math.sqrt(position.length));
  }
}
