package pcc.network;

import pcc.api.BadInputException;
import pcc.api.network.Group;

/**
 * The basis b_k(t) ∝ exp(−(t − knot_k)² / timescale²), scaled so that Σ b_k² = 1. Knots are 0.8
 * timescales apart and reach at least 1.5 timescales past both ends of the data.
 *
 * @param firstKnot the time of knot 0
 * @param count the number of knots
 */
record Bumps(double firstKnot, int count, double timescale) {
  private static final double SPACING = 0.8;
  private static final double REACH = 1.5;
  private static final int MOST = 2000;

  /** Beyond the nine nearest knots, a bump is below 3·10⁻⁶ of the highest and is taken as 0. */
  static final int NEAREST = 9;

  static Bumps covering(Group group, double timescale) {
    double gaps = Math.ceil((group.span() / timescale + 2 * REACH) / SPACING - 1e-9);
    if (gaps >= MOST) {
      throw new BadInputException(
          "this 'timescale' needs more than "
              + MOST
              + " knots to cover the data; make it longer, or fit a shorter period with 'from' and"
              + " 'to'");
    }
    double middle = group.start() + group.span() / 2;
    return new Bumps(middle - gaps / 2 * SPACING * timescale, (int) gaps + 1, timescale);
  }

  /** Returns how many bumps are not zero at any one time. */
  private int active() {
    return Math.min(NEAREST, count);
  }

  /** Writes the {@link #active} heights at a time, and returns the knot of the first. */
  int heights(double time, double[] heights) {
    double place = (time - firstKnot) / (SPACING * timescale);
    int nearest = (int) Math.max(0, Math.min(count - 1, Math.round(place)));
    int first = Math.max(0, Math.min(count - active(), nearest - NEAREST / 2));
    double squares = 0;
    for (int k = 0; k < active(); k++) {
      // Taken relative to the nearest knot's, so that far outside the data they do not all vanish.
      double excess = (nearest - first - k) * (2 * place - nearest - first - k);
      heights[k] = Math.exp(-SPACING * SPACING * excess);
      squares += heights[k] * heights[k];
    }
    for (int k = 0; k < active(); k++) {
      heights[k] /= Math.sqrt(squares);
    }
    return first;
  }
}
