package pcc.app.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import pcc.app.FitListener;
import pcc.app.words.Quotes;

/** Progress and warnings on standard error: a bar on a terminal, and otherwise occasional lines. */
final class Console implements FitListener, AutoCloseable {
  private static final int WIDTH = 79;
  private static final Duration FIRST_LINE = Duration.ofSeconds(5);
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);

  private final PrintWriter err;
  private boolean quiet;

  private final boolean showsBar;

  private final long opened = System.nanoTime();
  private long nextLine = FIRST_LINE.toNanos();
  private @Nullable ProgressBar bar;
  private String stage = "";
  private long stageStarted;
  private long doneAtStageStart;

  Console(PrintWriter err, boolean quiet, boolean logging) {
    this.err = err;
    this.quiet = quiet;
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    this.showsBar = Boolean.getBoolean("pcc.terminal") && !logging;
  }

  @Override
  public synchronized void warning(String message) {
    close();
    err.println("Warning: " + Quotes.printable(message));
  }

  @Override
  public synchronized void note(String message) {
    close();
    if (!quiet) {
      err.println(Quotes.printable(message));
    }
  }

  /** Gives a note, and shows no progress after it. */
  synchronized void last(String message) {
    note(message);
    quiet = true;
  }

  @Override
  public synchronized void progress(String newStage, long done, long expected) {
    if (quiet) {
      return;
    }
    long now = System.nanoTime() - opened;
    if (!newStage.equals(stage)) {
      stage = newStage;
      stageStarted = now;
      doneAtStageStart = done;
    }
    if (showsBar) {
      bar().maxHint(expected).stepTo(done).setExtraMessage(stage + timeLeft(now, done, expected));
    } else if (now >= nextLine) {
      nextLine =
          now + Math.min(LONGEST_SILENCE.toNanos(), Math.max(2 * FIRST_LINE.toNanos(), now / 3));
      err.println(stage + ": " + done + " of " + expected + timeLeft(now, done, expected));
    }
  }

  /**
   * Stages differ in speed, and a resumed fit starts part done, so only this stage's pace counts.
   */
  private String timeLeft(long now, long done, long expected) {
    double elapsed = (now - stageStarted) / 1e9;
    if (done <= doneAtStageStart || elapsed < 1) {
      return "";
    }
    double seconds =
        Math.max(1, elapsed * (double) (expected - done) / (double) (done - doneAtStageStart));
    if (seconds < 100) {
      return String.format(Locale.ROOT, ", about %.0f s left", seconds);
    }
    return seconds < 6000
        ? String.format(Locale.ROOT, ", about %.0f min left", seconds / 60)
        : String.format(Locale.ROOT, ", about %.1f h left", seconds / 3600);
  }

  private ProgressBar bar() {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setStyle(ProgressBarStyle.ASCII)
              .hideEta()
              .continuousUpdate()
              .setUpdateIntervalMillis(250)
              .setConsumer(new DelegatingProgressBarConsumer(this::redraw, WIDTH))
              .build();
    }
    return bar;
  }

  private void redraw(String line) {
    err.print("\r" + line);
    err.flush();
  }

  /** Wipes the bar, if there is one. */
  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      redraw(" ".repeat(WIDTH) + "\r");
    }
  }
}
