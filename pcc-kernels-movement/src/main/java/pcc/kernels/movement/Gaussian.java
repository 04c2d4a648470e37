package pcc.kernels.movement;

import pcc.api.Values;
import pcc.api.kernel.Smoother;

/** The smoother exp(−u²), whose paths have derivatives of every order. */
public final class Gaussian implements Smoother {

  @Override
  public String name() {
    return "gaussian";
  }

  @Override
  public String description() {
    return "Smooths with the bell curve exp(-u^2), which gives very smooth paths.";
  }

  @Override
  public double shape(double u, Values values) {
    return Math.exp(-u * u);
  }
}
