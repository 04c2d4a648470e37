package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits in a JVM of their own, which is killed or short of memory. */
class SurvivalTest {
  private static final List<String> EVERY_ITERATION = List.of("-Dpcc.checkpoint.ms=0");

  @TempDir Path folder;

  @Test
  void aFitKilledAtSeveralMomentsResumesToTheSameBytes() throws Exception {
    Path tracks = Walks.write(folder.resolve("tracks.csv"), 3, 15);
    List<Object> fit =
        List.of("fit", tracks, "--set", "sampler={nuts: {warmup: 150, draws: 150, max-depth: 4}}");
    Path whole = folder.resolve("whole");
    Path run = folder.resolve("run");
    Cli.succeed(fit, "--out", whole);

    Path checkpoint = run.resolve("state/state.checkpoint");
    for (int checkpoints : new int[] {1, 60, 120}) {
      Process child =
          Cli.start(EVERY_ITERATION, folder.resolve("log"), fit, "--out", run, "--resume");
      try {
        awaitWrites(child, checkpoint, checkpoints);
        if (checkpoints == 1) {
          assertThat(Cli.refused(fit, "--out", run, "--force")).contains("in use");
        }
      } finally {
        child.destroyForcibly().waitFor();
      }
      assertThat(run.resolve("run.yaml")).doesNotExist();
    }
    assertThat(Cli.refused(fit, "--out", run)).contains("unfinished", "--resume");
    Process writing = Cli.start(List.of(), folder.resolve("log"), fit, "--out", run, "--resume");
    try {
      awaitWrites(writing, run.resolve("paths.csv"), 1);
    } finally {
      writing.destroyForcibly().waitFor();
    }
    assertThat(folder.resolve("log")).content().contains("Resuming from the checkpoint");

    Cli.succeed(fit, "--out", run, "--resume");
    for (String file : List.of("draws.csv", "paths.csv", "path-draws.csv", "network.csv")) {
      assertThat(run.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
    }
    assertThat(checkpoint).doesNotExist();
  }

  /** Returns once a file has been seen to change so many times, or the process has ended. */
  private static void awaitWrites(Process child, Path file, int writes) throws Exception {
    FileTime seen = modified(file);
    for (int count = 0; count < writes && child.isAlive(); Thread.sleep(1)) {
      FileTime now = modified(file);
      count += now.equals(seen) ? 0 : 1;
      seen = now;
    }
  }

  private static FileTime modified(Path file) throws IOException {
    return Files.exists(file) ? Files.getLastModifiedTime(file) : FileTime.fromMillis(0);
  }

  @Test
  void aModelTooLargeForTheHeapIsRefusedWithRemediesBeforeAnyFileIsWritten() throws Exception {
    Path tracks = Walks.write(folder.resolve("tracks.csv"), 3, 1500);
    Path log = folder.resolve("log");
    Path run = folder.resolve("run");
    Process child =
        Cli.start(List.of("-Xmx48m"), log, "fit", tracks, "--set", "chain=scharf", "--out", run);
    assertThat(child.waitFor()).isEqualTo(2);
    assertThat(log)
        .content()
        .hasLineCount(1)
        .contains("memory", "'thin'", "laplace", "kernel order", "-Xmx");
    assertThat(run).doesNotExist();
  }
}
