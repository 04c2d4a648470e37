package pcc.mcmc.model.error;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import pcc.api.error.ErrorModel;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Unknowns;

/**
 * Updates the log multipliers of a position. Fix k has the error covariance λ R, and λ is inverse
 * gamma (ν/2, ν/2). A wild fix's λ has two peaks: near 1, where the path goes out to the fix, and
 * far above, where the fix is released. Small steps never cross from one to the other.
 *
 * <p>Methods take the covariances λ R of the position, and paths at {@link #points}.
 */
public final class HeavyTails {
  /** How many of an animal's fixes on each side are a fix's neighbours. */
  private static final int NEIGHBOURS = 4;

  /** A fix starts released if it is this many median steps from its neighbours' median. */
  private static final double FAR = 4;

  /** Below this squared standardised distance from where the others put it, a fix has one peak. */
  private static final double SURPRISING = 10;

  private static final double GRID_STEP = 0.25;

  /** A peak matters if it is less than this below the other, in log density. */
  private static final double MATTERS = 8;

  /** A symmetric 2 × 2 matrix. */
  private record Symmetric(double xx, double xy, double yy) {
    static Symmetric of(double[] covariances, int k) {
      return new Symmetric(covariances[3 * k], covariances[3 * k + 1], covariances[3 * k + 2]);
    }

    Symmetric plus(double factor, Symmetric other) {
      return new Symmetric(xx + factor * other.xx, xy + factor * other.xy, yy + factor * other.yy);
    }

    double determinant() {
      return xx * yy - xy * xy;
    }

    /** Returns u′ M⁻¹ v. */
    double inverseForm(double ux, double uy, double vx, double vy) {
      return (yy * ux * vx - xy * (ux * vy + uy * vx) + xx * uy * vy) / determinant();
    }

    double distance(double x, double y) {
      return inverseForm(x, y, x, y);
    }

    /** Returns the trace of M⁻¹ · other. */
    double traceOf(Symmetric other) {
      return (yy * other.xx - 2 * xy * other.xy + xx * other.yy) / determinant();
    }
  }

  /**
   * Where a log multiplier should go.
   *
   * @param gain in log density, if that is on a higher peak than it is now, and otherwise 0
   * @param jump the distance between two peaks that both matter, or 0
   */
  private record Advice(double log, double gain, double jump) {}

  private final Fixes fixes;
  private final double tails;
  private final int first;
  private final int[][] tracks;

  public HeavyTails(Unknowns unknowns) {
    fixes = unknowns.model().fixes();
    tails = unknowns.model().errorModel().values().get(ErrorModel.TAILS);
    first = unknowns.dimension() - unknowns.multipliers();
    tracks =
        IntStream.range(0, fixes.animals().size()).mapToObj(points()::of).toArray(int[][]::new);
  }

  /** Returns each fix's animal and time. */
  public Points points() {
    return new Points(fixes.animal(), fixes.time());
  }

  /** Draws each λ given a fix's error e: it is inverse gamma ((ν + 2) / 2, (ν + e′R⁻¹e) / 2). */
  public void redraw(double[] position, double[] errors, double[] paths, RandomGenerator random) {
    UniformRandomProvider source = random::nextLong;
    ContinuousDistribution.Sampler chiSquared =
        GammaDistribution.of(tails / 2 + 1, 2).createSampler(source);
    for (int k = 0; k < fixes.size(); k++) {
      double distance =
          Symmetric.of(errors, k)
              .distance(fixes.x()[k] - paths[2 * k], fixes.y()[k] - paths[2 * k + 1]);
      position[first + k] =
          Math.log((tails + Math.exp(position[first + k]) * distance) / chiSquared.sample());
    }
  }

  /**
   * Releases the fixes that lie far from the median of their neighbours, which finds a few wild
   * ones in a row too. It needs no fit, and {@link #settle} takes back those that were sound.
   */
  public void releaseSuspects(double[] position, double[] errors) {
    for (int[] track : tracks) {
      double step =
          median(
              IntStream.range(1, track.length)
                  .mapToDouble(
                      n ->
                          Math.hypot(
                              fixes.x()[track[n]] - fixes.x()[track[n - 1]],
                              fixes.y()[track[n]] - fixes.y()[track[n - 1]]))
                  .toArray());
      for (int n = 0; n < track.length; n++) {
        int k = track[n];
        int[] around = around(track, n);
        double x =
            fixes.x()[k] - median(Arrays.stream(around).mapToDouble(m -> fixes.x()[m]).toArray());
        double y =
            fixes.y()[k] - median(Arrays.stream(around).mapToDouble(m -> fixes.y()[m]).toArray());
        if (Math.hypot(x, y) > FAR * step) {
          position[first + k] += Math.log(Math.max(1, Symmetric.of(errors, k).distance(x, y) / 2));
        }
      }
    }
  }

