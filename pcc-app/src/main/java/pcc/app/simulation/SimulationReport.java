package pcc.app.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcc.app.findings.Findings;
import pcc.app.report.Json;
import pcc.app.report.Measures;
import pcc.app.report.Page;
import pcc.app.report.Report;
import pcc.app.report.Thinning;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Points;

/** The report of a simulation: the paths after each kernel, the fixes, and the ties. */
final class SimulationReport {
  /** The most numbers shown in one line of a figure, which keeps the page small. */
  private static final int MOST_SHOWN = 1500;

  private static final int MOST_PAIRS = 45;

  private final Simulated simulated;
  private final Fixes fixes;
  private final Measures measures;

  private SimulationReport(Simulated simulated) {
    this.simulated = simulated;
    fixes = simulated.tracks().fixes();
    measures = new Measures(simulated.tracks());
  }

  static List<String> findings(Simulated simulated) {
    Fixes fixes = simulated.tracks().fixes();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Simulated %s of %s."
            .formatted(
                Plural.count(fixes.size(), "fix"), Plural.count(fixes.animals().size(), "animal")));
    simulated
        .parameters()
        .forEach(
            (name, value) ->
                lines.add(
                    name
                        + " is not fixed by the model, and took the value "
                        + Wording.number(value)
                        + "."));
    simulated.stages().stream()
        .filter(stage -> stage.path().isEmpty())
        .forEach(
            stage ->
                lines.add(
                    "After "
                        + stage.kernel()
                        + " there is still only white noise, which has no path to show."));
    return lines;
  }

  static void write(Simulated simulated, Path folder) {
    String chain =
        simulated.stages().stream().map(Simulated.Stage::kernel).collect(Collectors.joining(" → "));
    new Page(
            "Simulation",
            "White noise → " + chain + ". Seed " + simulated.assembly().seed() + ".",
            List.of(new Findings.Section("Data", findings(simulated))),
            false,
            new SimulationReport(simulated).data(),
            List.of("simulation.js"))
        .write(folder.resolve(Report.NAME));
  }

  private Json data() {
    double[] all = simulated.points().distinctTimes();
    double[] times = Thinning.of(all.length, MOST_SHOWN).kept(all);
    List<Pair> pairs =
        simulated.assembly().model().network().isEmpty()
            ? List.of()
            : Pair.among(fixes.animals().size());
    return measures
        .data()
        .with(
            "stages",
            simulated.stages().stream()
                .flatMap(stage -> stage.path().map(xy -> stage(stage, xy)).stream())
                .toList())
        .with(
            "fixes",
            tracks(new Points(fixes.animal(), fixes.time()), k -> fixes.x()[k], k -> fixes.y()[k]))
        .with("times", measures.times(times))
        .with(
            "ties",
            pairs.stream()
                .limit(MOST_PAIRS)
                .map(
                    pair ->
                        new Json()
                            .with("animals", List.of(pair.first(), pair.second()))
                            .with(
                                "weights",
                                Measures.rounded(Arrays.stream(simulated.tie(pair, times)), 0.001)))
                .toList());
  }

  private Json stage(Simulated.Stage stage, double[] xy) {
    return new Json()
        .with("title", stage.number() + ". After " + stage.kernel())
        .with("paths", tracks(simulated.points(), k -> xy[2 * k], k -> xy[2 * k + 1]));
  }

  private List<Json> tracks(Points points, IntToDoubleFunction x, IntToDoubleFunction y) {
    return IntStream.range(0, fixes.animals().size())
        .mapToObj(animal -> thinned(points.of(animal)))
        .map(
            own ->
                new Json()
                    .with(
                        "t", measures.times(Arrays.stream(own).mapToDouble(k -> points.time()[k])))
                    .with("x", measures.lengths(Arrays.stream(own).mapToDouble(x)))
                    .with("y", measures.lengths(Arrays.stream(own).mapToDouble(y))))
        .toList();
  }

  private static int[] thinned(int[] indices) {
    return Thinning.of(indices.length, MOST_SHOWN).indices().map(k -> indices[k]).toArray();
  }
}
