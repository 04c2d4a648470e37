package pcc.mcmc.sampler.diagnostics;

import java.util.Arrays;
import java.util.Optional;

/**
 * Convergence diagnostics of one quantity, from Vehtari, Gelman, Simpson, Carpenter and Bürkner
 * (2021), Bayesian Analysis 16, 667–718. They equal those of R's {@code posterior} package, with
 * NaN for its NA: where draws are constant, too few or not finite.
 *
 * @param rhat the greater of the rank-normalised split R-hats of the draws and the folded draws
 * @param essBulk the effective sample size of the rank-normalised draws
 * @param essTail the lesser effective sample size of the 5% and 95% quantiles
 * @param tie if the quantity is a tie, how well it is known on its own scale
 */
public record Diagnostics(double rhat, double essBulk, double essTail, Optional<Agreement> tie) {
  /** For draws that cannot be judged. */
  public static final Diagnostics UNDEFINED = new Diagnostics(Double.NaN, Double.NaN, Double.NaN);

  /** For a quantity that is not a tie. */
  public Diagnostics(double rhat, double essBulk, double essTail) {
    this(rhat, essBulk, essTail, Optional.empty());
  }

  /** Diagnoses the draws of a tie, both by their ranks and on its own scale. */
  public static Diagnostics ofTie(double[][] draws) {
    Diagnostics ranks = of(draws);
    return ranks.isDefined()
        ? new Diagnostics(
            ranks.rhat, ranks.essBulk, ranks.essTail, Optional.of(Agreement.of(new Series(draws))))
        : ranks;
  }

  /** Diagnoses draws, indexed by Markov chain and then by iteration. */
  public static Diagnostics of(double[][] draws) {
    Series series = new Series(draws);
    if (series.length() < 4 || !series.all().allMatch(Double::isFinite)) {
      return UNDEFINED;
    }
    Series bulk = series.split().normalScores();
    double median = series.median();
    Series folded = series.map(x -> Math.abs(x - median)).split().normalScores();
    return new Diagnostics(
        Math.max(rhat(bulk), rhat(folded)),
        EffectiveSize.of(bulk),
        Math.min(quantileEss(series, 0.05), quantileEss(series, 0.95)));
  }

  /** Returns whether the draws vary and are enough to judge. */
  public boolean isDefined() {
    return !Double.isNaN(essBulk);
  }

  /**
   * Returns whether R-hat is at most one limit and the bulk effective sample size at least another.
   */
  public boolean meets(double maxRhat, double minEss) {
    return essBulk >= minEss && (rhat <= maxRhat || Double.isNaN(rhat));
  }

  private static double rhat(Series series) {
    if (series.isConstant()) {
      return Double.NaN;
    }
    int n = series.length();
    double within =
        Series.mean(Arrays.stream(series.chains()).mapToDouble(Series::variance).toArray());
    return Math.sqrt((n * series.varianceOfMeans() / within + n - 1) / n);
  }

  private static double quantileEss(Series series, double share) {
    double quantile = series.quantile(share);
    return EffectiveSize.of(series.map(x -> x <= quantile ? 1 : 0).split());
  }
}
