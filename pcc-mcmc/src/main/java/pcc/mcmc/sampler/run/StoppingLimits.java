package pcc.mcmc.sampler.run;

/**
 * When to stop short of convergence, if the user did not choose the number of draws. Limits are
 * tested after each batch. None is a time, so the draws do not depend on the machine.
 *
 * @param draws of each Markov chain
 * @param patience the evaluations after which a fit that has nearly converged is good enough
 * @param evaluations of a density or gradient by the average Markov chain, warm-up included
 */
public record StoppingLimits(int draws, long patience, long evaluations) {
  /** The limits of a small fit. */
  public static final StoppingLimits DEFAULT = new StoppingLimits(20_000, 300_000, 300_000);

  private static final double PATIENT_WORK = 2e11;
  private static final double MOST_WORK = 6e12;

  /** A fit that needs no more than this is worth finishing, however large its model. */
  private static final double FEWEST_EVALUATIONS = 10_000;

  /** Returns the limits for a model whose gradient takes about so many multiplications. */
  public static StoppingLimits forWork(double work) {
    double most = (double) DEFAULT.evaluations;
    return new StoppingLimits(
        DEFAULT.draws,
        (long) Math.min(most, Math.max(FEWEST_EVALUATIONS, PATIENT_WORK / work)),
        (long) Math.min(most, Math.max(FEWEST_EVALUATIONS, MOST_WORK / work)));
  }
}
