package pcc.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pcc.app.study.Shard;
import pcc.app.study.Study;
import pcc.app.study.StudyFile;
import pcc.app.words.Quotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Run a grid of simulations and fits. A rerun does only what is missing.")
final class StudyCommand implements Runnable {
  @Parameters(paramLabel = "STUDY", description = "A YAML study file.")
  Path file = Path.of("");

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Run only the Kth of N shares. The last to finish writes the summary.")
  @Nullable String shard;

  @Mixin Destination destination = new Destination();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    Shard share = shard == null ? Shard.WHOLE : Shard.parse(shard);
    Study study =
        new Study(StudyFile.read(file, common.assignments()), common.registry(), destination.out);
    String findings;
    try (Console console = common.console()) {
      findings =
          study.run(
              share,
              common.threads(),
              destination.force,
              (done, all) -> console.progress("Replicates", done, all));
    }
    common.out().print(Quotes.printable(findings));
  }
}
