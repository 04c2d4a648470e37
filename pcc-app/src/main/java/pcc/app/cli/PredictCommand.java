package pcc.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.Fit;
import pcc.app.FitOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description = "Find the paths at new times from a finished run, without refitting.")
final class PredictCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "The run folder of a finished fit.")
  Path run = Path.of("");

  @Option(names = "--every", paramLabel = "STEP", description = "Even times, such as every 10min.")
  @Nullable String every;

  @Option(names = "--at", paramLabel = "FILE", description = "A CSV file with columns id,time.")
  @Nullable Path at;

  @Mixin Destination destination = new Destination();

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    common.refuseChanges("a finished run keeps its model, so fit again to change it");
    if ((every == null) == (at == null)) {
      throw new BadInputException("give either --every STEP, such as --every 10min, or --at FILE");
    }
    Fit fit = common.finished(run);
    try (Console console = common.console()) {
      FitOptions options = common.fitOptions(console, destination.out, destination.force);
      if (every != null) {
        fit.predictEvery(every, options);
      } else if (at != null) {
        fit.predictAt(at, options);
      }
    }
    common.out().println("Paths, ties and distances are in " + destination.out + ".");
  }
}
