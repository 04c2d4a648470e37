package pcc.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.app.FitListener;
import pcc.app.FitOptions;
import pcc.app.MovementModel;
import pcc.app.assembly.Assembly;
import pcc.app.cli.Cli;
import pcc.app.cli.Walks;
import pcc.app.files.WholeFile;
import pcc.app.plugins.Registry;
import pcc.app.yaml.YamlWriter;

/** A state file that is cut short is refused, or else changes nothing. */
class DamagedStateTest {
  private static final Path RELEASED = Cli.ROOT.resolve("pcc-app/src/test/resources/runs/format-1");
  private static final Registry REGISTRY = Registry.load(List.of());

  @TempDir Path folder;

  private Path copy(Path run) throws IOException {
    Path copy = folder.resolve("copy");
    try (Stream<Path> files = Files.walk(run)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(run.relativize(file).toString()));
      }
    }
    return copy;
  }

  /** Fits dated lon/lat fixes in a time zone, with a table of ties. */
  private Path fit() throws IOException {
    Path tracks =
        Walks.write(
            folder.resolve("tracks.csv"),
            2,
            6,
            "time,lon,lat",
            (t, x, y) -> "2020-03-1%d 12:00,%s,%s".formatted((int) t, 10 + x / 1e4, 60 + y / 1e4));
    Path ties =
        Files.writeString(
            folder.resolve("ties.csv"),
            "time,id1,id2,weight\n2020-03-10,A,B,0.125\n2020-03-14,A,B,0.875\n");
    Files.setLastModifiedTime(ties, FileTime.fromMillis(0));
    Path run = folder.resolve("run");
    Cli.succeed(
        List.of("fit", tracks, "--out", run, "--set", "network.file=" + ties),
        List.of("--set", "data.time-zone=Europe/Oslo", "--set", "predict.every=1d"),
        List.of("--set", "sampler={nuts: {warmup: 10, draws: 4, max-depth: 3}}"));
    return run;
  }

  /** Returns all that a prediction rests on. */
  private static String opened(Path run) {
    Fitted fitted = new RunFolder(run).open(REGISTRY, 1);
    Assembly assembly = fitted.assembly();
    StringWriter text = new StringWriter();
    try {
      assembly.tracks().writeFixes(text);
      for (Path table : assembly.tables()) {
        text.write(Files.readString(table));
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    if (assembly.tracks().clock().isDated()) {
      text.write(" " + assembly.tracks().clock().time("2020-03-12 06:00"));
    }
    return text
        + YamlWriter.write(assembly.filled())
        + Arrays.deepToString(fitted.draws().orElseThrow().positions());
  }

  /** Cuts each file around the end of each line, at its last 20 bytes, and at every few bytes. */
  private static void cutEach(Path state, int stride, Supplier<String> opened) throws IOException {
    String whole = opened.get();
    List<Path> files;
    try (Stream<Path> listed = Files.list(state)) {
      files = listed.toList();
    }
    assertThat(files).hasSizeGreaterThan(3);
    for (Path file : files) {
      byte[] bytes = Files.readAllBytes(file);
      for (int length = 0; length < bytes.length; length++) {
        if (length % stride == 0
            || length >= bytes.length - 20
            || bytes[length] == '\n'
            || bytes[length - 1] == '\n') {
          Files.write(file, Arrays.copyOf(bytes, length));
          assertThat(outcome(opened)).as("%s cut to %s", file, length).isIn(whole, "refused");
        }
      }
      Files.delete(file);
      assertThat(outcome(opened)).as("%s deleted", file).isEqualTo("refused");
      Files.write(file, bytes);
    }
  }

  private static String outcome(Supplier<String> opened) {
    try {
      return opened.get();
    } catch (BadInputException e) {
      return "refused";
    }
  }

  private void cut(String kind, int stride) throws IOException {
    Path run = kind.endsWith("checksums") ? fit() : copy(RELEASED.resolve(kind));
    if (kind.equals("without checksums")) {
      Path fit = run.resolve("state/fit.yaml");
      Files.writeString(fit, Files.readString(fit).replace("checksums: checksums.csv\n", ""));
      Files.delete(run.resolve("state/checksums.csv"));
    }
    cutEach(run.resolve("state"), stride, () -> opened(run));
  }

  @ParameterizedTest
  @ValueSource(strings = {"with checksums", "without checksums", "latent-space"})
  void aCutIsRefusedOrHarmless(String kind) throws IOException {
    cut(kind, 500);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"with checksums", "without checksums", "latent-space", "random-walk"})
  void aCutAtAnyLengthIsRefusedOrHarmless(String kind) throws IOException {
    cut(kind, 1);
  }

  @Test
  void oneChangedDigitIsRefusedByNameAndForceStartsAgain() throws IOException {
    Path run = fit();
    Path table = run.resolve("state/table-1.csv");
    Files.writeString(table, Files.readString(table).replace("0.875", "0.375"));
    assertThat(Cli.refused("predict", run, "--every", "1d", "--out", folder.resolve("out")))
        .contains("table-1.csv is damaged");
    Cli.succeed(
        "fit", folder.resolve("tracks.csv"), "--set=sampler=laplace", "--out", run, "--force");
    Cli.succeed("predict", run, "--every", "1d", "--out", folder.resolve("out"));
  }

  @Test
  void aFitStopsForAStrangersFileAndThenResumesOnlyFromAWholeCheckpoint() throws IOException {
    Path tracks = Walks.write(folder.resolve("tracks.csv"), 1, 8);
    Path run = folder.resolve("run");
    Path stranger = run.resolve("paths.csv");
    MovementModel model =
        MovementModel.read(tracks).with("sampler={nuts: {chains: 1, warmup: 5, draws: 4}}");
    FitListener meddler =
        new FitListener() {
          @Override
          public void progress(String stage, long done, long expected) {
            WholeFile.write(stranger, "mine");
          }
        };
    FitOptions options = FitOptions.defaults().withFolder(run).resuming();
    assertThatThrownBy(() -> model.fit(options.withListener(meddler)))
        .hasMessageContaining("paths.csv, which this fit did not write");
    assertThatThrownBy(() -> model.fit(options)).hasMessageContaining("did not write");
    assertThat(stranger).hasContent("mine");
    Files.delete(stranger);

    Path checkpoint = run.resolve("state/state.checkpoint");
    byte[] bytes = Files.readAllBytes(checkpoint);
    for (int length = bytes.length - 1; length >= 0; length -= 1 + (bytes.length - length) / 2) {
      Files.write(checkpoint, Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> model.fit(options)).hasMessageContaining("cannot resume");
    }
    Files.write(checkpoint, bytes);
    assertThat(model.fit(options).draws("noise.variance"))
        .isDeepEqualTo(model.fit().draws("noise.variance"));
  }
}
