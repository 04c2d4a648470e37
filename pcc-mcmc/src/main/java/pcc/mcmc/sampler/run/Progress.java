package pcc.mcmc.sampler.run;

/**
 * How far sampling has come, summed over Markov chains. Preparation has a count of its own; warm-up
 * and sampling share one, of iterations. A resumed fit starts with some already done.
 *
 * @param expected what {@code done} should reach; revised after each batch of draws
 */
public record Progress(Phase phase, long done, long expected) {
  /** What the slowest Markov chain is doing. */
  public enum Phase {
    PREPARING("Preparing"),
    WARMING_UP("Warming up"),
    SAMPLING("Sampling");

    private final String label;

    Phase(String label) {
      this.label = label;
    }

    /** Returns the phase in words. */
    public String label() {
      return label;
    }
  }
}
