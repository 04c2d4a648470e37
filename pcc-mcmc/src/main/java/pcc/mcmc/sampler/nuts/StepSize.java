package pcc.mcmc.sampler.nuts;

import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/** The leapfrog step size, tuned by dual averaging of its logarithm. */
final class StepSize implements Archived {
  private static final double FIRST = 0.1;

  /**
   * Hoffman and Gelman's γ, t₀ and κ. Their γ of 0.05 swings so widely in a short window that the
   * average step comes out too small.
   */
  private static final double GAMMA = 0.15;

  private static final double DELAY = 10;
  private static final double FORGETTING = 0.75;

  private final double targetAcceptance;
  private double logAnchor;
  private double logStep;
  private double logAverage;
  private double shortfall;
  private int count;

  StepSize(double targetAcceptance) {
    this.targetAcceptance = targetAcceptance;
    restartAt(Math.log(FIRST));
  }

  double value() {
    return Math.exp(logStep);
  }

  /** Returns the logarithm of the best estimate so far. */
  double logAverage() {
    return logAverage;
  }

  void restartAt(double log) {
    logAnchor = log;
    logStep = log;
    logAverage = log;
    shortfall = 0;
    count = 0;
  }

  void learn(double acceptance) {
    count++;
    shortfall += (targetAcceptance - acceptance - shortfall) / (count + DELAY);
    logStep = logAnchor - Math.sqrt(count) / GAMMA * shortfall;
    logAverage += (logStep - logAverage) * Math.pow(count, -FORGETTING);
  }

  @Override
  public void keepIn(Archive archive) {
    logAnchor = archive.keep(logAnchor);
    logStep = archive.keep(logStep);
    logAverage = archive.keep(logAverage);
    shortfall = archive.keep(shortfall);
    count = archive.keep(count);
  }
}
