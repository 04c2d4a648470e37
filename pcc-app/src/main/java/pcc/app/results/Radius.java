package pcc.app.results;

/**
 * The radius that holds 95% of a mixture of normals, by Ruben's series (1962, Annals of
 * Mathematical Statistics 33:542).
 *
 * <p>On its own axes, a component's squared distance from the origin is Q = Σ_j (d_j + √λ_j z_j)².
 * For any β ≤ λ_j, Q/β is χ² with 2 + 2K degrees of freedom, where K is a count with generating
 * function Π_j √(β/λ_j) (1 − γ_j z)^(−½) exp(−d_j²/(2λ_j) · (1 − z)/(1 − γ_j z)) and γ_j = 1 −
 * β/λ_j. With one β for all components, the mixture is one such series, and P(Q ≤ q) is the chance
 * that a Poisson count of mean q/(2β) exceeds K. Every term is positive, so nothing cancels.
 */
final class Radius {
  private static final double SHARE = 0.95;

  /** Variances are raised to this share of the largest q, which bounds the length of the series. */
  private static final double FLOOR = 1e-3;

  private static final double NEGLIGIBLE = 1e-10;
  private static final int BISECTIONS = 40;

  private final double beta;
  private final double limit;
  private final boolean raised;

  /** P(K = k). */
  private final double[] weights;

  /** Prepares the series for q up to a limit. */
  private Radius(double[] axes, double limit) {
    this.limit = limit;
    double least = limit;
    for (int at = 0; at < axes.length; at += 2) {
      least = Math.min(least, axes[at]);
    }
    beta = Math.max(least, FLOOR * limit);
    raised = beta > least;
    double mean = limit / (2 * beta);
    weights = new double[(int) (mean + 7 * Math.sqrt(mean)) + 10];
    for (int at = 0; at < axes.length; at += 4) {
      add(axes, at, 4.0 / axes.length);
    }
  }

  /**
   * Returns the radius about the origin.
   *
   * @param components laid out as in {@link NormalMixture}
   * @param meanSquare the mean of Q
   */
  static double holding95(double[] components, double meanSquare) {
    if (!Double.isFinite(meanSquare) || meanSquare <= 0) {
      return Double.isFinite(meanSquare) ? 0 : Double.NaN;
    }
    double[] axes = axes(components, meanSquare);
    // In units of the mean square, q is below 3.85 for one normal, and below 20 for anything.
    Radius series = new Radius(axes, 4);
    if (series.shareWithin(series.limit) < SHARE) {
      series = new Radius(axes, 22);
    }
    double q = series.solve();
    while (series.raised && q < series.limit / 3 && q > NEGLIGIBLE) {
      series = new Radius(axes, 1.5 * q);
      q = series.solve();
    }
    return Math.sqrt(q * meanSquare);
  }

  /** Returns λ and d² of the major axis, then of the minor one, for one component after another. */
  private static double[] axes(double[] components, double unit) {
    double[] axes = new double[components.length / NormalMixture.STRIDE * 4];
    for (int at = 0, to = 0; to < axes.length; at += NormalMixture.STRIDE, to += 4) {
      double xx = components[at] * components[at] / unit;
      double xy = components[at] * components[at + 1] / unit;
      double yy = components[at + 1] * components[at + 1] / unit;
      double middle = (components[at + 2] + components[at + 4]) / (2 * unit);
      double half = (components[at + 2] - components[at + 4]) / (2 * unit);
      double covariance = components[at + 3] / unit;
      double spread = Math.sqrt(half * half + covariance * covariance);
      double excess = spread == 0 ? 0 : (half * (xx - yy) + 2 * covariance * xy) / spread;
      axes[to] = middle + spread;
      axes[to + 1] = (xx + yy + excess) / 2;
      axes[to + 2] = middle - spread;
      axes[to + 3] = (xx + yy - excess) / 2;
    }
    return axes;
  }

  /**
   * Adds one component's P(K = k) = c_k. The logarithmic derivative of the generating function
   * gives (k + 1) c_(k+1) = Σ_j γ_j/2 · a_j + d_j²/(2λ_j) · (1 − γ_j) · b_j, where a_j and b_j are
   * c filtered once and twice by 1/(1 − γ_j z).
   */
  private void add(double[] axes, int at, double share) {
    double ratio1 = beta / Math.max(beta, axes[at]);
    double ratio2 = beta / Math.max(beta, axes[at + 2]);
    double shift1 = offset(axes, at) * ratio1 / (2 * beta);
    double shift2 = offset(axes, at + 2) * ratio2 / (2 * beta);
    // This underflows only for a component that lies at least five deviations outside the limit.
    double c = Math.sqrt(ratio1 * ratio2) * Math.exp(-shift1 - shift2);
    double left = c < Double.MIN_NORMAL ? 0 : 1;
    double a1 = 0;
    double b1 = 0;
    double a2 = 0;
    double b2 = 0;
    for (int k = 0; k < weights.length && left > NEGLIGIBLE; k++) {
      weights[k] += share * c;
      left -= c;
      a1 = c + (1 - ratio1) * a1;
      b1 = a1 + (1 - ratio1) * b1;
      a2 = c + (1 - ratio2) * a2;
      b2 = a2 + (1 - ratio2) * b2;
      double once = 0.5 * (1 - ratio1) * a1 + 0.5 * (1 - ratio2) * a2;
      c = (once + (shift1 * ratio1 * b1 + shift2 * ratio2 * b2)) * (1.0 / (k + 1));
    }
  }

  /** Returns d², less what the floor added to λ, so that the mean square stays the same. */
  private double offset(double[] axes, int at) {
    return Math.max(0, axes[at + 1] - Math.max(0, beta - axes[at]));
  }

  private double shareWithin(double q) {
    double mean = q / (2 * beta);
    double poisson = Math.exp(-mean);
    double below = 0;
    double share = 0;
    for (int k = 0; k < weights.length; k++) {
      below += weights[k];
      poisson *= mean / (k + 1);
      share += poisson * below;
    }
    return share;
  }

  private double solve() {
    double low = 0;
    double high = limit;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (shareWithin(middle) < SHARE) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
