package pcc.app.log;

import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs the start and the duration of a stage of work, at the level that {@code --verbose} shows.
 */
public final class Stage {
  private Stage() {}

  /** Does a stage, whose name is such as "Reading the tracks", and returns its result. */
  public static <T> T get(String name, Supplier<T> work) {
    Logger log = LoggerFactory.getLogger(Stage.class);
    log.debug("{}", name);
    long started = System.nanoTime();
    T result = work.get();
    log.debug("{} took {} s", name, Math.rint((System.nanoTime() - started) / 1e6) / 1000);
    return result;
  }

  /** Does a stage that has no result. */
  public static void run(String name, Runnable work) {
    get(
        name,
        () -> {
          work.run();
          return name;
        });
  }
}
