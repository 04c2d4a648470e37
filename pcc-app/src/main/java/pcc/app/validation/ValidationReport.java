package pcc.app.validation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pcc.app.findings.Findings;
import pcc.app.report.Json;
import pcc.app.report.Measures;
import pcc.app.report.Page;
import pcc.app.report.Report;
import pcc.app.results.Score;
import pcc.app.tracks.Span;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;
import pcc.mcmc.model.Points;

/**
 * The scores of a validation for people: on the terminal, and with each model's radius over time.
 */
record ValidationReport(Holdout holdout, List<Trial> trials) {
  private static final List<String> HEADER =
      List.of("Model", "Error", "95% radius", "Coverage", "Log score");

  String text() {
    int width = trials.stream().mapToInt(trial -> trial.name().length()).max().orElseThrow();
    String layout = "%-" + Math.max(width, HEADER.get(0).length()) + "s  %18s  %18s  %9s  %10s";
    Stream<String> table =
        Stream.concat(Stream.of(HEADER), rows().stream())
            .map(row -> layout.formatted(row.toArray()));
    return Stream.of(Stream.of(subject()), table, fits().stream())
        .flatMap(lines -> lines)
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  private String subject() {
    int count = holdout.hidden().size();
    return "Scored on %s of %s."
        .formatted(
            holdout.exact()
                ? Plural.count(count, "true position")
                : Plural.count(count, "hidden fix"),
            Plural.count(holdout.animals().length, "animal"));
  }

  private List<List<String>> rows() {
    Wording words = new Wording(holdout.seen());
    return trials.stream()
        .map(
            trial -> {
              Score score = trial.overall().score();
              return List.of(
                  trial.name(),
                  words.length(score.error()),
                  words.length(score.radius()),
                  Math.round(100 * score.coverage()) + "%",
                  String.format(Locale.ROOT, "%.2f", trial.overall().logScore()));
            })
        .toList();
  }

  private List<String> fits() {
    return trials.stream()
        .flatMap(trial -> trial.verdict().map(v -> trial.name() + ": " + v.summary()).stream())
        .toList();
  }

  void write(Path folder) {
    Measures measures = new Measures(holdout.seen());
    int[] animals = holdout.animals();
    Json data =
        measures
            .data()
            .with("header", HEADER)
            .with("rows", rows())
            .with("models", trials.stream().map(Trial::name).toList())
            .with(
                "animals",
                Arrays.stream(animals).mapToObj(animal -> animal(animal, measures)).toList());
    Trial best =
        trials.stream()
            .min(Comparator.comparingDouble(trial -> trial.overall().score().error()))
            .orElseThrow();
    List<String> scores = List.of(subject(), "The smallest error is that of " + best.name() + ".");
    boolean doubtful =
        trials.stream()
            .flatMap(trial -> trial.verdict().stream())
            .anyMatch(verdict -> !verdict.isUsable());
    new Page(
            "Validation",
            "Each model was fitted without the positions that it is scored on.",
            Stream.of(new Findings.Section("Fits", fits()), new Findings.Section("Scores", scores))
                .filter(section -> !section.sentences().isEmpty())
                .toList(),
            doubtful,
            data,
            List.of("validation.js"))
        .write(folder.resolve(Report.NAME));
  }

  private Json animal(int animal, Measures measures) {
    Points curve = trials.get(0).curve();
    int[] own = curve.of(animal);
    return new Json()
        .with("animal", animal)
        .with("fixes", measures.times(Span.fixTimes(holdout.seen().fixes(), animal)))
        .with(
            "stretches",
            holdout.stretches().stream()
                .filter(stretch -> stretch.animal() == animal && !holdout.exact())
                .map(
                    stretch ->
                        measures.times(DoubleStream.of(stretch.span().from(), stretch.span().to())))
                .toList())
        .with("t", measures.times(Arrays.stream(own).mapToDouble(k -> curve.time()[k])))
        .with(
            "radii",
            trials.stream()
                .map(
                    trial ->
                        measures.lengths(Arrays.stream(own).mapToDouble(k -> trial.radii()[k])))
                .toList());
  }
}
