package pcc.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.Fit;
import pcc.app.FitOptions;
import pcc.app.MovementModel;
import pcc.app.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Fit a model, predict the paths, and write a run folder.")
final class FitCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", arity = "1..*", description = CommonOptions.MODEL)
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run folder. Default: the model file's name with -run, in this folder.")
  @Nullable Path out;

  @Option(names = "--resume", description = "Go on from the run folder's checkpoint.")
  boolean resume;

  @Option(names = "--force", description = CommonOptions.FORCE)
  boolean force;

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    if (resume && force) {
      throw new BadInputException("--resume keeps a fit and --force discards it; give only one");
    }
    MovementModel model = common.model(files);
    Path folder = out == null ? Path.of(model.name() + "-run") : out;
    Fit fit = fit(model, folder);
    common.out().print(fit.summary());
    common.out().println(Report.whereToLook(folder));
  }

  private Fit fit(MovementModel model, Path folder) {
    try (Console console = common.console()) {
      FitOptions options = common.fitOptions(console, folder, force);
      Thread onInterrupt =
          new Thread(() -> console.last("Stopped. To go on, run the command with --resume."));
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      try {
        return model.fit(resume ? options.resuming() : options);
      } finally {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      }
    }
  }
}
