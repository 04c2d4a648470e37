package pcc.api;

/** A prior distribution. One that reaches past a parameter's {@link Domain} is cut off there. */
public sealed interface Prior {
  /**
   * The logarithm is normal.
   *
   * @param median the median
   * @param sd the standard deviation of the logarithm
   */
  record LogNormal(double median, double sd) implements Prior {
    /** Checks that both are positive. */
    public LogNormal {
      requirePositive("median", median);
      requirePositive("sd", sd);
    }
  }

  /**
   * Density ∝ x^(shape − 1) exp(−rate · x).
   *
   * @param shape the shape
   * @param rate the rate, so that the mean is shape / rate
   */
  record Gamma(double shape, double rate) implements Prior {
    /** Checks that both are positive. */
    public Gamma {
      requirePositive("shape", shape);
      requirePositive("rate", rate);
    }
  }

  /**
   * Density ∝ x^(−shape − 1) exp(−scale / x).
   *
   * @param shape the shape
   * @param scale the scale
   */
  record InverseGamma(double shape, double scale) implements Prior {
    /** Checks that both are positive. */
    public InverseGamma {
      requirePositive("shape", shape);
      requirePositive("scale", scale);
    }
  }

  /**
   * The absolute value of a normal variable with mean 0.
   *
   * @param sd the standard deviation of that variable
   */
  record HalfNormal(double sd) implements Prior {
    /** Checks that it is positive. */
    public HalfNormal {
      requirePositive("sd", sd);
    }
  }

  /**
   * The normal distribution.
   *
   * @param mean the mean
   * @param sd the standard deviation
   */
  record Normal(double mean, double sd) implements Prior {
    /** Checks that the mean is finite and the standard deviation positive. */
    public Normal {
      if (!Double.isFinite(mean)) {
        throw new BadInputException("a prior's mean must be finite, not " + mean);
      }
      requirePositive("sd", sd);
    }
  }

  /**
   * Flat between two bounds.
   *
   * @param lower the lower bound
   * @param upper the upper bound
   */
  record Uniform(double lower, double upper) implements Prior {
    /** Checks that the bounds are finite and in order. */
    public Uniform {
      if (!Double.isFinite(upper - lower) || upper <= lower) {
        throw new BadInputException(
            "a uniform prior needs finite bounds with lower below upper, not "
                + lower
                + " and "
                + upper);
      }
    }
  }

  /**
   * Density ∝ x^(alpha − 1) (1 − x)^(beta − 1).
   *
   * @param alpha the first shape
   * @param beta the second shape
   */
  record Beta(double alpha, double beta) implements Prior {
    /** Checks that both are positive. */
    public Beta {
      requirePositive("alpha", alpha);
      requirePositive("beta", beta);
    }
  }

  private static void requirePositive(String name, double value) {
    if (!Domain.POSITIVE.contains(value)) {
      throw new BadInputException("a prior's " + name + " must be above 0, not " + value);
    }
  }
}
