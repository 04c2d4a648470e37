package org.example.kernels;

import pcc.api.Values;
import pcc.api.kernel.Smoother;

/**
 * The logistic density, sech²(u / 2): round at the top like a Gaussian, with exponential tails.
 *
 * <p>The formula is all that it gives. pcc adds the range, the unit area, the derivatives and a
 * fast surrogate.
 */
public final class Logistic implements Smoother {
  @Override
  public String name() {
    return "logistic";
  }

  @Override
  public String description() {
    return "Smooths each path with the logistic density.";
  }

  @Override
  public double shape(double u, Values values) {
    double decay = Math.exp(-Math.abs(u));
    return decay / ((1 + decay) * (1 + decay));
  }
}
