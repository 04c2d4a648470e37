package pcc.network;

import java.util.random.RandomGenerator;
import pcc.api.data.Cells;
import pcc.api.data.TrackData;

/**
 * Draws distances that the fixes leave open. In each of an animal's gaps, all its distances are
 * multiplied by one log-normal factor, so that it may leave a whole group. The factor's spread is
 * that of a Brownian bridge: none at the fixes, and most in the middle.
 */
final class WanderingDistances {
  /** The standard deviation that the logarithm of a distance gains in one step. */
  private static final double SPREAD = 0.4;

  /** The spread stops growing after so many steps. */
  private static final double MOST_STEPS = 9;

  /**
   * A bridge's variance midway between fixes one step apart, which the distances have allowed for.
   */
  private static final double USUAL_STEPS = 0.25;

  private WanderingDistances() {}

  /** Returns a draw, laid out as {@link PairDistances} has it. */
  static double[] draw(double[] distances, TrackData data, RandomGenerator random) {
    Cells cells = data.cells();
    int animals = data.animals().size();
    double[][] factors = new double[cells.count()][animals];
    for (int i = 0; i < animals; i++) {
      int[] fixes = data.fixesOf(i);
      int next = 0;
      double normal = random.nextGaussian();
      for (int c = 0; c < cells.count(); c++) {
        double time = cells.middle(c);
        int passed = next;
        while (next < fixes.length && data.time(fixes[next]) <= time) {
          next++;
        }
        double nearness =
            (next == 0 ? 0 : 1 / (time - data.time(fixes[next - 1])))
                + (next == fixes.length ? 0 : 1 / (data.time(fixes[next]) - time));
        double steps = Math.min(MOST_STEPS, 1 / (nearness * cells.step()) - USUAL_STEPS);
        normal = next > passed ? random.nextGaussian() : normal;
        factors[c][i] = steps > 0 ? Math.exp(SPREAD * normal * Math.sqrt(steps)) : 1;
      }
    }
    double[] drawn = new double[distances.length];
    for (int c = 0, n = 0; c < cells.count(); c++) {
      for (int i = 0; i < animals; i++) {
        for (int j = 0; j < i; j++, n++) {
          drawn[n] = distances[n] * factors[c][i] * factors[c][j];
        }
      }
    }
    return drawn;
  }
}
