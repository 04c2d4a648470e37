package pcc.app.verification;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.Values;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Smoother;

/**
 * Checks a smoother on a grid that is even in log |u|, which resolves a spike at 0 and a long tail.
 */
final class SmootherChecks {
  private static final double FIRST_LOG = -24;
  private static final double STEP = 1e-3;
  private static final int HALF = 40_000;

  /** The most of the area that may lie in the first or the last twentieth of the grid. */
  private static final double NEGLIGIBLE = 1e-3;

  private final double[] u = new double[2 * HALF];

  /** The shape times the width of each cell. */
  private final double[] mass = new double[2 * HALF];

  private SmootherChecks(Smoother smoother, Values values) {
    Arrays.setAll(u, k -> (k % 2 == 0 ? 1 : -1) * Math.exp(FIRST_LOG + ((k >> 1) + 0.5) * STEP));
    Arrays.setAll(mass, k -> smoother.shape(u[k], values) * Math.abs(u[k]) * STEP);
  }

  static void run(Smoother smoother, Values values, Checklist checks) {
    SmootherChecks grid = new SmootherChecks(smoother, values);
    OptionalInt infinite =
        IntStream.range(0, 2 * HALF).filter(k -> !Double.isFinite(grid.mass[k])).findFirst();
    if (checks.expect(
            "its shape is finite",
            infinite.isEmpty(),
            () -> "not at u = " + grid.u[infinite.getAsInt()])
        && grid.isIntegrable(checks)) {
      smoother
          .support(values)
          .ifPresent(
              support ->
                  checks.expect(
                      "it is zero outside its support",
                      grid.share(k -> grid.u[k] < support.from() || grid.u[k] > support.to())
                          < 1e-6,
                      () -> "some of its area lies outside " + support));
      smoother.markovForm(values).ifPresent(form -> grid.compare(form, checks));
    }
  }

  private boolean isIntegrable(Checklist checks) {
    String claim = "it is integrable, with an area above zero";
    double area = Arrays.stream(mass).sum();
    return checks.expect(
            claim,
            area > 1e-6 * Arrays.stream(mass).map(Math::abs).sum(),
            () -> "its area is not above zero")
        && checks.expect(
            claim, share(k -> k >= 1.9 * HALF) < NEGLIGIBLE, () -> "its tails fall too slowly")
        && checks.expect(
            claim, share(k -> k < 0.1 * HALF) < NEGLIGIBLE, () -> "it rises too steeply at u = 0");
  }

  private double share(IntPredicate cells) {
    return IntStream.range(0, mass.length).filter(cells).mapToDouble(k -> Math.abs(mass[k])).sum()
        / Arrays.stream(mass).map(Math::abs).sum();
  }

  /** Two filters have the same autocorrelation exactly when they have the same power spectrum. */
  private void compare(MarkovForm form, Checklist checks) {
    double[] frequencies =
        DoubleStream.of(0.1, 0.25, 0.5, 1, 2, 4).map(w -> w * form.rate()).toArray();
    checks.expectClose(
        "its Markov form has the spectrum of its shape",
        Arrays.stream(frequencies).map(w -> power(form, w)).toArray(),
        Arrays.stream(frequencies).map(this::power).toArray(),
        2e-3);
  }

  private double power(double frequency) {
    double real = 0;
    double imaginary = 0;
    for (int k = 0; k < mass.length; k++) {
      real += mass[k] * Math.cos(frequency * u[k]);
      imaginary += mass[k] * Math.sin(frequency * u[k]);
    }
    return (real * real + imaginary * imaginary) / Math.pow(Arrays.stream(mass).sum(), 2);
  }

  /** Term k has the transform (1 + iω / rate)^−(k + 1). */
  private static double power(MarkovForm form, double frequency) {
    double angle = Math.atan(frequency / form.rate());
    double real = 0;
    double imaginary = 0;
    for (int k = 0; k < form.weights().size(); k++) {
      double size = form.weights().get(k) * Math.pow(Math.cos(angle), k + 1);
      real += size * Math.cos((k + 1) * angle);
      imaginary += size * Math.sin((k + 1) * angle);
    }
    return real * real + imaginary * imaginary;
  }
}
