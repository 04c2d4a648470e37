package pcc.app.results;

/**
 * How much of a mixture of normals lies in a circle about the origin, by Ruben's series (1962,
 * Annals of Mathematical Statistics 33:542).
 *
 * <p>On its own axes, a component's squared distance from the origin is Q = Σ_j (d_j + √λ_j z_j)².
 * For β the lesser λ_j, Q/β is χ² with 2 + 2K degrees of freedom, where K is a count with
 * generating function Π_j √(β/λ_j) (1 − γ_j z)^(−½) exp(−d_j²/(2λ_j) · (1 − z)/(1 − γ_j z)) and γ_j
 * = 1 − β/λ_j. So P(Q > q) is the chance that K reaches a Poisson count of mean q/(2β). Every term
 * is positive, and a nearly circular component near the origin needs only a few.
 */
public final class Radius {
  /** Variances are raised to this share of the largest q, which bounds the length of the series. */
  public static final double FLOOR = 1e-3;

  private static final double OUTSIDE = 0.05;
  private static final double NEGLIGIBLE = 1e-7;
  private static final double TINY = 1e-10;

  /** The relative step at which Newton's method stops. Its error is then about the square. */
  private static final double SETTLED = 3e-4;

  /** λ and d² of the major axis, then of the minor one, for one component after another. */
  private final double[] axes;

  private double least = Double.POSITIVE_INFINITY;

  /** P(Q > q) and the density of Q, at the q that was last evaluated. */
  private double tail;

  private double density;

  private Radius(double[] components, double unit) {
    axes = new double[components.length / NormalMixture.STRIDE * 4];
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
      least = Math.min(least, middle - spread);
    }
  }

  /**
   * Returns the share of a mixture that is within a radius.
   *
   * @param components laid out as in {@link NormalMixture}
   */
  public static double within(double[] components, double radius) {
    Radius mixture = new Radius(components, radius * radius);
    mixture.evaluate(1, FLOOR);
    return Math.max(0, 1 - mixture.tail);
  }

  /**
   * Returns the radius that holds 95%.
   *
   * @param meanSquare the mean of Q
   */
  static double holding95(double[] components, double meanSquare) {
    if (!Double.isFinite(meanSquare) || meanSquare <= 0) {
      return Double.isFinite(meanSquare) ? 0 : Double.NaN;
    }
    Radius mixture = new Radius(components, meanSquare);
    // In units of the mean square, q is below 3.85 for one normal, and below 20 for anything.
    double limit = 4;
    double q = mixture.solve(limit);
    if (q >= limit) {
      limit = 22;
      q = mixture.solve(limit);
    }
    while (mixture.least < FLOOR * limit && q < limit / 3 && q > TINY) {
      limit = 1.5 * q;
      q = mixture.solve(limit);
    }
    return Math.sqrt(q * meanSquare);
  }

  /**
   * Returns the q that leaves 5% outside, or at least the limit if it lies beyond. It uses Newton's
   * method on the logarithm of the tail, which is a straight line for one circular normal.
   */
  private double solve(double limit) {
    double low = FLOOR * FLOOR * limit;
    double high = Double.POSITIVE_INFINITY;
    double q = 0.8 * limit;
    for (int step = 0; low < limit && high > low * (1 + SETTLED * SETTLED); step++) {
      evaluate(q, FLOOR * limit);
      if (tail > OUTSIDE) {
        low = q;
      } else {
        high = q;
      }
      double next = q + Math.log(tail / OUTSIDE) * tail / density;
      if (Math.abs(next - q) < SETTLED * q) {
        return next;
      }
      // Bisection takes over where Newton's method leaves the bracket, or dawdles.
      q = Math.min(limit, next > low && next < high && step < 20 ? next : Math.sqrt(low * high));
    }
    return q;
  }

  private void evaluate(double q, double floor) {
    tail = 0;
    density = 0;
    for (int at = 0; at < axes.length; at += 4) {
      add(at, q, floor);
    }
    tail *= 4.0 / axes.length;
    density *= 4.0 / axes.length;
  }

  /**
   * Adds one component, with P(K = k) = c_k. The logarithmic derivative of the generating function
   * gives (k + 1) c_(k+1) = Σ_j γ_j/2 · a_j + d_j²/(2λ_j) · (1 − γ_j) · b_j, where a_j and b_j are
   * c filtered once and twice by 1/(1 − γ_j z). For the minor axis γ is 0, so that b is c.
   */
  private void add(int at, double q, double floor) {
    double beta = Math.max(axes[at + 2], floor);
    double rate = 0.5 / beta;
    double ratio = beta / Math.max(beta, axes[at]);
    double majorShift = offset(at, beta) * ratio * rate;
    double minorShift = offset(at + 2, beta) * rate;
    // This underflows only for a component that lies at least five deviations outside the circle.
    double c = Math.sqrt(ratio) * Math.exp(-majorShift - minorShift);
    double mean = q * rate;
    double poisson = Math.exp(-mean);
    double left = 1;
    double a = 0;
    double b = 0;
    double beyond = 0;
    double onEdge = 0;
    for (int k = 1; left > NEGLIGIBLE && (k <= mean || poisson * left > NEGLIGIBLE); k++) {
      beyond += poisson * left;
      onEdge += poisson * c;
      left -= c;
      a = c + (1 - ratio) * a;
      b = a + (1 - ratio) * b;
      double inverse = 1.0 / k;
      c = (0.5 * (1 - ratio) * a + majorShift * ratio * b + minorShift * c) * inverse;
      poisson *= mean * inverse;
    }
    tail += beyond;
    density += onEdge * rate;
  }

  /** Returns d², less what the floor added to λ, so that the mean square stays the same. */
  private double offset(int at, double beta) {
    return Math.max(0, axes[at + 1] - Math.max(0, beta - axes[at]));
  }
}
