package pcc.app.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pcc.app.plugins.Registry;
import pcc.app.report.Json;
import pcc.app.run.Fitted;
import pcc.mcmc.sampler.diagnostics.Verdict;

/** A type of study: what one replicate measures, and what the measurements of all come to. */
interface Experiment {
  /** The measurement that counts a replicate's fits that did not converge. */
  String UNCONVERGED = "unconverged";

  /** A cell with the measurements of each replicate that did not fail. */
  record Outcomes(Cell cell, List<Map<String, Double>> replicates, int failed) {
    double[] values(String measurement) {
      return replicates.stream()
          .mapToDouble(one -> one.getOrDefault(measurement, Double.NaN))
          .toArray();
    }

    int unconverged() {
      return (int) Arrays.stream(values(UNCONVERGED)).sum();
    }
  }

  /**
   * What a study found.
   *
   * @param rows of the columns after the varied values, for each cell
   * @param data what the figure's script draws
   */
  record Summary(
      List<String> columns, List<List<List<Object>>> rows, List<String> findings, Json data) {}

  /** Returns the type's name, which is also that of its script. */
  String name();

  /** Simulates one replicate and assembles its models. The result fits them, and measures. */
  Supplier<Map<String, Double>> prepare(Cell cell, int replicate, Registry registry);

  Summary summarise(List<Outcomes> cells);

  /** Returns 1 for a fit that was sampled and has not even nearly converged, and otherwise 0. */
  static double unconverged(Fitted fitted) {
    return fitted
            .draws()
            .filter(draws -> draws.verdict().grade() == Verdict.Grade.NOT_CONVERGED)
            .isPresent()
        ? 1
        : 0;
  }
}
