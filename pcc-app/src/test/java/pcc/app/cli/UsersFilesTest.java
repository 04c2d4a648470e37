package pcc.app.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Without --force, nothing that pcc did not write is touched. */
class UsersFilesTest {
  @TempDir Path folder;

  private List<Object> command(String name) throws IOException {
    Path tracks = Walks.write(folder.resolve("tracks.csv"), 2, 10);
    return switch (name) {
      case "fit", "validate" -> List.of(name, tracks, Walks.BRIEF.get(0), Walks.BRIEF.get(1));
      case "resume" -> List.of("fit", tracks, "--resume");
      case "simulate" -> List.of(name, Cli.ROOT.resolve("examples/pod/truth.yaml"));
      case "predict" ->
          List.of(
              name,
              Cli.ROOT.resolve("pcc-app/src/test/resources/runs/format-1/random-walk"),
              "--every=1");
      default ->
          List.of(
              name,
              Files.writeString(
                  folder.resolve("study.yaml"),
                  """
                  replicates: 1
                  truth: {simulate: {animals: 1, fixes: 12, gaps: [{animal: a1, share: 0.3}]}}
                  fit: {sampler: laplace}
                  """));
    };
  }

  private static Path mine(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, "format: 1\nmine: true\n");
  }

  @ParameterizedTest
  @CsvSource({
    "fit, state/fit.yaml",
    "fit, state/model-fixes.csv",
    "fit, state/checksums.csv",
    "fit, state/positions.bin",
    "fit, state/state.checkpoint",
    "fit, report.html",
    "resume, state/fit.yaml",
    "resume, state/model-frame.csv",
    "resume, run.yaml",
    "study, summary.csv",
    "study, report.html",
    "predict, paths.csv",
    "simulate, fixes.csv",
    "validate, report.html"
  })
  void aUsersFileWithAnOutputsNameIsKept(String command, String name) throws IOException {
    Path out = folder.resolve("out");
    mine(out.resolve("replicates/notes.yaml"));
    Path file = mine(out.resolve(name));
    Cli.refused(command(command), "--out", out);
    assertThat(file).hasContent("format: 1\nmine: true\n");
  }

  @Test
  void aStartThatLeftNoResultsIsOursToReplaceUntilItIsEdited() throws IOException {
    Path out = folder.resolve("out");
    for (boolean edited : List.of(false, true)) {
      Cli.succeed(command("fit"), "--out", out);
      for (File file : out.toFile().listFiles(File::isFile)) {
        Files.delete(file.toPath());
      }
      Files.delete(out.resolve("state/positions.bin"));
      if (edited) {
        Files.writeString(out.resolve("state/fit.yaml"), "# my note\n", APPEND);
      }
    }
    assertThat(Cli.refused(command("fit"), "--out", out)).contains("--force");
  }

  @Test
  void aStudyReplacesItsOwnSummaryEvenWithoutChecksumsButNotAnEditedOne() throws IOException {
    Path out = folder.resolve("out");
    Cli.succeed(command("study"), "--out", out);
    Files.delete(out.resolve("replicates/.pcc-checksums"));
    Cli.succeed(command("study"), "--out", out);
    Files.writeString(out.resolve("summary.csv"), "my note\n", APPEND);
    assertThat(Cli.refused(command("study"), "--out", out)).contains("summary.csv", "--force");
    Cli.succeed(command("study"), "--out", out, "--force");
    assertThat(out.resolve("summary.csv")).content().doesNotContain("my note");
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @CsvSource({
    "3 7, 3/10 7/10",
    "4, 4/10",
    "1 2 3 4;2 4;3, 1/4 2/4 3/4 4/4 2/4 4/4 3/4",
    "0 1 2;1 2;0 2, 1/3 2/3 3/3 2/3 3/3 1/3 3/3",
    "11 12, 1/2 2/2"
  })
  void repeatedSlurmTasksKeepTheirShares(String submissions, String shards) throws Exception {
    List<String> asked = new ArrayList<>();
    for (String array : submissions.split(";", -1)) {
      List<String> tasks = List.of(array.split(" ", -1));
      for (String task : tasks) {
        String script = Cli.ROOT.resolve("examples/study/slurm.sh").toString();
        ProcessBuilder job = new ProcessBuilder("sh", script, "study.yaml", "my out");
        job.environment()
            .putAll(
                Map.of(
                    "PCC", "echo",
                    "SLURM_ARRAY_TASK_ID", task,
                    "SLURM_ARRAY_TASK_MIN", tasks.get(0),
                    "SLURM_ARRAY_TASK_MAX", tasks.get(tasks.size() - 1),
                    "SLURM_ARRAY_TASK_COUNT", String.valueOf(tasks.size())));
        String line = job.directory(folder.toFile()).start().inputReader().readLine();
        asked.add(line.replaceAll(".*--shard (\\S+).*", "$1"));
      }
    }
    assertThat(String.join(" ", asked)).isEqualTo(shards);
  }
}
