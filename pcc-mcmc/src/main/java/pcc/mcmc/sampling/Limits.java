package pcc.mcmc.sampling;

/**
 * When to give up on convergence, if the user did not choose the number of draws. Limits are tested
 * after each batch. None is a time, so the draws do not depend on the machine.
 *
 * @param draws of each Markov chain
 * @param evaluations of a density or gradient by the average Markov chain, warm-up included
 */
public record Limits(int draws, long evaluations) {
  /** The limits of an ordinary fit. */
  public static final Limits DEFAULT = new Limits(5000, 300_000);
}
