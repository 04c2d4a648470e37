package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Cli.succeed("--help")).contains("fit", "check", "loglik", "predict", "plugins");
    assertThat(Cli.succeed("fit", "--help")).contains("--resume", "--set", "--debug");
    assertThat(Cli.succeed("--version")).startsWith("pcc ");
  }

  @Test
  void aWrongCommandOrOptionIsBadInput() {
    assertThat(Cli.run().status()).isEqualTo(2);
    assertThat(Cli.refused("fti")).contains("Did you mean 'fit'?");
    assertThat(Cli.refused("fit", "a.csv", "--resum")).contains("Did you mean '--resume'?");
    assertThat(Cli.refused("fit", "a.csv", "--threads", 0)).contains("1 or more");
    assertThat(Cli.refused("fit", "a.yaml", "b.csv")).contains("give it alone");
    assertThat(Cli.refused("predict", folder, "--out", folder)).contains("--every", "--at");
    assertThat(Cli.refused("plugins", "inertail")).contains("Did you mean 'inertial'?");
  }

  @Test
  void onlyDebugShowsAStackTrace() {
    Path absent = folder.resolve("absent.yaml");
    assertThat(Cli.refused("check", absent)).contains("no such file");
    assertThat(Cli.run("check", absent, "--debug").err()).contains("\tat pcc.");
  }

  @Test
  void runningOutOfMemoryInAnyThreadGetsRemediesAndOtherFaultsAreOurs() {
    StringWriter err = new StringWriter();
    FailureReport failures = new FailureReport(new PrintWriter(err), false);
    assertThat(failures.report(new CompletionException(new OutOfMemoryError()))).isEqualTo(2);
    assertThat(err.toString()).contains("'thin'", "-Xmx");
    assertThat(failures.report(new IllegalStateException())).isEqualTo(1);
  }

  @Test
  void pluginsDescribesEveryKindThatHasTheName() {
    assertThat(Cli.succeed("plugins", "gaussian"))
        .contains("gaussian: kernel (smoother)", "gaussian: error model", "median 0.003 T, sd 2");
  }

  @Test
  void outputIsUtf8() throws IOException {
    Path tracks = Files.writeString(folder.resolve("t.csv"), "id,time,x,y\nÁsa,2,3,4\nÁsa,1,5,6\n");
    assertThat(Cli.succeed("check", tracks, "--fixes").lines())
        .containsExactly("id,time,x,y", "Ása,1,5,6", "Ása,2,3,4");
  }
}
