package pcc.app.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.app.results.Scene;

class PosteriorPackageTest {
  private static final String SCRIPT =
      """
      if (!requireNamespace("posterior", quietly = TRUE)) quit(status = 77)
      draws <- posterior::as_draws_df(read.csv("draws.csv", check.names = FALSE))
      theirs <- posterior::summarise_draws(draws, "median", "rhat", "ess_bulk", "ess_tail")
      ours <- read.csv("parameters.csv")
      columns <- c("median", "rhat", "ess_bulk", "ess_tail")
      ratios <- sapply(columns, function(name) as.numeric(theirs[[name]]) / ours[[name]])
      cat(posterior::nchains(draws), theirs$variable, max(abs(ratios - 1)) < 1e-5)
      """;

  @Test
  void rReadsTheDrawsAndAgreesWithTheDiagnostics(@TempDir Path folder) throws Exception {
    Scene scene = new Scene(Scene.march(List.of("a"), 0)).estimated();
    ResultFiles.write(scene.results(scene.wanderingDraws(301, false), 1), folder);
    Process r = startR(folder);
    try (var input = r.getOutputStream()) {
      input.write(SCRIPT.getBytes(UTF_8));
    }
    String output = new String(r.getInputStream().readAllBytes(), UTF_8);
    assumeTrue(r.waitFor() != 77, "R has no package 'posterior'");
    assertThat(output).endsWith("2 noise.variance error.variance TRUE");
  }

  private static Process startR(Path folder) {
    try {
      return new ProcessBuilder("Rscript", "-")
          .directory(folder.toFile())
          .redirectErrorStream(true)
          .start();
    } catch (IOException e) {
      return abort("Rscript is not on the PATH");
    }
  }
}
