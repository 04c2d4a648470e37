package pcc.api;

/** The values that a parameter may take. */
public enum Domain {
  /** Any finite number. */
  REAL(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
  /** Above 0. */
  POSITIVE(0, Double.POSITIVE_INFINITY),
  /** 0 or above. */
  NON_NEGATIVE(0, Double.POSITIVE_INFINITY),
  /** From 0 to 1, both included. */
  FRACTION(0, 1);

  private final double lower;
  private final double upper;

  Domain(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the lower bound, which may be infinite. */
  public double lower() {
    return lower;
  }

  /** Returns the upper bound, which may be infinite. */
  public double upper() {
    return upper;
  }

  /** Returns whether a parameter may be fixed at this value. */
  public boolean contains(double value) {
    return Double.isFinite(value)
        && value <= upper
        && (this == POSITIVE ? value > lower : value >= lower);
  }
}
