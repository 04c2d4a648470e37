package pcc.mcmc.sampler.quick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pcc.mcmc.linear.Vectors;

/**
 * Fits an {@link Emulator} to log densities and gradients by weighted least squares. The
 * coefficients are linear, Gauss–Newton steps find the bends, and terms above the second degree are
 * kept only where they help.
 */
final class EmulatorFit {
  /** The box reaches this many scales beyond the probes that matter. */
  private static final double MARGIN = 2;

  private static final double FIRST_BOX = 4;

  /** A probe matters if its {@link Probe#excess} is below this. */
  private static final double MATTERS = 6;

  private static final int BENDING_STEPS = 6;
  private static final double LONGEST_BENDING_STEP = 0.5;
  private static final double GREATEST_BEND = 4;

  /** Bending ends with a step that leaves this share of the loss. */
  private static final double SETTLED = 0.95;

  /** Terms above the second degree are mostly of this many coordinates, the widest. */
  private static final int WIDEST = 5;

  /** Such a term must remove this share of the loss, and this much for each probe. */
  private static final double[] LEAST_SHARES = {0.12, 0.02};

  private static final double LEAST_GAIN = 1e-4;

  private static final int PRESSING_PASSES = 3;

  /** The weighted residual times the weight of a probe that is pressed down. */
  private static final double PRESSURE = 0.02;

  /** Ridge penalties: on a term that a normal density has, and on any other. */
  private static final double SLIGHT = 1e-9;

  private static final double FIRM = 1e-4;

  private final Emulator emulator;
  private final int size;
  private final List<Probe> probes;

  /** Each probe gives a row for its log density, and one for its slope along each of these. */
  private final double[][] axes;

  private final double[] weights;
  private final double[][] factors;
  private final List<int[]> terms = new ArrayList<>();

  private EmulatorFit(Emulator emulator, double[][] axes, List<Probe> probes) {
    this.emulator = emulator;
    this.axes = axes;
    this.probes = probes;
    size = emulator.size;
    factors = new double[probes.size()][2 * size];
    weights = new double[probes.size() * (size + 1)];
    for (int n = 0; n < probes.size(); n++) {
      // Far down a wall, it is enough to know that the density is low.
      double weight = Math.pow(1 + probes.get(n).excess() / 2, -1.5);
      double[] gradient = probes.get(n).gradient();
      double steepness =
          Arrays.stream(axes).mapToDouble(a -> Math.pow(Vectors.dot(a, gradient), 2)).sum() / size;
      int row = n * (size + 1);
      weights[row] = weight;
      Arrays.fill(weights, row + 1, row + 1 + size, weight / Math.sqrt(1 + steepness));
    }
  }

  /** Makes an emulator the normal density with some orthogonal axes, each one deviation long. */
  static void normal(Emulator emulator, double[] centre, double[][] axes) {
    Vectors.copy(centre, emulator.centre);
    Arrays.setAll(
        emulator.scale, i -> Math.sqrt(Arrays.stream(axes).mapToDouble(a -> a[i] * a[i]).sum()));
    Arrays.fill(emulator.lower, -FIRST_BOX);
    Arrays.fill(emulator.upper, FIRST_BOX);
    List<int[]> pairs = products(emulator.size, 2);
    double[] coefficients = new double[pairs.size()];
    for (int n = 0; n < coefficients.length; n++) {
      int i = pairs.get(n)[0];
      int j = pairs.get(n)[1];
      for (double[] axis : axes) {
        coefficients[n] -= axis[i] * axis[j] / Math.pow(Vectors.dot(axis, axis), 2);
      }
      coefficients[n] *= (i == j ? 0.5 : 1) * emulator.scale[i] * emulator.scale[j];
    }
    emulator.setPolynomial(pairs, coefficients);
  }

  /** Fits an emulator again, unless the probes are too few. Its centre stays. */
  static void refit(Emulator emulator, double[][] axes, List<Probe> probes) {
    List<Probe> near = probes.stream().filter(probe -> probe.excess() < MATTERS).toList();
    if (probes.size() < emulator.size + 4 || near.size() < 2) {
      return;
    }
    for (int i = 0; i < emulator.size; i++) {
      frame(emulator, i, near);
    }
    new EmulatorFit(emulator, axes, probes).fit();
  }

