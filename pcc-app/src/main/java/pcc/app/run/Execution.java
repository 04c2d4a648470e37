package pcc.app.run;

import java.util.function.Consumer;
import pcc.api.BadInputException;
import pcc.mcmc.sampler.run.Progress;

/**
 * How a fit runs, none of which changes its results.
 *
 * @param threads the most to use; with 1, everything runs on the caller's
 * @param progress told after each iteration of the sampler
 * @param notes told, in a sentence, of each step other than sampling
 * @param warnings told of doubts about the data before sampling, and about the engine after it
 */
public record Execution(
    int threads, Consumer<Progress> progress, Consumer<String> notes, Consumer<String> warnings) {
  /** Runs without telling anyone. */
  public static Execution silent(int threads) {
    return new Execution(threads, progress -> {}, note -> {}, warning -> {});
  }

  /** Returns a number of threads, or refuses it. */
  public static int checkedThreads(int threads) {
    if (threads < 1) {
      throw new BadInputException("the number of threads must be 1 or more, not " + threads);
    }
    return threads;
  }
}
