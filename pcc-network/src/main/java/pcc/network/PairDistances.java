package pcc.network;

import java.util.random.RandomGenerator;
import pcc.api.data.Cells;
import pcc.api.data.PreliminaryFit;
import pcc.api.data.TrackData;

/** The distance between each pair of animals in each cell, in one array. */
final class PairDistances {
  static double t(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  private PairDistances() {}

  /** Returns where a pair's distance in a cell stands. */
  static int index(int cell, int i, int j, int animals) {
    int later = Math.max(i, j);
    return cell * (animals * (animals - 1) / 2) + later * (later - 1) / 2 + Math.min(i, j);
  }

  static double[] from(PreliminaryFit fit, TrackData data) {
    Cells cells = data.cells();
    int animals = data.animals().size();
    boolean[][] seen = new boolean[animals][cells.count() + 1];
    for (int k = 0; k < data.fixes(); k++) {
      int cell = cells.at(data.time(k));
      seen[data.animal(k)][data.time(k) < cells.middle(cell) ? cell : cell + 1] = true;
    }
    boolean[][] covered = new boolean[animals][cells.count() + 1];
    for (int i = 0; i < animals; i++) {
      int[] own = data.fixesOf(i);
      double[] steps =
          java.util.stream.IntStream.range(1, own.length)
              .mapToDouble(k -> data.time(own[k]) - data.time(own[k - 1]))
              .sorted()
              .toArray();
      for (int e = 0; e <= cells.count() && steps.length > 0; e++) {
        covered[i][e] =
            seen[i][e]
                || 2 * Math.abs(data.time(data.nearestFix(i, cells.edge(e))) - cells.edge(e))
                    <= steps[steps.length / 2];
      }
    }
    double[] distances = new double[cells.count() * (animals * (animals - 1) / 2)];
    double[] atEdges = new double[cells.count() + 1];
    boolean[] trusted = new boolean[atEdges.length];
    double trust = t("trust", 0), rel = t("rel", 1e12), vw = t("vw", 2), drift = t("drift", 0.02);
    for (int i = 0; i < animals; i++) {
      for (int j = 0; j < i; j++) {
        for (int e = 0; e < atEdges.length; e++) {
          double dx = fit.x(e, i) - fit.x(e, j);
          double dy = fit.y(e, i) - fit.y(e, j);
          double variance =
              Math.max(
                  0,
                  fit.covariance(e, i, i) + fit.covariance(e, j, j) - 2 * fit.covariance(e, i, j));
          double square = dx * dx + dy * dy + vw * variance;
          atEdges[e] = Math.sqrt(square);
          trusted[e] =
              (seen[i][e] && covered[j][e])
                  || (seen[j][e] && covered[i][e])
                  || ((seen[i][e] || seen[j][e])
                      && 2 * variance < Math.max(square / rel, 2 * trust * fit.stepVariance()));
        }
        bridge(atEdges, trusted, cells, drift * Math.sqrt(fit.stepVariance()) / cells.step());
        for (int c = 0; c < cells.count(); c++) {
          distances[index(c, i, j, animals)] =
              Math.sqrt((atEdges[c] * atEdges[c] + atEdges[c + 1] * atEdges[c + 1]) / 2);
        }
      }
    }
    return distances;
  }

  private static void bridge(double[] distance, boolean[] trusted, Cells cells, double drift) {
    int before = -1;
    for (int after = 0; after <= distance.length; after++) {
      boolean ends = after == distance.length;
      if (ends ? before >= 0 : trusted[after]) {
        for (int e = before + 1; e < after; e++) {
          double since = before < 0 ? Double.POSITIVE_INFINITY : cells.edge(e) - cells.edge(before);
          double until = ends ? Double.POSITIVE_INFINITY : cells.edge(after) - cells.edge(e);
          double line =
              before < 0
                  ? distance[after]
                  : ends
                      ? distance[before]
                      : (until * distance[before] + since * distance[after]) / (since + until);
          distance[e] = Math.hypot(line, drift * Math.min(since, until));
        }
        before = after;
      }
    }
  }

  static double[] wandering(
      double[] distances, TrackData data, double reach, RandomGenerator random) {
    Cells cells = data.cells();
    int animals = data.animals().size();
    double w = t("wander", 0), ws = t("wspread", 1), wp = t("wpow", 0.5), wm = t("wmul", 0.4);
    double[][] strayed = new double[cells.count()][animals];
    double[][] mult = new double[cells.count()][animals];
    for (int i = 0; i < animals; i++) {
      int gap = -2;
      double size = 0, z = 0;
      for (int c = 0; c < cells.count(); c++) {
        double time = cells.middle(c);
        int before = data.fixBefore(i, time);
        int after = data.fixAfter(i, time);
        if (before != gap) {
          gap = before;
          z = random.nextGaussian();
          size = w * reach * Math.exp(ws * z);
        }
        double since = before < 0 ? Double.POSITIVE_INFINITY : time - data.time(before);
        double until = after < 0 ? Double.POSITIVE_INFINITY : data.time(after) - time;
        double steps =
            Math.min(1e6, Math.max(0, 1 / (1 / since + 1 / until) / cells.step() - 0.25));
        strayed[c][i] = size * Math.pow(steps, wp);
        mult[c][i] = Math.exp(wm * z * Math.sqrt(Math.min(steps, 9)));
      }
    }
    double[] moved = new double[distances.length];
    for (int c = 0, n = 0; c < cells.count(); c++) {
      for (int i = 0; i < animals; i++) {
        for (int j = 0; j < i; j++, n++) {
          double d = distances[n] * mult[c][i] * mult[c][j];
          moved[n] =
              Math.sqrt(d * d + strayed[c][i] * strayed[c][i] + strayed[c][j] * strayed[c][j]);
        }
      }
    }
    return moved;
  }
}
