package pcc.kernels.movement;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.api.Values;
import pcc.api.data.Cells;
import pcc.api.data.PreliminaryFit;
import pcc.api.data.TrackData;

final class LearntPace {
  static double t(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  private final TrackData data;
  private final Cells cells;
  private final int animals;
  private final double[] squares;
  private final double[] explained;
  private final double[] variance;
  private final double[] freedom;
  private final double[] leader;

  private LearntPace(PreliminaryFit fit, Values values) {
    data = values.data();
    cells = data.cells();
    animals = data.animals().size();
    int size = cells.count() * animals;
    squares = new double[size];
    explained = new double[size];
    variance = new double[size];
    freedom = new double[size];
    leader = new double[size];
    Arrays.fill(freedom, 1e9);
    double[] before = values.learnt();
    double pool = t("pool", 1), norm = t("norm", 0);
    for (int c = 0; c < cells.count(); c++) {
      for (int i = 0; i < animals; i++) {
        double total = 0;
        leader[c * animals + i] = i;
        for (int j = 0; j < animals; j++) {
          double cross = fit.noiseCovariance(c, i, j);
          double weight =
              Math.pow(
                  cross * cross / (fit.noiseCovariance(c, i, i) * fit.noiseCovariance(c, j, j)),
                  pool);
          double pace = before.length == 0 ? 1 : before[c * animals + j];
          squares[c * animals + i] += weight * pace * pace * fit.squaredDisturbance(c, j);
          explained[c * animals + i] += weight * fit.explained(c, j);
          total += weight;
          if (weight > 0.5 && j < leader[c * animals + i]) leader[c * animals + i] = j;
        }
        squares[c * animals + i] /= Math.pow(total, norm);
        explained[c * animals + i] /= Math.pow(total, norm);
      }
    }
    double level = Arrays.stream(squares).sum() / Arrays.stream(explained).sum();
    Arrays.setAll(squares, n -> level > 0 ? squares[n] / level : explained[n]);
    Arrays.fill(variance, 1);
  }

  static double[] from(PreliminaryFit fit, Values values) {
    LearntPace pace = new LearntPace(fit, values);
    if (Pace.learns(Pace.DAILY, values)) {
      pace.data.day().ifPresent(pace::fitDaily);
    }
    if (Pace.learns(Pace.INDIVIDUAL, values)) {
      pace.fitSmooth(Double.POSITIVE_INFINITY, t("indprior", 5));
    }
    if (Pace.learns(Pace.BURSTS, values)) {
      if (t("slow", 0) > 0) pace.fitSmooth(t("slow", 0), t("slowprior", 10));
      pace.fitSmooth(t("lag", 3), t("prior", 4));
    }
    int size = pace.variance.length;
    if (t("logpool", 0) > 0) {
      double[] v = pace.variance.clone();
      int p = pace.animals;
      double lp = t("logpool", 0);
      for (int c = 0; c < size / p; c++) {
        for (int i = 0; i < p; i++) {
          double s = 0, w = 0;
          for (int j = 0; j < p; j++) {
            double x = fit.noiseCovariance(c, i, j);
            x = Math.pow(x * x / (fit.noiseCovariance(c, i, i) * fit.noiseCovariance(c, j, j)), lp);
            s += x * Math.log(v[c * p + j]);
            w += x;
          }
          pace.variance[c * p + i] = Math.exp(s / w);
        }
      }
    }
    double[] learnt = new double[3 * size];
    for (int n = 0; n < size; n++) {
      learnt[n] = Math.sqrt(pace.variance[n]);
      learnt[size + n] = pace.freedom[n];
      learnt[2 * size + n] = pace.leader[n];
    }
    return learnt;
  }

  private void fitDaily(double day) {
    if (cells.edge(cells.count()) - cells.edge(0) < 3 * day) {
      return;
    }
    int terms = 1 + 2 * (int) t("harm", 2);
    double[] q = new double[cells.count()];
    double[] n = new double[cells.count()];
    for (int k = 0; k < squares.length; k++) {
      q[k / animals] += squares[k];
      n[k / animals] += explained[k];
    }
    double[] log = new double[cells.count()];
    double[] weights = new double[terms];
    double[][] waves = new double[terms][cells.count()];
    for (int k = 0; k < terms; k++) {
      int h = (k + 1) / 2;
      double phase = k % 2 * Math.PI / 2;
      Arrays.setAll(waves[k], c -> Math.cos(2 * Math.PI * h * cells.middle(c) / day + phase));
    }
    for (int sweep = 0; sweep < 30; sweep++) {
      for (int k = 0; k < terms; k++) {
        double slope = -weights[k];
        double curvature = 1;
        for (int c = 0; c < log.length; c++) {
          double scaled = q[c] * Math.exp(-log[c]);
          slope += (scaled - n[c]) * waves[k][c] / 2;
          curvature += Math.max(scaled, n[c]) * waves[k][c] * waves[k][c] / 2;
        }
        weights[k] += slope / curvature;
        for (int c = 0; c < log.length; c++) {
          log[c] += slope / curvature * waves[k][c];
        }
      }
    }
    Arrays.setAll(variance, k -> Math.exp(log[k / animals]));
  }

  private void fitSmooth(double lag, double prior) {
    double[] left = new double[squares.length];
    Arrays.setAll(left, n -> squares[n] / variance[n]);
    double[] q = smoothed(left, lag);
    double[] n = smoothed(explained, lag);
    for (int k = 0; k < variance.length; k++) {
      variance[k] *= (q[k] + prior) / (n[k] + prior);
      freedom[k] = n[k] + prior;
    }
  }

  private double[] smoothed(double[] evidence, double lag) {
    double[] forward = evidence.clone();
    double[] backward = new double[evidence.length];
    for (int n = animals; n < evidence.length; n++) {
      forward[n] += kept(cells, n / animals, lag) * forward[n - animals];
    }
    for (int n = evidence.length - 1; n >= animals; n--) {
      backward[n - animals] = kept(cells, n / animals, lag) * (backward[n] + evidence[n]);
    }
    Arrays.setAll(forward, n -> forward[n] + backward[n]);
    return forward;
  }

  private static double kept(Cells cells, int cell, double lag) {
    return Math.exp(-(cells.middle(cell) - cells.middle(cell - 1)) / (lag * cells.step()));
  }

  static double[] redrawn(Values values, RandomGenerator random) {
    Cells cells = values.data().cells();
    int animals = values.data().animals().size();
    int size = cells.count() * animals;
    double[] learnt = values.learnt();
    double[] drawn = learnt.clone();
    double[] z = new double[animals];
    double lag = t("zlag", 6),
        spread = t("spread", 1),
        shared = t("shared", 1),
        shift = t("shift", 0),
        floor = t("floor", 0.3),
        fshift = t("fshift", 0);
    for (int c = 0; c < cells.count(); c++) {
      double keep = c == 0 ? 0 : kept(cells, c, lag);
      for (int i = 0; i < animals; i++) {
        z[i] = keep * z[i] + Math.sqrt(1 - keep * keep) * random.nextGaussian();
      }
      for (int i = 0; i < animals; i++) {
        int n = c * animals + i;
        double s2 = 2 / learnt[size + n];
        int lead = (int) learnt[2 * size + n];
        double zz = lead == i ? z[i] : Math.sqrt(shared) * z[lead] + Math.sqrt(1 - shared) * z[i];
        double a = spread * spread * s2 + floor * floor;
        double root = Math.max(0.2, 1 - a / 9 - zz * Math.sqrt(a) / 3);
        drawn[n] *= Math.exp(0.5 * (shift * s2 + fshift)) / Math.sqrt(root * root * root);
      }
    }
    return drawn;
  }
}