  /** Sets one coordinate's scale and box. */
  private static void frame(Emulator emulator, int i, List<Probe> near) {
    double[] offsets =
        near.stream().mapToDouble(p -> p.position()[i] - emulator.centre[i]).sorted().toArray();
    double scale = Math.sqrt(Vectors.dot(offsets, offsets) / offsets.length);
    emulator.bend[i] *= scale / emulator.scale[i];
    emulator.scale[i] = scale;
    emulator.lower[i] = Math.min(0, offsets[0] / scale) - MARGIN;
    emulator.upper[i] = Math.max(0, offsets[offsets.length - 1] / scale) + MARGIN;
  }

  private void fit() {
    IntStream.rangeClosed(0, 2).forEach(degree -> terms.addAll(products(size, degree)));
    for (int t = size; t < 2 * size; t++) {
      terms.add(new int[] {t});
      terms.add(new int[] {t, t});
    }
    fitBends();
    LeastSquares regression = regress();
    List<int[]> candidates = higherTerms();
    // Terms that gain much get in before the many that would gain a little in their place.
    for (double share : LEAST_SHARES) {
      addHelpful(candidates, regression, share);
    }
    fitBends();
    regression = regress();
    for (int pass = 0; pass < PRESSING_PASSES && pressDown(regression.coefficients()); pass++) {
      regression = regress();
      addHelpful(candidates, regression, LEAST_SHARES[1]);
    }
    double[] coefficients = regression.coefficients();
    emulator.setPolynomial(terms, coefficients);
    fitEnvelope();
  }

  /** Gives more weight to deep probes that the polynomial puts high, and says if there were any. */
  private boolean pressDown(double[] coefficients) {
    boolean any = false;
    for (int n = 0; n < probes.size(); n++) {
      double error = -untiltedRise(n);
      for (int k = 0; k < terms.size(); k++) {
        error += coefficients[k] * productWithout(-1, terms.get(k), factors[n]);
      }
      if (error > MATTERS && probes.get(n).excess() - error < MATTERS) {
        weights[n * (size + 1)] =
            Math.max(2 * weights[n * (size + 1)], Math.sqrt(PRESSURE / error));
        any = true;
      }
    }
    return any;
  }

  private void addHelpful(List<int[]> candidates, LeastSquares regression, double share) {
    for (int[] term : candidates) {
      double least = Math.max(share * regression.loss(), LEAST_GAIN * probes.size());
      if (terms.size() < weights.length / 3 && regression.addIfGaining(column(term), FIRM, least)) {
        terms.add(term);
      }
    }
  }

  private void fitEnvelope() {
    emulator.envelope.shapeTo(
        IntStream.range(0, probes.size())
            .filter(n -> probes.get(n).excess() < MATTERS)
            .mapToObj(n -> Arrays.copyOf(factors[n], size))
            .toList());
    emulator.envelope.raiseAbove(new double[size], 0);
    for (int n = 0; n < probes.size(); n++) {
      if (probes.get(n).excess() < MATTERS) {
        emulator.envelope.raiseAbove(factors[n], untiltedRise(n));
      }
    }
  }

  private double untiltedRise(int n) {
    double rise = probes.get(n).rise();
    for (int i = 0; i < size; i++) {
      rise -= probes.get(n).tilt()[i] * emulator.scale[i] * factors[n][i];
    }
    return rise;
  }

  private void fitBends() {
    double[] best = emulator.bend.clone();
    double[] step = new double[size];
    double leastLoss = Double.POSITIVE_INFINITY;
    for (int n = 0; n < BENDING_STEPS; n++) {
      Arrays.setAll(
          emulator.bend, i -> Math.max(-GREATEST_BEND, Math.min(GREATEST_BEND, best[i] + step[i])));
      LeastSquares regression = regress();
      double loss = regression.loss();
      if (loss < leastLoss) {
        Vectors.copy(emulator.bend, best);
        if (loss > SETTLED * leastLoss || loss < LEAST_GAIN * probes.size()) {
          break;
        }
        leastLoss = loss;
        Vectors.copy(bendingStep(regression), step);
      } else {
        Vectors.scale(step, 0.3, size);
      }
    }
    Vectors.copy(best, emulator.bend);
  }

  /** Regresses on the derivatives with respect to the bends too, which uses the regression up. */
  private double[] bendingStep(LeastSquares regression) {
    double[] coefficients = regression.coefficients();
    double damping = regression.loss() / probes.size() + FIRM;
    double difference = 1e-5;
    for (int i = 0; i < size; i++) {
      double bend = emulator.bend[i];
      double[] before = residualsFrom(i, coefficients);
      setBend(i, bend + difference);
      double[] derivative = Vectors.along(before, -1, residualsFrom(i, coefficients));
      setBend(i, bend);
      Vectors.scale(derivative, 1 / difference, derivative.length);
      regression.add(derivative, damping);
    }
    return Arrays.stream(regression.coefficients(), terms.size(), terms.size() + size)
        .map(step -> Math.max(-LONGEST_BENDING_STEP, Math.min(LONGEST_BENDING_STEP, step)))
        .toArray();
  }

