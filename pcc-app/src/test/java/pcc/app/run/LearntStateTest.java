package pcc.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.app.cli.Cli;
import pcc.app.cli.Walks;
import pcc.app.yaml.Trees;
import pcc.app.yaml.YamlReader;

class LearntStateTest {
  @TempDir Path folder;

  @Test
  void aHerdRunKeepsWhatItLearntForPredictingAndResuming() throws IOException {
    Path tracks = Walks.write(folder.resolve("tracks.csv"), 2, 14);
    Path run = folder.resolve("run");
    List<Object> fit =
        List.of("fit", tracks, "--chain=herd", "--set=sampler.draws=20", "--out", run);
    String summary = Cli.succeed(fit, "--set=predict.every=2");
    assertThat(Trees.leaves(YamlReader.read(run.resolve("run.yaml")))).containsKey("caveats.1");
    assertThat(Cli.succeed(fit, "--set=predict.every=2", "--resume")).isEqualTo(summary);

    Path out = folder.resolve("out");
    Cli.succeed("predict", run, "--every=2", "--out", out);
    for (String file : List.of("paths.csv", "network.csv")) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(run.resolve(file));
    }

    Files.delete(run.resolve("run.yaml"));
    assertThat(Cli.run(fit, "--set=predict.every=2", "--resume").err()).doesNotContain("relimin");
    assertThat(out.resolve("paths.csv")).hasSameBinaryContentAs(run.resolve("paths.csv"));

    Path learnt = run.resolve("state/learnt.bin");
    byte[] bytes = Files.readAllBytes(learnt);
    Files.write(learnt, Arrays.copyOf(bytes, bytes.length - 8));
    assertThat(Cli.refused("predict", run, "--every=2", "--out", out, "--force"))
        .contains("learnt.bin is damaged");
  }
}
