package pcc.mcmc.sampler.diagnostics;

/** What the draws of every monitored quantity must reach. A tie may reach it in either way. */
public enum Standard {
  /** That of a converged fit. */
  GOOD(1.01, 400, 0.0025),

  /** That of a fit that nearly converged. */
  USABLE(1.05, 100, 0.005);

  /** The greatest R-hat. */
  public final double rhat;

  /** The least bulk effective sample size. */
  public final double ess;

  /** The greatest Monte Carlo error of a tie that misses either. */
  final double tieError;

  Standard(double rhat, double ess, double tieError) {
    this.rhat = rhat;
    this.ess = ess;
    this.tieError = tieError;
  }

  /** Returns whether a quantity reaches this standard. */
  public boolean isMetBy(Diagnostics quantity) {
    return quantity.meets(rhat, ess) || tieShortfall(quantity) <= 1;
  }

  /** Returns roughly how many times as many draws a quantity needs. */
  public double shortfall(Diagnostics quantity) {
    return Math.min(ess / quantity.essBulk(), tieShortfall(quantity));
  }

  private double tieShortfall(Diagnostics quantity) {
    return quantity
        .tie()
        .map(agreement -> Math.pow(agreement.doubt() / tieError, 2))
        .orElse(Double.POSITIVE_INFINITY);
  }
}
