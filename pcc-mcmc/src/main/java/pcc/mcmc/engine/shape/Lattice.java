package pcc.mcmc.engine.shape;

/**
 * Cells on the whole line that widen with their distance from 0, so that one table holds a sharp
 * peak and a long tail. Edges are evenly spaced in the bits of 1 + 64 |u|, which finds a cell
 * without a search or a logarithm. Cell c runs from edge c to edge c + 1, and edge 0 is at 0.
 */
final class Lattice {
  /** The cells in each doubling of 1 + 64 |u|. */
  static final int OCTAVE = 128;

  /** The cells on each side, which reach to about a million. */
  static final int SIDE = 26 * OCTAVE;

  private static final double SCALE = 64;
  private static final int SHIFT = 45;
  private static final long ONE = Double.doubleToRawLongBits(1);

  private Lattice() {}

  static int cell(double u) {
    int outwards = (int) ((Double.doubleToRawLongBits(1 + SCALE * Math.abs(u)) - ONE) >>> SHIFT);
    return u < 0 ? -1 - outwards : outwards;
  }

  static double edge(int index) {
    double distance =
        (Double.longBitsToDouble(ONE + ((long) Math.abs(index) << SHIFT)) - 1) / SCALE;
    return index < 0 ? -distance : distance;
  }
}
