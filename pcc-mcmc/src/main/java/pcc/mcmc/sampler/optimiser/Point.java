package pcc.mcmc.sampler.optimiser;

import java.util.random.RandomGenerator;
import pcc.api.BadInputException;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/** A position with its log density and gradient. It is overwritten in place. */
public final class Point implements Archived {
  private static final int TRIES_TO_START = 100;

  public final double[] position;
  public final double[] gradient;
  private double logDensity = Double.NEGATIVE_INFINITY;

  public Point(int dimension) {
    position = new double[dimension];
    gradient = new double[dimension];
  }

  /** Returns a random starting position at which the density is not zero. */
  public static double[] start(Target target, RandomGenerator random) {
    for (int tries = 0; tries < TRIES_TO_START; tries++) {
      double[] position = target.start(random);
      if (Double.isFinite(target.logDensity(position))) {
        return position;
      }
    }
    throw new BadInputException(
        "the likelihood could not be computed at any of "
            + TRIES_TO_START
            + " starting points; check that fixed values and priors suit the units of the data,"
            + " and that the error variance is above 0");
  }

  /** Returns the log density, which is finite or −∞. */
  public double logDensity() {
    return logDensity;
  }

  /** Brings the log density and gradient up to date with the position. */
  public void evaluate(Target target) {
    double value = target.logDensity(position, gradient);
    logDensity = Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  /** Moves to a position and evaluates it. */
  public void moveTo(double[] destination, Target target) {
    Vectors.copy(destination, position);
    evaluate(target);
  }

  /** Becomes a copy of another point. */
  public void set(Point other) {
    Vectors.copy(other.position, position);
    Vectors.copy(other.gradient, gradient);
    logDensity = other.logDensity;
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(position);
    archive.keep(gradient);
    logDensity = archive.keep(logDensity);
  }
}
