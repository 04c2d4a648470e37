package pcc.kernels.movement;

import java.util.Optional;
import pcc.api.Values;
import pcc.api.kernel.Interval;
import pcc.api.kernel.Smoother;

/** The smoother 1 − u for 0 ≤ u &lt; 1, which looks only into the past. */
public final class Triangular implements Smoother {

  @Override
  public String name() {
    return "triangular";
  }

  @Override
  public String description() {
    return "Averages over the past, with a weight that falls in a straight line to zero at one"
        + " range.";
  }

  @Override
  public double shape(double u, Values values) {
    return u >= 0 && u < 1 ? 1 - u : 0;
  }

  @Override
  public Optional<Interval> support(Values values) {
    return Optional.of(new Interval(0, 1));
  }
}
