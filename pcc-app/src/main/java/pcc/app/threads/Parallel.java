package pcc.app.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Shares numbered tasks among threads. Each task writes only to places of its own. */
public final class Parallel {
  private Parallel() {}

  /** Runs every task. Each thread gets its own worker, which may keep state. */
  public static void run(int tasks, int threads, Supplier<IntConsumer> workers) {
    int lanes = Math.min(tasks, Math.max(1, threads));
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int lane = 0; lane < lanes; lane++) {
      int first = lane;
      Runnable share =
          () -> {
            IntConsumer worker = workers.get();
            for (int task = first; task < tasks; task += lanes) {
              worker.accept(task);
            }
          };
      boolean last = lane == lanes - 1;
      running.add(CompletableFuture.runAsync(share, last ? Runnable::run : Parallel::start));
    }
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void start(Runnable work) {
    new Thread(work, "pcc-worker").start();
  }
}
