package pcc.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.assembly.Description;
import pcc.app.assembly.ModelSource;
import pcc.app.report.Report;
import pcc.app.run.Execution;
import pcc.app.tracks.Tracks;
import pcc.app.validation.Holdout;
import pcc.app.validation.Validation;
import pcc.app.words.Quotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Hide stretches of track, refit, and score each model beside 'independent'.")
final class ValidateCommand implements Runnable {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "YAML model files with the same data, or track files to fit with the defaults.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--hide",
      paramLabel = "ID,FROM,TO",
      description =
          "An animal's fixes from one time up to another. May be repeated. Default: a tenth of each"
              + " animal's track, in turn.")
  List<String> hidden = new ArrayList<>();

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "Hide nothing, and score on the true positions in this track file.")
  @Nullable Path truth;

  @Mixin Destination destination = new Destination();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    if (truth != null && !hidden.isEmpty()) {
      throw new BadInputException(
          "give --hide to score on fixes, or --truth to score on true positions, not both");
    }
    int threads = common.threads();
    List<Description> models =
        files.stream().anyMatch(ModelSource::isModelFile)
            ? files.stream().map(file -> common.description(List.of(file))).toList()
            : List.of(common.description(files));
    Tracks tracks = Validation.sharedTracks(models);
    Holdout holdout =
        truth == null
            ? Holdout.hiding(tracks, hidden)
            : Holdout.against(tracks, Description.ofFiles(List.of(truth)).readTracks());
    Validation validation = new Validation(models, holdout, common.registry());
    String table;
    try (Console console = common.console()) {
      Set<String> warned = new HashSet<>();
      table =
          validation.run(
              destination.out,
              destination.force,
              name ->
                  new Execution(
                      threads,
                      now ->
                          console.progress(
                              name + ": " + now.phase().label(), now.done(), now.expected()),
                      console::note,
                      warning -> {
                        if (warned.add(warning)) {
                          console.warning(warning);
                        }
                      }));
    }
    common.out().print(Quotes.printable(table));
    common.out().println(Report.whereToLook(destination.out));
  }
}
