package pcc.kernels.movement;

import java.util.Optional;
import pcc.api.Values;
import pcc.api.kernel.Interval;
import pcc.api.kernel.Smoother;

/** The cubic B-spline with knots at u = −2, −1, 0, 1 and 2. */
public final class CubicSpline implements Smoother {

  @Override
  public String name() {
    return "cubic-spline";
  }

  @Override
  public String description() {
    return "Smooths with the cubic B-spline, a bell curve that is zero beyond two ranges.";
  }

  @Override
  public double shape(double u, Values values) {
    double outer = Math.max(0, 2 - Math.abs(u));
    double inner = Math.max(0, 1 - Math.abs(u));
    return (outer * outer * outer - 4 * inner * inner * inner) / 6;
  }

  @Override
  public Optional<Interval> support(Values values) {
    return Optional.of(new Interval(-2, 2));
  }
}
