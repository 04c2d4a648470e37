package pcc.app;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcc.app.run.Execution;
import pcc.app.run.RunFolder.Earlier;
import pcc.mcmc.sampler.run.Progress;

/** Where and how a fit runs. None of this changes its draws. Immutable. */
public final class FitOptions {
  private final int threads;
  private final @Nullable Path folder;
  private final Earlier earlier;
  private final FitListener listener;

  private FitOptions(int threads, @Nullable Path folder, Earlier earlier, FitListener listener) {
    this.threads = threads;
    this.folder = folder;
    this.earlier = earlier;
    this.listener = listener;
  }

  /** Runs on all cores, silently, and writes no file. */
  public static FitOptions defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new FitOptions(cores, null, Earlier.REFUSE, FitListener.NONE);
  }

  /** Uses at most this many threads. */
  public FitOptions withThreads(int threads) {
    return new FitOptions(Execution.checkedThreads(threads), folder, earlier, listener);
  }

  /** Writes the results to a folder, which must hold none yet. */
  public FitOptions withFolder(Path folder) {
    return new FitOptions(threads, folder, earlier, listener);
  }

  /** Replaces any results in the folder, as {@code --force} does. It undoes {@link #resuming}. */
  public FitOptions replacing() {
    return new FitOptions(threads, folder, Earlier.REPLACE, listener);
  }

  /**
   * Goes on from the folder's checkpoint, as {@code --resume} does. It undoes {@link #replacing}.
   */
  public FitOptions resuming() {
    return new FitOptions(threads, folder, Earlier.RESUME, listener);
  }

  /** Reports progress and warnings to a listener. */
  public FitOptions withListener(FitListener listener) {
    return new FitOptions(threads, folder, earlier, listener);
  }

  Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  Earlier earlier() {
    return earlier;
  }

  FitListener listener() {
    return listener;
  }

  Execution execution() {
    return new Execution(threads, this::report, listener::note, listener::warning);
  }

  private void report(Progress progress) {
    listener.progress(progress.phase().label(), progress.done(), progress.expected());
  }
}
