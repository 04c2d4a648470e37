package pcc.app.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.plugins.Registry;
import pcc.app.report.Json;
import pcc.app.results.Score;
import pcc.app.run.Execution;
import pcc.app.run.Fitted;
import pcc.app.simulation.Design;
import pcc.app.simulation.Simulated;
import pcc.app.tracks.Stretch;
import pcc.app.words.Plural;
import pcc.app.yaml.Node;
import pcc.mcmc.sampler.diagnostics.Quantiles;

/**
 * Compares a model with {@code independent} in the simulated gaps, by the squared path error and
 * the average 95% radius of Scharf, Hooten, Johnson and Durban.
 */
final class Comparison implements Experiment {
  /** The points in each gap over which both are averaged. */
  private static final int POINTS = 25;

  @Override
  public String name() {
    return "comparison";
  }

  @Override
  public Supplier<Map<String, Double>> prepare(Cell cell, int replicate, Registry registry) {
    Design design = cell.design(replicate, registry);
    if (design.gaps().isEmpty()) {
      throw cell.truth()
          .place()
          .refuse("a comparison is scored in gaps, so 'truth' needs 'gaps' under 'simulate'");
    }
    Simulated truth =
        Simulated.of(design, design.drawPlausibly(), Stretch.through(design.gaps(), POINTS));
    Description model = cell.fitting(Node.Mapping.EMPTY, replicate);
    Assembly dependent = Assembler.assemble(model, truth.tracks(), registry);
    Assembly independent = Assembler.assemble(model.independent(), truth.tracks(), registry);
    return () -> {
      Map<String, Double> measured = new LinkedHashMap<>();
      measure(dependent, truth, "", measured);
      measure(independent, truth, "independent_", measured);
      return measured;
    };
  }

  private static void measure(
      Assembly model, Simulated truth, String prefix, Map<String, Double> measured) {
    Fitted fitted = Fitted.of(model, Execution.silent(1));
    Score score =
        Score.pool(
            fitted
                .sample()
                .forPaths()
                .summarise(
                    truth.points(),
                    1,
                    (k, mixture) -> Score.of(mixture.estimate(), truth.x(k), truth.y(k))));
    measured.put(prefix + "spe", score.squaredError());
    measured.put(prefix + "accrr", score.radius());
    measured.put(prefix + "coverage", score.coverage());
    measured.merge(UNCONVERGED, Experiment.unconverged(fitted), Double::sum);
  }

  @Override
  public Summary summarise(List<Outcomes> cells) {
    List<String> columns =
        List.of(
            "spe_ratio",
            "accrr_ratio",
            "spe_ratio_q1",
            "spe_ratio_q3",
            "accrr_ratio_q1",
            "accrr_ratio_q3",
            "coverage",
            "independent_coverage");
    List<List<List<Object>>> rows = cells.stream().map(cell -> List.of(row(cell))).toList();
    long better = cells.stream().filter(cell -> ratio(cell, "spe", 0.5) > 1).count();
    String finding =
        "The fitted model had a smaller median error than independent in %d of %s."
            .formatted(better, Plural.count(cells.size(), "cell"));
    return new Summary(columns, rows, List.of(finding), new Json());
  }

  private static List<Object> row(Outcomes cell) {
    return List.of(
        ratio(cell, "spe", 0.5),
        ratio(cell, "accrr", 0.5),
        ratio(cell, "spe", 0.25),
        ratio(cell, "spe", 0.75),
        ratio(cell, "accrr", 0.25),
        ratio(cell, "accrr", 0.75),
        mean(cell, "coverage"),
        mean(cell, "independent_coverage"));
  }

  /** Returns a quantile of independent over dependent. */
  private static double ratio(Outcomes cell, String measurement, double share) {
    double[] dependent = cell.values(measurement);
    double[] independent = cell.values("independent_" + measurement);
    double[] sorted =
        IntStream.range(0, dependent.length)
            .mapToDouble(r -> independent[r] / dependent[r])
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : Quantiles.ofSorted(sorted, share);
  }

  private static double mean(Outcomes cell, String measurement) {
    return Arrays.stream(cell.values(measurement)).average().orElse(Double.NaN);
  }
}
