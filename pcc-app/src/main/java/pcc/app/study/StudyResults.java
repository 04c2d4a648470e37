package pcc.app.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.app.files.CsvOutput;
import pcc.app.findings.Findings;
import pcc.app.report.Page;
import pcc.app.report.Report;
import pcc.app.study.Experiment.Outcomes;
import pcc.app.words.Plural;

/** The tables and the report of a finished study. docs/studies.md describes them. */
final class StudyResults {
  static final List<String> NAMES = List.of("summary.csv", "replicates.csv", Report.NAME);

  private static final int DIGITS = 6;

  private final List<String> varied;
  private final Experiment experiment;
  private final Map<Cell, Map<Integer, Replicate.Outcome>> outcomes = new LinkedHashMap<>();

  StudyResults(List<String> varied, Experiment experiment, List<Replicate> replicates) {
    this.varied = varied;
    this.experiment = experiment;
    replicates.forEach(
        one ->
            outcomes
                .computeIfAbsent(one.cell(), cell -> new TreeMap<>())
                .put(one.number(), one.read()));
  }

  /** Writes them, and returns the findings as lines. */
  String write(Path folder) {
    List<Outcomes> cells =
        outcomes.entrySet().stream()
            .map(entry -> gather(entry.getKey(), entry.getValue().values()))
            .toList();
    Experiment.Summary summary = experiment.summarise(cells);
    List<String> columns =
        joined(varied, summary.columns(), List.of("replicates", "unconverged", "failed"));
    List<List<Object>> rows = new ArrayList<>();
    for (int c = 0; c < cells.size(); c++) {
      Outcomes cell = cells.get(c);
      List<Object> counts = List.of(cell.replicates().size(), cell.unconverged(), cell.failed());
      summary.rows().get(c).forEach(row -> rows.add(joined(cell.cell().values(), row, counts)));
    }
    table(folder.resolve("summary.csv"), columns, rows);
    writeReplicates(folder, cells);

    int failed = cells.stream().mapToInt(Outcomes::failed).sum();
    int unconverged = cells.stream().mapToInt(Outcomes::unconverged).sum();
    List<String> cautions =
        List.of(
            Plural.count(unconverged, "fit")
                + " did not converge (R-hat above 1.05, or an effective sample size below 100). All"
                + " are included.",
            Plural.count(failed, "replicate")
                + " failed"
                + (failed == 0 ? "." : "; replicates.csv says why."));
    new Page(
            "Study: " + experiment.name(),
            Plural.count(cells.size(), "cell") + " of simulations and fits.",
            List.of(
                new Findings.Section("Fits", cautions),
                new Findings.Section("Findings", summary.findings())),
            failed > 0,
            summary.data().with("varied", varied).with("columns", columns).with("rows", rows),
            List.of("study/" + experiment.name() + ".js", "study/table.js"))
        .write(folder.resolve(Report.NAME));
    return Stream.concat(summary.findings().stream(), cautions.stream())
            .map(line -> line + "\n")
            .collect(Collectors.joining())
        + Report.whereToLook(folder)
        + "\n";
  }

  private static Outcomes gather(Cell cell, Collection<Replicate.Outcome> all) {
    List<Map<String, Double>> measured =
        all.stream()
            .filter(one -> one.failure().isEmpty())
            .map(Replicate.Outcome::measured)
            .toList();
    return new Outcomes(cell, measured, all.size() - measured.size());
  }

  private void writeReplicates(Path folder, List<Outcomes> cells) {
    List<String> names =
        cells.stream()
            .flatMap(cell -> cell.replicates().stream())
            .flatMap(one -> one.keySet().stream())
            .distinct()
            .toList();
    List<List<Object>> rows = new ArrayList<>();
    outcomes.forEach(
        (cell, all) ->
            all.forEach(
                (number, one) -> {
                  List<Object> row =
                      joined(
                          cell.values(),
                          List.of(number),
                          names.stream()
                              .map(name -> one.measured().getOrDefault(name, Double.NaN))
                              .toList());
                  row.add(one.failure().orElse(""));
                  rows.add(row);
                }));
    table(
        folder.resolve("replicates.csv"),
        joined(joined(varied, List.of("replicate"), names), List.of("failure"), List.of()),
        rows);
  }

  private static <T> List<T> joined(
      List<? extends T> first, List<? extends T> second, List<? extends T> third) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    all.addAll(third);
    return all;
  }

  private static void table(Path file, List<String> columns, List<List<Object>> rows) {
    CsvOutput.write(
        file,
        columns,
        csv -> {
          for (List<Object> row : rows) {
            for (Object cell : row) {
              if (cell instanceof Number number) {
                csv.number(number.doubleValue(), DIGITS);
              } else {
                csv.text(cell.toString());
              }
            }
            csv.endRow();
          }
        });
  }
}
