package pcc.app;

/** Hears how work is going. Calls come from any thread, one at a time. The words are for people. */
public interface FitListener {
  /** Hears nothing. */
  FitListener NONE = new FitListener() {};

  /** Hears of something doubtful in the data or the model. */
  default void warning(String message) {}

  /** Hears of a step other than sampling. */
  default void note(String message) {}

  /**
   * Hears of each iteration of the sampler. An exception thrown from here stops the fit.
   *
   * @param stage what is being done, such as "Warming up"
   * @param done the iterations of all Markov chains; it starts again after preparation
   * @param expected what {@code done} should reach, which may grow until the fit converges
   */
  default void progress(String stage, long done, long expected) {}
}