  /** Returns the response less those terms that have uᵢ as a factor. */
  private double[] residualsFrom(int i, double[] coefficients) {
    double[] residuals = response();
    for (int n = 0; n < terms.size(); n++) {
      if (Arrays.stream(terms.get(n)).anyMatch(factor -> factor == i)) {
        Vectors.add(-coefficients[n], column(terms.get(n)), residuals);
      }
    }
    return residuals;
  }

  private void setBend(int i, double bend) {
    emulator.bend[i] = bend;
    for (int n = 0; n < factors.length; n++) {
      factors[n][size + i] = (probes.get(n).position()[i] - emulator.centre[i]) / emulator.scale[i];
      factors[n][i] = emulator.warp(i, factors[n][size + i]);
    }
  }

  private LeastSquares regress() {
    for (int i = 0; i < size; i++) {
      setBend(i, emulator.bend[i]);
    }
    LeastSquares regression = new LeastSquares(response());
    for (int[] term : terms) {
      regression.add(column(term), term.length > 0 && term[0] >= size ? FIRM : SLIGHT);
    }
    return regression;
  }

  /** Returns what the probes showed, less their tilts. */
  private double[] response() {
    double[] rows = new double[weights.length];
    for (int n = 0; n < probes.size(); n++) {
      Probe probe = probes.get(n);
      rows[n * (size + 1)] = untiltedRise(n);
      for (int i = 0; i < size; i++) {

        addSlope(rows, n, size + i, probe.gradient()[i] * emulator.scale[i]);
        addSlope(rows, n, i, -probe.tilt()[i] * emulator.scale[i]);
      }
    }
    return weighted(rows);
  }

  private double[] column(int[] term) {
    double[] rows = new double[weights.length];
    for (int n = 0; n < probes.size(); n++) {
      rows[n * (size + 1)] = productWithout(-1, term, factors[n]);
      for (int k = 0; k < term.length; k++) {
        addSlope(rows, n, term[k], productWithout(k, term, factors[n]));
      }
    }
    return weighted(rows);
  }

  private static double productWithout(int left, int[] term, double[] values) {
    double product = 1;
    for (int k = 0; k < term.length; k++) {
      product *= k == left ? 1 : values[term[k]];
    }
    return product;
  }

  /** Adds to a probe's rows what follows from a derivative with respect to one factor. */
  private void addSlope(double[] rows, int n, int factor, double derivative) {
    int i = factor % size;
    double byT = factor < size ? 1 + emulator.bend[i] * factors[n][i] : 1;
    double byX = derivative * byT / emulator.scale[i];
    for (int a = 0; a < size; a++) {
      rows[n * (size + 1) + 1 + a] += byX * axes[a][i];
    }
  }

  private double[] weighted(double[] rows) {
    for (int r = 0; r < rows.length; r++) {
      rows[r] *= weights[r];
    }
    return rows;
  }

  /** Returns cubic terms with at least two factors among the widest, and quartic ones with all. */
  private List<int[]> higherTerms() {
    List<Integer> widest =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -emulator.scale[i]))
            .limit(WIDEST)
            .toList();
    List<int[]> higher = new ArrayList<>();
    for (int i : widest) {
      widest.stream().filter(j -> j != i).forEach(j -> higher.add(new int[] {size + i, j}));
    }
    for (int[] term : products(size, 3)) {
      if (Arrays.stream(term).filter(widest::contains).count() >= 2) {
        higher.add(term);
      }
    }
    for (int[] term : products(widest.size(), 4)) {
      higher.add(Arrays.stream(term).map(widest::get).toArray());
    }
    return higher;
  }

  /** Returns every product of so many factors, each in rising order. */
  private static List<int[]> products(int choices, int degree) {
    if (degree == 0) {
      return List.of(new int[0]);
    }
    List<int[]> products = new ArrayList<>();
    for (int[] shorter : products(choices, degree - 1)) {
      for (int last = degree == 1 ? 0 : shorter[degree - 2]; last < choices; last++) {
        int[] product = Arrays.copyOf(shorter, degree);
        product[degree - 1] = last;
        products.add(product);
      }
    }
    return products;
  }
}
