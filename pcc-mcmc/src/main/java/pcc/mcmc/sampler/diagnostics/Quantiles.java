package pcc.mcmc.sampler.diagnostics;

/** Quantiles of draws. */
public final class Quantiles {
  private Quantiles() {}

  /** R's default quantile, type 7, rounded as R rounds it so that the same draws lie below it. */
  public static double ofSorted(double[] sorted, double share) {
    double index = 1 + (sorted.length - 1) * share;
    double below = sorted[(int) Math.floor(index) - 1];
    double above = sorted[(int) Math.ceil(index) - 1];
    double h = index - Math.floor(index);
    return below == above ? below : (1 - h) * below + h * above;
  }
}
