package pcc.network;

import java.util.stream.IntStream;
import pcc.api.data.Cells;
import pcc.api.data.PreliminaryFit;
import pcc.api.data.TrackData;

/**
 * The distance between each pair of animals in each cell, from a preliminary fit.
 *
 * <p>At a cell's edge, d² is the squared distance between two mean positions plus the variance of
 * their difference. It is trusted only where both animals were seen, and is linear between such
 * edges. That carries a tie across a gap, where the fitted paths would drift apart and dissolve it.
 */
final class PairDistances {
  /**
   * So many steps from the nearest trusted edge, within a gap, a pair is taken to be about two
   * moves apart.
   */
  private static final double STEPS_IN_A_GAP = 80;

  /** The same before a tag starts or after it ends, when no later fix vouches for the pair. */
  private static final double STEPS_PAST_AN_END = 20;

  /** The logarithm of a number of moves that no reach comes near. */
  private static final double GONE = 30;

  /**
   * When an animal was seen.
   *
   * @param step the median time between its fixes, and at least a cell
   * @param near for each edge, whether it is the nearest to one of the fixes
   * @param covered for each edge, whether it is that or within half a step of a fix
   */
  private record Sightings(double step, boolean[] near, boolean[] covered) {
    static Sightings of(TrackData data, int animal) {
      Cells cells = data.cells();
      int[] fixes = data.fixesOf(animal);
      double[] steps =
          IntStream.range(1, fixes.length)
              .mapToDouble(k -> data.time(fixes[k]) - data.time(fixes[k - 1]))
              .sorted()
              .toArray();
      double step = Math.max(cells.step(), steps.length == 0 ? 0 : steps[(steps.length - 1) / 2]);
      boolean[] near = new boolean[cells.count() + 1];
      for (int fix : fixes) {
        int cell = cells.at(data.time(fix));
        near[data.time(fix) < cells.middle(cell) ? cell : cell + 1] = true;
      }
      boolean[] covered = near.clone();
      for (int e = 0; e < covered.length && fixes.length > 0; e++) {
        covered[e] |=
            2 * Math.abs(data.time(data.nearestFix(animal, cells.edge(e))) - cells.edge(e)) <= step;
      }
      return new Sightings(step, near, covered);
    }

    boolean meets(Sightings other, int edge) {
      return (near[edge] && other.covered[edge]) || (other.near[edge] && covered[edge]);
    }
  }

  private PairDistances() {}

  /** Returns where a pair's distance in a cell stands. */
  static int index(int cell, int i, int j, int animals) {
    int later = Math.max(i, j);
    return cell * (animals * (animals - 1) / 2) + later * (later - 1) / 2 + Math.min(i, j);
  }

  /** Returns each cell's distances, which are the root mean squares of those at its two edges. */
  static double[] from(PreliminaryFit fit, TrackData data) {
    Cells cells = data.cells();
    int animals = data.animals().size();
    Sightings[] seen =
        IntStream.range(0, animals).mapToObj(i -> Sightings.of(data, i)).toArray(Sightings[]::new);
    double[] distances = new double[cells.count() * (animals * (animals - 1) / 2)];
    double[] atEdges = new double[cells.count() + 1];
    boolean[] trusted = new boolean[atEdges.length];
    for (int i = 0; i < animals; i++) {
      for (int j = 0; j < i; j++) {
        for (int e = 0; e < atEdges.length; e++) {
          atEdges[e] = distance(fit, e, i, j);
          trusted[e] = seen[i].meets(seen[j], e);
        }
        double step = Math.max(seen[i].step(), seen[j].step());
        bridge(atEdges, trusted, cells, step, Math.sqrt(fit.moveVariance(step)));
        for (int c = 0; c < cells.count(); c++) {
          distances[index(c, i, j, animals)] =
              Math.sqrt((atEdges[c] * atEdges[c] + atEdges[c + 1] * atEdges[c + 1]) / 2);
        }
      }
    }
    return distances;
  }

  private static double distance(PreliminaryFit fit, int e, int i, int j) {
    double dx = fit.x(e, i) - fit.x(e, j);
    double dy = fit.y(e, i) - fit.y(e, j);
    double variance =
        fit.covariance(e, i, i) + fit.covariance(e, j, j) - 2 * fit.covariance(e, i, j);
    return Math.sqrt(dx * dx + dy * dy + 2 * Math.max(0, variance));
  }

  /**
   * Replaces the distances that are not trusted, unless none is. Far from any trusted one they also
   * grow, slowly and then steeply, so that an animal that is long gone is tied to nobody.
   */
  private static void bridge(
      double[] distance, boolean[] trusted, Cells cells, double step, double move) {
    int before = -1;
    for (int after = 0; after <= distance.length; after++) {
      boolean last = after == distance.length;
      if (last ? before >= 0 : trusted[after]) {
        for (int e = before + 1; e < after; e++) {
          double line;
          double apart;
          if (before < 0 || last) {
            int known = last ? before : after;
            line = distance[known];
            apart = (cells.edge(e) - cells.edge(known)) / (STEPS_PAST_AN_END * step);
          } else {
            double since = cells.edge(e) - cells.edge(before);
            double until = cells.edge(after) - cells.edge(e);
            line = (until * distance[before] + since * distance[after]) / (since + until);
            apart = Math.min(since, until) / (STEPS_IN_A_GAP * step);
          }
          distance[e] = Math.hypot(line, move * Math.expm1(Math.min(apart * apart, GONE)));
        }
        before = after;
      }
    }
  }
}
