package pcc.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.app.files.OutputFolder;
import pcc.app.yaml.Node;
import pcc.app.yaml.Trees;
import pcc.app.yaml.YamlReader;
import pcc.app.yaml.YamlWriter;

class RunFolderTest {
  @TempDir Path folder;
  private Path tracks;
  private Path run;

  @BeforeEach
  void writeTracks() throws IOException {
    tracks = Walks.write(folder.resolve("tracks.csv"), 2, 10);
    run = folder.resolve("run");
  }

  private Object[] fit(Object... options) {
    return new Object[] {"fit", tracks, Walks.BRIEF, "--out", run, List.of(options)};
  }

  @Test
  void oneAnimalFitsAndAShortFitSaysThatItHasNotConverged() throws IOException {
    assertThat(Cli.succeed(fit("--set", "data.animals=[B]")))
        .contains("10 fixes of 1 animal ", "has not converged");
    assertThat(Cli.rows(run.resolve("parameters.csv")))
        .extracting(row -> row.get("name"))
        .containsExactlyInAnyOrder(
            "noise.variance", "inertial.range", "brownian.initial-variance", "error.variance");
    assertThat(Cli.rows(run.resolve("paths.csv"))).hasSize(5);
    assertThat(run.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void theRecordHoldsAModelFileThatGivesTheSameDraws() throws Exception {
    Cli.succeed(fit("--seed", 7));
    Node.Mapping record = YamlReader.read(run.resolve("run.yaml")).mapping("run");
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(tracks));
    assertThat(Trees.leaves(record))
        .containsEntry("format", "1")
        .containsEntry("seed", "7")
        .containsEntry("data.files.1.sha256", HexFormat.of().formatHex(digest))
        .containsEntry("model.network.random-walk.steps", "40")
        .containsEntry("model.chain.2.inertial.range.prior", "log-normal")
        .containsKeys(
            "versions.pcc", "timings.total-seconds", "diagnostics.monitored.tie A–B.rhat");

    Path model = folder.resolve("again.yaml");
    Files.writeString(model, YamlWriter.write(record.require("model", "run")));
    Cli.succeed("fit", model, "--out", folder.resolve("again"));
    assertThat(folder.resolve("again/draws.csv")).hasSameBinaryContentAs(run.resolve("draws.csv"));
  }

  @Test
  void resultsAreReplacedOnlyByForceAndOtherFilesNever() throws IOException {
    Files.createDirectories(run.resolve("state"));
    Path notes = Files.writeString(run.resolve("state/notes.txt"), "mine");
    Cli.succeed(fit());
    String draws = Files.readString(run.resolve("draws.csv"));
    assertThat(Cli.refused(fit("--seed", 2))).contains("--force");
    assertThat(Cli.refused(fit("--force", "--set", "chain=nothing"))).contains("nothing");
    assertThat(Cli.run(fit("--resume")).err()).contains("finished already");
    assertThat(run.resolve("draws.csv")).hasContent(draws);

    Cli.succeed(fit("--seed", 2, "--force"));
    assertThat(Files.readString(run.resolve("draws.csv"))).isNotEqualTo(draws);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void anInputIsNotOverwrittenEvenByForce() throws IOException {
    Path input = Files.copy(tracks, folder.resolve("paths.csv"));
    assertThat(Cli.refused("fit", input, "--out", folder, "--force")).contains("is an input");
    assertThat(input).hasSameBinaryContentAs(tracks);
  }

  @Test
  void aFolderThatCannotBeUsedIsRefusedBeforeSampling() {
    assertThat(Cli.refused("fit", tracks, "--out", tracks.resolve("run"))).contains("cannot write");
    try (OutputFolder held = OutputFolder.open(run, List.of(), List.of())) {
      assertThat(Cli.refused(fit("--force"))).contains("in use");
      assertThatThrownBy(() -> held.requireSpace(1e18)).hasMessageContaining("make room");
    }
  }

  @Test
  void resumeStartsAnEmptyFolderAndNamesWhatHasChangedInAUsedOne() throws IOException {
    Cli.succeed(fit("--resume"));
    assertThat(Cli.refused(fit("--resume", "--seed", 2))).contains("seed was 1 and is now 2");
    assertThat(Cli.refused(fit("--resume", "--set", "inertial.smoothness=0")))
        .contains("model has changed", "smoothness was 1 and is now 0");
    Files.writeString(tracks, "A,20,0,0\n", APPEND);
    assertThat(Cli.refused(fit("--resume"))).contains("data has changed");
  }

  @Test
  void predictNeedsNothingButTheFolderAndRepeatsTheFitsPaths() throws IOException {
    Path ties =
        Files.writeString(
            folder.resolve("ties.csv"), "time,id1,id2,weight\n0,A,B,0.1\n9,A,B,0.8\n");
    Cli.succeed(fit("--set", "network.file=" + ties));
    Files.writeString(ties, "10,A,B,0.5\n", APPEND);
    assertThat(Cli.refused(fit("--set", "network.file=" + ties, "--resume")))
        .contains("ties.csv has changed");
    Files.delete(ties);
    Files.delete(tracks);
    Path moved = Files.move(run, folder.resolve("moved"));

    Path out = folder.resolve("out");
    Cli.succeed("predict", moved, "--every", 2, "--out", out);
    for (String file : List.of("paths.csv", "path-draws.csv", "network.csv")) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(moved.resolve(file));
    }
    Path times = Files.writeString(folder.resolve("times.csv"), "id,time\nB,30\n");
    assertThat(Cli.refused("predict", moved, "--at", times, "--out", out)).contains("--force");
    Cli.succeed("predict", moved, "--at", times, "--out", out, "--force");
    assertThat(Cli.column(out.resolve("paths.csv"), "time")).containsExactly(30);
    assertThat(Cli.refused("predict", moved, "--every", 1, "--out", moved, "--force"))
        .contains("is a run folder");
  }

  @Test
  void aDamagedUnfinishedOrNewerRunIsRefused() throws IOException {
    Cli.succeed(fit());
    Object[] predict = {"predict", run, "--every", 1, "--out", folder.resolve("out")};
    byte[] positions = Files.readAllBytes(run.resolve("state/positions.bin"));
    positions[100] ^= 1;
    Files.write(run.resolve("state/positions.bin"), positions);
    assertThat(Cli.refused(predict)).contains("is damaged");

    Files.writeString(run.resolve("run.yaml"), "format: 2\n");
    assertThat(Cli.refused(predict)).contains("format 2", "newer pcc");
    assertThat(Cli.refused(fit("--force"))).contains("format 2", "newer pcc");

    Files.delete(run.resolve("run.yaml"));
    assertThat(Cli.refused(predict)).contains("unfinished", "--resume");
  }

  @Test
  void animalsThatNeverOverlapArePredictedOverTheirOwnTimes() throws IOException {
    Files.writeString(tracks, "C,1000,0,0\nC,1004,50,80\nD,5000,9,9\n", APPEND);
    Cli.succeed(fit());
    assertThat(Cli.rows(run.resolve("paths.csv")))
        .extracting(row -> row.get("id") + row.get("time"))
        .containsExactly(
            "A0", "A2", "A4", "A6", "A8", "B0", "B2", "B4", "B6", "B8", "C1000", "C1002", "C1004",
            "D5000");
  }

  @Test
  void anAssumedCodePageOfATableOrOfTimesIsAWarning() throws IOException {
    Path ties =
        Files.writeString(
            folder.resolve("ties.csv"), "time,id1,id2,weight,note\n0,A,B,0.5,été\n", ISO_8859_1);
    assertThat(Cli.run(fit("--set", "network.file=" + ties)).err())
        .contains("ties.csv: The file is not UTF-8");
    assertThat(run.resolve("report.html")).content().contains("ties.csv: The file is not UTF-8");
    Path times =
        Files.writeString(folder.resolve("times.csv"), "id,time,note\nB,3,été\n", ISO_8859_1);
    assertThat(Cli.run("predict", run, "--at", times, "--out", folder.resolve("out")).err())
        .contains("times.csv: The file is not UTF-8")
        .doesNotContain("table-1");
  }
}
