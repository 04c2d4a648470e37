package pcc.mcmc.sampler.run;

/**
 * Counts of evaluations.
 *
 * @param densities of the exact density alone
 * @param gradients of the exact density with its gradient
 * @param surrogates of the surrogate, with or without its gradient
 */
public record Effort(long densities, long gradients, long surrogates) {
  static final Effort NONE = new Effort(0, 0, 0);

  /** Returns the evaluations of every kind. */
  public long total() {
    return densities + gradients + surrogates;
  }

  Effort plus(Effort other) {
    return new Effort(
        densities + other.densities, gradients + other.gradients, surrogates + other.surrogates);
  }
}
