package pcc.app.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.app.files.CsvOutput;
import pcc.app.files.OutputFolder;
import pcc.app.files.WholeFile;
import pcc.app.geo.Position;
import pcc.app.report.Report;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Tracks;

/** The files that {@code pcc simulate} writes. docs/simulation.md describes them. */
public final class SimulationFolder {
  private static final List<String> NAMES =
      List.of("fixes.csv", "truth.csv", "network.csv", "stages.csv", "values.csv", Report.NAME);
  private static final int DIGITS = 12;

  private final Simulated simulated;
  private final Tracks tracks;
  private final Path path;

  private SimulationFolder(Simulated simulated, Path path) {
    this.simulated = simulated;
    this.tracks = simulated.tracks();
    this.path = path;
  }

  /** Simulates a design into a folder, and returns a few lines for people. */
  public static String simulate(Design design, Path path, boolean force) {
    Simulated simulated = Simulated.withStages(design, design.drawPlausibly());
    try (OutputFolder folder = OutputFolder.open(path, NAMES, design.assembly().inputs())) {
      folder.requireUnused(force);
      folder.clear();
      new SimulationFolder(simulated, path).write();
    }
    return SimulationReport.findings(simulated).stream()
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  private void write() {
    WholeFile.write(path.resolve("fixes.csv"), tracks::writeFixes);
    CsvOutput.write(
        path.resolve("truth.csv"),
        header("id", "time"),
        csv -> {
          for (int k = 0; k < simulated.points().size(); k++) {
            point(csv, k, simulated.x(k), simulated.y(k));
          }
        });
    CsvOutput.write(
        path.resolve("stages.csv"),
        header("stage", "kernel", "id", "time"),
        csv -> simulated.stages().forEach(stage -> stage(csv, stage)));
    CsvOutput.write(
        path.resolve("network.csv"),
        List.of("time", "id1", "id2", "weight"),
        csv -> Pair.among(tracks.fixes().animals().size()).forEach(pair -> tie(csv, pair)));
    CsvOutput.write(
        path.resolve("values.csv"),
        List.of("name", "value"),
        csv ->
            simulated.parameters().forEach((name, value) -> csv.text(name).number(value).endRow()));
    SimulationReport.write(simulated, path);
  }

  private List<String> header(String... first) {
    return Stream.concat(Stream.of(first), tracks.plane().columns().stream()).toList();
  }

  private void stage(CsvOutput csv, Simulated.Stage stage) {
    stage
        .path()
        .ifPresent(
            xy -> {
              for (int k = 0; k < simulated.points().size(); k++) {
                point(csv.number(stage.number()).text(stage.kernel()), k, xy[2 * k], xy[2 * k + 1]);
              }
            });
  }

  private void point(CsvOutput csv, int k, double x, double y) {
    Position place = tracks.plane().fromPlane(x, y);
    csv.text(tracks.fixes().animals().get(simulated.points().animal()[k]));
    csv.text(tracks.clock().format(simulated.points().time()[k]));
    csv.number(place.x(), DIGITS).number(place.y(), DIGITS).endRow();
  }

  private void tie(CsvOutput csv, Pair pair) {
    List<String> names = tracks.fixes().animals();
    double[] times = simulated.points().distinctTimes();
    double[] weights = simulated.tie(pair, times);
    for (int t = 0; t < times.length; t++) {
      csv.text(tracks.clock().format(times[t]))
          .text(names.get(pair.first()))
          .text(names.get(pair.second()));
      csv.number(weights[t], DIGITS).endRow();
    }
  }
}