  private static int[] around(int[] track, int n) {
    return Arrays.copyOfRange(
        track, Math.max(0, n - NEIGHBOURS), Math.min(track.length, n + NEIGHBOURS + 1));
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[values.length / 2];
  }

  /**
   * Takes a step of EM, except that a multiplier on the lower of its peaks goes to the higher. A
   * wild fix makes its neighbours look wild, so among neighbours only the one that gains most goes.
   *
   * @param jumps receives the distance between each fix's peaks if both matter, and otherwise 0
   * @return whether any multiplier changed its peak
   */
  public boolean settle(
      double[] position, double[] errors, double[] means, double[] covariances, double[] jumps) {
    Advice[] advice = new Advice[fixes.size()];
    Arrays.setAll(
        advice,
        k ->
            advise(
                position[first + k],
                Symmetric.of(errors, k),
                Symmetric.of(covariances, k),
                fixes.x()[k] - means[2 * k],
                fixes.y()[k] - means[2 * k + 1]));
    boolean changed = false;
    for (int[] track : tracks) {
      for (int n = 0; n < track.length; n++) {
        int k = track[n];
        jumps[k] = advice[k].jump;
        if (advice[k].log < position[first + k]
            || Arrays.stream(around(track, n)).allMatch(m -> advice[m].gain <= advice[k].gain)) {
          position[first + k] = advice[k].log;
          changed |= advice[k].gain > 0;
        }
      }
    }
    return changed;
  }

  /**
   * Advises on a fix with error covariance E, whose smoothed path has covariance P and misses it by
   * e. Without the fix, the path would miss it by d = E (E − P)⁻¹ e, and d has the covariance E (E
   * − P)⁻¹ E. Only the part E of that depends on the multiplier.
   */
  private Advice advise(double log, Symmetric error, Symmetric path, double ex, double ey) {
    double squares = Math.exp(log) * (error.distance(ex, ey) + error.traceOf(path));
    double stepped = Math.log((tails + squares) / (tails + 2));
    Symmetric rest = error.plus(-1, path);
    double dx = rest.inverseForm(error.xx, error.xy, ex, ey);
    double dy = rest.inverseForm(error.xy, error.yy, ex, ey);
    Symmetric others =
        new Symmetric(
                rest.distance(error.xx, error.xy),
                rest.inverseForm(error.xx, error.xy, error.xy, error.yy),
                rest.distance(error.xy, error.yy))
            .plus(-1, error);
    boolean computable = others.xx > 0 && others.determinant() > 0;
    if (!computable || !(others.plus(Math.exp(-log), error).distance(dx, dy) > SURPRISING)) {
      return new Advice(Double.isFinite(stepped) ? stepped : log, 0, 0);
    }
    double[] heights =
        new double[2 + (int) (Math.max(0, log + Math.log(error.distance(dx, dy))) / GRID_STEP)];
    Arrays.setAll(
        heights,
        n -> {
          Symmetric whole = others.plus(Math.exp(n * GRID_STEP - log), error);
          return Unknowns.multiplierLogPrior(n * GRID_STEP, tails)
              - 0.5 * (Math.log(whole.determinant()) + whole.distance(dx, dy));
        });
    int low = uphill(heights, 0);
    int high = uphill(heights, heights.length - 1);
    int now = uphill(heights, (int) Math.max(0, Math.min(heights.length - 1, log / GRID_STEP)));
    int best = heights[high] > heights[low] ? high : low;
    return new Advice(
        best * GRID_STEP,
        Math.max(0, heights[best] - heights[now]),
        Math.abs(heights[high] - heights[low]) < MATTERS ? (high - low) * GRID_STEP : 0);
  }

  private static int uphill(double[] heights, int from) {
    int at = from;
    while (at + 1 < heights.length && heights[at + 1] > heights[at]) {
      at++;
    }
    while (at > 0 && heights[at - 1] > heights[at]) {
      at--;
    }
    return at;
  }
}
