package pcc.mcmc.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import pcc.api.BadInputException;
import pcc.api.Domain;
import pcc.api.Prior;

/**
 * A prior cut off at its parameter's domain, with the map from an unconstrained coordinate to the
 * parameter: logistic between two bounds, exponential above one, and otherwise linear.
 */
public final class PriorDensity {
  /** Of the parameter, or of its reciprocal for an inverse gamma. */
  private final ContinuousDistribution base;

  /** The derivative of the log density. */
  private final DoubleUnaryOperator slope;

  private final Prior prior;
  private final double lower;
  private final double upper;
  private final double massBelow;
  private final double mass;

  /** Prepares a prior, or refuses one that puts no weight on the parameter's domain. */
  public PriorDensity(Component.Estimated estimated) {
    prior = estimated.prior();
    if (prior instanceof Prior.LogNormal p) {
      base = LogNormalDistribution.of(Math.log(p.median()), p.sd());
      slope = x -> -(1 + Math.log(x / p.median()) / (p.sd() * p.sd())) / x;
    } else if (prior instanceof Prior.Gamma p) {
      base = GammaDistribution.of(p.shape(), 1 / p.rate());
      slope = x -> (p.shape() - 1) / x - p.rate();
    } else if (prior instanceof Prior.InverseGamma p) {
      base = GammaDistribution.of(p.shape(), 1 / p.scale());
      slope = x -> (p.scale() / x - p.shape() - 1) / x;
    } else if (prior instanceof Prior.HalfNormal p) {
      base = TruncatedNormalDistribution.of(0, p.sd(), 0, Double.POSITIVE_INFINITY);
      slope = x -> -x / (p.sd() * p.sd());
    } else if (prior instanceof Prior.Normal p) {
      base = NormalDistribution.of(p.mean(), p.sd());
      slope = x -> (p.mean() - x) / (p.sd() * p.sd());
    } else if (prior instanceof Prior.Beta p) {
      base = BetaDistribution.of(p.alpha(), p.beta());
      slope = x -> (p.alpha() - 1) / x - (p.beta() - 1) / (1 - x);
    } else {
      Prior.Uniform p = (Prior.Uniform) prior;
      base = UniformContinuousDistribution.of(p.lower(), p.upper());
      slope = x -> 0;
    }
    Domain domain = estimated.parameter().domain();
    lower = Math.max(domain.lower(), base.getSupportLowerBound());
    upper = Math.min(domain.upper(), base.getSupportUpperBound());
    massBelow = cumulative(lower);
    mass = cumulative(upper) - massBelow;
    if (mass <= 1e-12) {
      throw new BadInputException(
          "the prior of '"
              + estimated.parameter().name()
              + "' puts no weight on its possible values, from "
              + domain.lower()
              + " to "
              + domain.upper());
    }
  }

  public Prior prior() {
    return prior;
  }

  private double cumulative(double x) {
    return prior instanceof Prior.InverseGamma
        ? base.survivalProbability(1 / x)
        : base.cumulativeProbability(x);
  }

  /** Returns the value below which this share of the prior lies. */
  public double quantile(double share) {
    double p = Math.min(1, massBelow + share * mass);
    return prior instanceof Prior.InverseGamma
        ? 1 / base.inverseSurvivalProbability(p)
        : base.inverseCumulativeProbability(p);
  }

  /**
   * Returns the median. Vague gammas such as (0.001, 0.001) have theirs near 10^±300, so they give
   * the mode of the logarithm.
   */
  public double typical() {
    double mode = Double.NaN;
    if (prior instanceof Prior.Gamma p) {
      mode = p.shape() / p.rate();
    } else if (prior instanceof Prior.InverseGamma p) {
      mode = p.scale() / p.shape();
    }
    return mode < upper ? mode : quantile(0.5);
  }

  /** Returns the normalised log density of the parameter. */
  public double logDensity(double x) {
    if (x < lower || x > upper) {
      return Double.NEGATIVE_INFINITY;
    }
    double whole =
        prior instanceof Prior.InverseGamma
            ? base.logDensity(1 / x) - 2 * Math.log(x)
            : base.logDensity(x);
    return whole - Math.log(mass);
  }

  /** Returns whether a value lies strictly between the bounds. */
  public boolean allows(double x) {
    return x > lower && x < upper;
  }

  double value(double coordinate) {
    if (Double.isFinite(upper)) {
      return lower + (upper - lower) / (1 + Math.exp(-coordinate));
    }
    return Double.isFinite(lower)
        ? lower + Math.exp(coordinate)
        : base.getMean() + Math.sqrt(base.getVariance()) * coordinate;
  }

  double coordinate(double x) {
    if (Double.isFinite(upper)) {
      return Math.log((x - lower) / (upper - x));
    }
    return Double.isFinite(lower)
        ? Math.log(x - lower)
        : (x - base.getMean()) / Math.sqrt(base.getVariance());
  }

  /** Returns the derivative of the value x with respect to its coordinate. */
  double stretch(double x) {
    if (Double.isFinite(upper)) {
      return (x - lower) * (upper - x) / (upper - lower);
    }
    return Double.isFinite(lower) ? x - lower : Math.sqrt(base.getVariance());
  }

  /** Returns the log density of the coordinate whose value is x. */
  double coordinateLogDensity(double x) {
    return logDensity(x) + Math.log(stretch(x));
  }

  /** Returns the derivative of {@link #coordinateLogDensity} with respect to the coordinate. */
  double coordinateSlope(double x) {
    double ofStretch =
        Double.isFinite(upper)
            ? (upper + lower - 2 * x) / (upper - lower)
            : Double.isFinite(lower) ? 1 : 0;
    return slope.applyAsDouble(x) * stretch(x) + ofStretch;
  }
}
