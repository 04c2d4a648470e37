package pcc.kernels.movement;

import java.util.List;
import java.util.Optional;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Smoother;

/**
 * The Matérn smoother |u|^ν K_ν(|u|) of Scharf, Hooten, Johnson and Durban. At ν = 0 it gives the
 * Ornstein–Uhlenbeck velocity of Johnson, London, Lea and Durban (2008).
 */
public final class Inertial implements Smoother {
  /** The Matérn order ν. */
  public static final Parameter SMOOTHNESS =
      Parameter.fixed(
          "smoothness",
          Domain.NON_NEGATIVE,
          Unit.NONE,
          "How smooth the paths are. 0 gives Ornstein-Uhlenbeck velocity. Multiples of 0.5, up to"
              + " 3.5, run on the fast engine.",
          1);

  private static final int LONGEST_CASCADE = 8;

  /** K₀ is infinite at 0. Holding it level within this distance changes its area by 10⁻¹². */
  private static final double NEAREST = 1e-12;

  /** Beyond this, the integrand of the shape is a normal curve to within rounding. */
  private static final double NORMAL_CURVATURE = 1e7;

  @Override
  public String name() {
    return "inertial";
  }

  @Override
  public String description() {
    return "Smooths with a Matern kernel, so that an animal cannot turn or stop at once.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(SMOOTHNESS);
  }

  /**
   * Sums |u|^ν K_ν(|u|) ∝ ∫ s^ν exp(−s − u² / 4s) d(log s) by the trapezoid rule, outwards from the
   * peak. The integrand is analytic and dies off doubly exponentially, so the rule is exact to
   * rounding. The scale is that of the peak at u = 0, so that no smoothness overflows.
   */
  @Override
  public double shape(double u, Values values) {
    double nu = values.get(SMOOTHNESS);
    double distance = Math.max(Math.abs(u), NEAREST);
    double curvature = Math.hypot(nu, distance);
    double excess = distance / (curvature + nu) * distance;
    double peak = nu + excess / 2;
    double height = Math.exp((nu > NEAREST ? nu * Math.log1p(excess / (2 * nu)) : 0) - excess);
    if (curvature > NORMAL_CURVATURE) {
      return height * Math.sqrt(2 * Math.PI / curvature);
    }
    double step = Math.min(0.25, 0.5 / Math.sqrt(curvature));
    return height
        * step
        * (1 + flank(nu, peak, excess / 2, step) + flank(nu, peak, excess / 2, -step));
  }

  /** Sums the integrand, relative to its peak, at s = peak · exp(k · step) for k = 1, 2, …. */
  private static double flank(double nu, double peak, double pull, double step) {
    double growth = Math.exp(step);
    double ratio = 1;
    double sum = 0;
    double term = 1;
    for (int k = 1; term > 1e-16; k++) {
      ratio *= growth;
      term = Math.exp(nu * k * step - peak * (ratio - 1) - pull * (1 / ratio - 1));
      sum += term;
    }
    return sum;
  }

  /** The kernel's power spectrum is (1 + ω²)^−(2ν + 1): that of 2ν + 1 exponential filters. */
  @Override
  public Optional<MarkovForm> markovForm(Values values) {
    double order = 2 * values.get(SMOOTHNESS) + 1;
    return order == Math.rint(order) && order <= LONGEST_CASCADE
        ? Optional.of(MarkovForm.cascade((int) order))
        : Optional.empty();
  }
}
