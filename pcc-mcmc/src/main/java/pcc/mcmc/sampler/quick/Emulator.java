package pcc.mcmc.sampler.quick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/**
 * A cheap formula for a log density. With t = (x − centre) / scale for each coordinate, it is a
 * polynomial in t and in the warped u = (exp(bend · t) − 1) / bend.
 *
 * <p>The warp is Box and Cox's, since x is mostly a logarithm. Where a variance may be zero, the
 * log-likelihood is nearly quadratic in the variance itself, and the log prior in its logarithm. So
 * few terms give a long tail on one side, a wall on the other, and the curved ridges between them.
 *
 * <p>The polynomial is kept under an {@link Envelope}, and outside a box around its data it also
 * falls off linearly, which makes the density proper. Neither is a wall, since training must be
 * able to find that the posterior goes further.
 */
final class Emulator implements Archived {
  final int size;
  final double[] centre;
  final double[] scale;
  final double[] bend;

  /** The box, in t. */
  final double[] lower;

  final double[] upper;

  /** In u. */
  final Envelope envelope;

  /** The factors of each term: i stands for uᵢ, and size + i for tᵢ. */
  private int[][] terms = new int[0][];

  private double[] coefficients = new double[0];
  private final double[] factors;

  Emulator(int size) {
    this.size = size;
    centre = new double[size];
    scale = new double[size];
    bend = new double[size];
    lower = new double[size];
    upper = new double[size];
    envelope = new Envelope(size);
    factors = new double[2 * size];
  }

  void setPolynomial(List<int[]> newTerms, double[] newCoefficients) {
    terms = newTerms.toArray(int[][]::new);
    coefficients = newCoefficients;
  }

  double[] standardise(double[] x) {
    double[] t = new double[size];
    Arrays.setAll(t, i -> (x[i] - centre[i]) / scale[i]);
    return t;
  }

  double[] position(double[] t) {
    double[] x = new double[size];
    Arrays.setAll(x, i -> centre[i] + scale[i] * t[i]);
    return x;
  }

  double warp(int i, double t) {
    return bend[i] == 0 ? t : Math.expm1(bend[i] * t) / bend[i];
  }

  /** Returns the t that warps to u, or a value that is not finite if none does. */
  double unwarp(int i, double u) {
    return bend[i] == 0 ? u : Math.log1p(bend[i] * u) / bend[i];
  }

  double[] warp(double[] t) {
    double[] u = new double[size];
    Arrays.setAll(u, i -> warp(i, t[i]));
    return u;
  }

  /**
   * Returns the log density, up to a constant.
   *
   * @param u the warped t
   * @param tilt what to add to the gradient with respect to x at the centre
   */
  double logDensity(double[] t, double[] u, double[] tilt) {
    double rest = 0;
    for (int i = 0; i < size; i++) {
      factors[i] = u[i];
      factors[size + i] = t[i];
      double inside = t[i] < lower[i] ? lower[i] : t[i] > upper[i] ? upper[i] : t[i];
      rest +=
          tilt[i] * scale[i] * (inside == t[i] ? u[i] : warp(i, inside)) - Math.abs(t[i] - inside);
    }
    return envelope.limit(u, polynomial()) + rest;
  }

  /**
   * Returns the density that the envelope and the box take away at a position, where the polynomial
   * is believed up to the height of the centre.
   */
  double withheld(double[] x) {
    double guarded = logDensity(x, new double[size]);
    return Math.max(0, Math.exp(Math.min(0, polynomial())) - Math.exp(guarded));
  }

  private double polynomial() {
    double sum = 0;
    for (int n = 0; n < terms.length; n++) {
      double product = coefficients[n];
      for (int factor : terms[n]) {
        product *= factors[factor];
      }
      sum += product;
    }
    return sum;
  }

  double logDensity(double[] x, double[] tilt) {
    double[] t = standardise(x);
    return logDensity(t, warp(t), tilt);
  }

  @Override
  public void keepIn(Archive archive) {
    List.of(centre, scale, bend, lower, upper).forEach(archive::keep);
    envelope.keepIn(archive);
    List<double[]> rows = new ArrayList<>(List.of(coefficients));
    Arrays.stream(terms).forEach(term -> rows.add(Arrays.stream(term).asDoubleStream().toArray()));
    archive.keep(rows);
    coefficients = rows.get(0);
    terms =
        rows.stream()
            .skip(1)
            .map(row -> Arrays.stream(row).mapToInt(factor -> (int) factor).toArray())
            .toArray(int[][]::new);
  }
}
