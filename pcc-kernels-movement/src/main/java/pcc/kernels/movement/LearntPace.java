package pcc.kernels.movement;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.api.Values;
import pcc.api.data.Cells;
import pcc.api.data.PreliminaryFit;
import pcc.api.data.TrackData;

/**
 * The part of the pace that is learnt, and draws of it. Its square is the product of a daily, an
 * individual and a burst factor, each fitted to what the earlier ones leave.
 *
 * <p>Run folders keep the numbers in this order, so it must not change: three tables by cell and
 * animal, then two numbers.
 *
 * <ol>
 *   <li>The pace.
 *   <li>The doubt: the prior's share in the burst, which is 1 deep in a gap.
 *   <li>The first animal of its party, whose draws it shares.
 *   <li>The burstiness: the variance of the logarithms of the bursts that were seen.
 *   <li>The persistence: how far the variance of moves over several steps exceeds the model's.
 * </ol>
 */
final class LearntPace {
  private static final int LEAST_DAYS = 3;
  private static final double INDIVIDUAL_PRIOR = 5;
  private static final double BURST_PRIOR = 4;
  private static final double BURST_STEPS = 3;

  /** Persistence is measured over so many steps either way, in at least so many places. */
  private static final int PERSISTENCE_STEPS = 6;

  private static final int LEAST_PLACES = 20;

  /** Added to the burstiness, which the prior has shrunk. */
  private static final double LEAST_BURSTINESS = 0.15;

  /** Keeps a drawn pace within about ten times the learnt one. */
  private static final double LEAST_ROOT = 0.2;

  private LearntPace() {}

  static double[] from(PreliminaryFit fit, Values values) {
    TrackData data = values.data();
    PaceSharing sharing = new PaceSharing(fit, data);
    PaceEvidence evidence = PaceEvidence.of(fit, data, sharing, values.learnt());
    int animals = data.animals().size();
    int size = evidence.squares().length;
    double[] variances = new double[size];
    Arrays.fill(variances, 1);
    OptionalDouble day = data.day();
    double span = data.time(data.fixes() - 1) - data.time(0);
    if (Pace.learns(Pace.DAILY, values)
        && day.isPresent()
        && span >= LEAST_DAYS * day.getAsDouble()) {
      multiply(variances, DailyRhythm.variances(evidence, day.getAsDouble()));
    }
    if (Pace.learns(Pace.INDIVIDUAL, values)) {
      multiply(
          variances,
          evidence
              .without(variances)
              .smoothed(Double.POSITIVE_INFINITY)
              .variances(INDIVIDUAL_PRIOR));
    }
    double[] learnt = new double[3 * size + 2];
    if (Pace.learns(Pace.BURSTS, values)) {
      PaceEvidence near = evidence.without(variances).smoothed(BURST_STEPS);
      double[] bursts = near.variances(BURST_PRIOR);
      multiply(variances, bursts);
      for (int n = 0; n < size; n++) {
        learnt[size + n] = BURST_PRIOR / (near.freedom()[n] + BURST_PRIOR);
      }
      learnt[3 * size] = varianceOfLogs(bursts, evidence.freedom());
    }
    for (int n = 0; n < size; n++) {
      learnt[n] = Math.sqrt(variances[n]);
      learnt[2 * size + n] = firstOfParty(sharing.of(n / animals, n % animals));
    }
    learnt[3 * size + 1] = persistence(fit, data);
    return learnt;
  }

  private static void multiply(double[] variances, double[] factors) {
    Arrays.setAll(variances, n -> variances[n] * factors[n]);
  }

  private static double varianceOfLogs(double[] values, double[] weights) {
    double total = Arrays.stream(weights).sum();
    double mean =
        IntStream.range(0, values.length).mapToDouble(n -> weights[n] * Math.log(values[n])).sum()
            / total;
    return total > 0
        ? IntStream.range(0, values.length)
                .mapToDouble(n -> weights[n] * Math.pow(Math.log(values[n]) - mean, 2))
                .sum()
            / total
        : 0;
  }

  private static int firstOfParty(double[] weights) {
    int first = 0;
    while (weights[first] <= 0.5) {
      first++;
    }
    return first;
  }

  /**
   * Animals hold a course for longer than single steps show, so they stray further from the line
   * across a gap than the model says. This compares y(t − h) − 2 y(t) + y(t + h), wherever the
   * fixes pin it down, with its variance under the model, which is 4 V(h) − V(2h).
   */
  private static double persistence(PreliminaryFit fit, TrackData data) {
    Cells cells = data.cells();
    int h = PERSISTENCE_STEPS;
    double unit = 4 * fit.moveVariance(h * cells.step()) - fit.moveVariance(2 * h * cells.step());
    double observed = 0;
    double expected = 0;
    int places = 0;
    for (int i = 0; i < data.animals().size(); i++) {
      for (int e = h; e + h <= cells.count(); e++) {
        double variance = 0;
        for (int c = e - h; c < e + h; c++) {
          variance += unit * fit.noiseCovariance(c, i, i) / (2 * h);
        }
        double unsure =
            fit.covariance(e - h, i, i) + 4 * fit.covariance(e, i, i) + fit.covariance(e + h, i, i);
        if (unsure < variance / 4
            && cells.edge(e + h) - cells.edge(e - h) < (2 * h + 0.5) * cells.step()) {
          double dx = fit.x(e - h, i) - 2 * fit.x(e, i) + fit.x(e + h, i);
          double dy = fit.y(e - h, i) - 2 * fit.y(e, i) + fit.y(e + h, i);
          observed += (dx * dx + dy * dy) / 2 + unsure;
          expected += variance;
          places++;
        }
      }
    }
    return places < LEAST_PLACES ? 1 : Math.max(0.5, Math.min(4, observed / expected));
  }

  /**
   * Multiplies each variance by persistence^doubt, and by an inverse gamma variable whose
   * reciprocal has mean 1 and variance doubt · burstiness. That is Wilson and Hilferty's cube of a
   * normal variable, which here drifts over time as bursts do.
   */
  static double[] redrawn(Values values, RandomGenerator random) {
    Cells cells = values.data().cells();
    int animals = values.data().animals().size();
    int size = cells.count() * animals;
    double[] drawn = values.learnt().clone();
    double burstiness = Math.min(2, LEAST_BURSTINESS + drawn[3 * size]);
    double logPersistence = Math.log(drawn[3 * size + 1]);
    double[] normal = new double[animals];
    for (int c = 0; c < cells.count(); c++) {
      double kept = c == 0 ? 0 : PaceEvidence.kept(cells, c, 2 * BURST_STEPS);
      for (int i = 0; i < animals; i++) {
        normal[i] = kept * normal[i] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        int n = c * animals + i;
        double doubt = drawn[size + n];
        double ninth = doubt * burstiness / 9;
        double root =
            Math.max(LEAST_ROOT, 1 - ninth + Math.sqrt(ninth) * normal[(int) drawn[2 * size + n]]);
        drawn[n] *= Math.sqrt(Math.exp(doubt * logPersistence) / (root * root * root));
      }
    }
    return drawn;
  }
}
