package pcc.mcmc.sampler.optimiser;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;

/** The density of the parameters, with any local coordinates held where a position has them. */
public final class Conditional implements Target {
  private final Target whole;
  private final double[] held;
  private final double[] trial;
  private final double[] wholeGradient;

  /** Follows a position of the whole density, which may change. */
  public Conditional(Target whole, double[] held) {
    this.whole = whole;
    this.held = held;
    trial = new double[held.length];
    wholeGradient = new double[held.length];
  }

  @Override
  public int dimension() {
    return whole.dimension() - whole.localCoordinates();
  }

  @Override
  public double logDensity(double[] parameters) {
    return whole.logDensity(joined(parameters));
  }

  @Override
  public double logDensity(double[] parameters, double[] gradient) {
    double logDensity = whole.logDensity(joined(parameters), wholeGradient);
    System.arraycopy(wholeGradient, 0, gradient, 0, gradient.length);
    return logDensity;
  }

  @Override
  public double[] start(RandomGenerator random) {
    return Arrays.copyOf(whole.start(random), dimension());
  }

  private double[] joined(double[] parameters) {
    Vectors.copy(held, trial);
    Vectors.copy(parameters, trial);
    return trial;
  }
}
