package pcc.app.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.files.CsvOutput;
import pcc.app.files.OutputFolder;
import pcc.app.plugins.Registry;
import pcc.app.report.Report;
import pcc.app.results.Score;
import pcc.app.run.Execution;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Stretch;
import pcc.app.tracks.Tracks;
import pcc.app.words.Names;
import pcc.app.yaml.Trees;

/** Some models and the {@code independent} one, fitted to the same fixes and scored on others. */
public final class Validation {
  private static final List<String> NAMES = List.of("validation.csv", "stretches.csv", Report.NAME);
  private static final List<String> SCORES =
      List.of("fixes", "error", "radius", "coverage", "log_score");
  private static final int DIGITS = 6;

  private final Holdout holdout;
  private final Map<String, Assembly> models = new LinkedHashMap<>();

  /** Assembles every model, so that a fault in the last shows before the first is fitted. */
  public Validation(List<Description> descriptions, Holdout holdout, Registry registry) {
    this.holdout = holdout;
    for (Description description : descriptions) {
      add(description.name(), Assembler.assemble(description, holdout.seen(), registry));
    }
    Assembly baseline =
        Assembler.assemble(descriptions.get(0).independent(), holdout.seen(), registry);
    Assembly namesake = models.get("independent");
    if (namesake == null || Trees.difference(namesake.filled(), baseline.filled()).isPresent()) {
      add("independent", baseline);
    }
  }

  private void add(String name, Assembly assembly) {
    models.put(Names.unique(name, models.keySet()), assembly);
  }

  /** Reads the tracks that some models share, or refuses models that differ in them. */
  public static Tracks sharedTracks(List<Description> descriptions) {
    Tracks tracks = descriptions.get(0).readTracks();
    for (Description other : descriptions.subList(1, descriptions.size())) {
      if (!other.readTracks().hasSameFixes(tracks)) {
        throw other
            .place()
            .refuse(
                "this model's fixes differ from the first model's, so their scores could not be"
                    + " compared; give all the same 'data'");
      }
    }
    return tracks;
  }

  /**
   * Fits and scores every model, writes the results, and returns a table for people.
   *
   * @param executions says how to run the model of each name
   */
  public String run(Path path, boolean force, Function<String, Execution> executions) {
    List<Path> inputs = models.values().stream().flatMap(model -> model.inputs().stream()).toList();
    try (OutputFolder folder = OutputFolder.open(path, NAMES, inputs)) {
      folder.requireUnused(force);
      List<Trial> trials = new ArrayList<>();
      models.forEach(
          (name, model) -> trials.add(Trial.run(name, model, holdout, executions.apply(name))));
      folder.clear();
      writeTables(trials, path);
      ValidationReport report = new ValidationReport(holdout, trials);
      report.write(path);
      return report.text();
    }
  }

  private void writeTables(List<Trial> trials, Path path) {
    CsvOutput.write(
        path.resolve("validation.csv"),
        header("model"),
        csv -> trials.forEach(trial -> scores(csv.text(trial.name()), trial.overall(), trial)));
    CsvOutput.write(
        path.resolve("stretches.csv"),
        header("model", "id", "from", "to"),
        csv -> {
          Clock clock = holdout.seen().clock();
          for (Trial trial : trials) {
            for (Stretch stretch : holdout.stretches()) {
              csv.text(trial.name()).text(holdout.hidden().animals().get(stretch.animal()));
              csv.text(clock.format(stretch.span().from())).text(clock.format(stretch.span().to()));
              scores(csv, trial.over(Holdout.within(stretch, holdout.hidden())), trial);
            }
          }
        });
  }

  private static List<String> header(String... first) {
    return Stream.of(List.of(first), SCORES, List.of("status")).flatMap(List::stream).toList();
  }

  private static void scores(CsvOutput csv, Trial.Scored scored, Trial trial) {
    Score score = scored.score();
    csv.number(score.count()).number(score.error(), DIGITS).number(score.radius(), DIGITS);
    csv.number(score.coverage(), DIGITS)
        .number(scored.logScore(), DIGITS)
        .text(trial.status())
        .endRow();
  }
}
