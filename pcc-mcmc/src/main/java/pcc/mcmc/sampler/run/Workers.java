package pcc.mcmc.sampler.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The threads that Markov chains run on. The first failure stops them all, and is thrown as is. */
final class Workers implements AutoCloseable {
  private final List<MarkovChainRun> runs;
  private final @Nullable ExecutorService pool;
  private final Thread caller = Thread.currentThread();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Workers(int threads, List<MarkovChainRun> runs) {
    this.runs = runs;
    int size = Math.min(threads, runs.size());
    pool = size > 1 ? Executors.newFixedThreadPool(size) : null;
  }

  /** Repeats a step on each Markov chain for as long as it needs one, and waits for them all. */
  void repeat(Predicate<MarkovChainRun> needed, Consumer<MarkovChainRun> step) {
    forEach(
        run -> {
          while (failure.get() == null && needed.test(run)) {
            if (caller.isInterrupted()) {
              throw new CancellationException("sampling was interrupted");
            }
            step.accept(run);
          }
        });
  }

  /** Does a task on each Markov chain, and waits for them all. */
  void forEach(Consumer<MarkovChainRun> task) {
    ExecutorService threads = pool;
    if (threads == null) {
      runs.forEach(task);
      return;
    }
    List<CompletableFuture<?>> tasks =
        runs.stream()
            .<CompletableFuture<?>>map(
                run -> CompletableFuture.runAsync(() -> attempt(task, run), threads))
            .toList();
    awaitAll(tasks);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** If interrupted, stops the Markov chains and still waits for their present steps. */
  private void awaitAll(List<CompletableFuture<?>> tasks) {
    CompletableFuture<Void> all =
        CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new));
    try {
      all.get();
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException("sampling was interrupted"));
      all.join();
      caller.interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  private void attempt(Consumer<MarkovChainRun> task, MarkovChainRun run) {
    try {
      task.accept(run);
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
