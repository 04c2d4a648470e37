package pcc.app.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Sampler;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.plugins.Registry;
import pcc.app.report.Json;
import pcc.app.run.Execution;
import pcc.app.run.Fitted;
import pcc.app.simulation.Design;
import pcc.app.simulation.Simulated;
import pcc.app.tracks.Span;
import pcc.app.tracks.Stretch;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Predictor;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;

/**
 * Simulation-based calibration (Talts, Betancourt, Simpson, Vehtari and Gelman, arXiv:1804.06788).
 * When the truth is drawn from the prior and the posterior is right, the truth's rank among
 * independent posterior draws is uniform.
 */
final class Calibration implements Experiment {
  /** So few, evenly spaced, are close to independent even in a short run. */
  private static final int DRAWS = Uniformity.RANKS - 1;

  /** The chance that a cell of a calibrated model fails, over all its quantities. */
  private static final double LEVEL = 0.01;

  private static final String TOO_SHORT =
      " Fits that are too short fail too, as their draws are not independent, so try more 'draws'"
          + " before blaming the model.";

  @Override
  public String name() {
    return "calibration";
  }

  @Override
  public Supplier<Map<String, Double>> prepare(Cell cell, int replicate, Registry registry) {
    Design design = cell.design(replicate, registry);
    List<Stretch> where =
        design.gaps().isEmpty()
            ? List.of(new Stretch(0, Span.of(design.assembly().model().fixes())))
            : design.gaps().subList(0, 1);
    double[] position = design.drawFromPrior();
    Simulated truth = Simulated.of(design, position, Stretch.through(where, 1));
    // Defaults scale with the data, so the fit takes the very priors that were drawn from.
    Assembly model =
        Assembler.assemble(
            cell.fitting(design.assembly().filled().without("data"), replicate),
            truth.tracks(),
            registry);
    if (model.isFixed()
        || model.sampler().values().find(Sampler.DRAWS).orElse(DRAWS)
                * model.sampler().values().get(Sampler.CHAINS)
            < DRAWS) {
      throw cell.truth()
          .place()
          .refuse("calibration needs something to estimate, and at least " + DRAWS + " draws");
    }
    return () -> ranks(Fitted.of(model, Execution.silent(1)), truth, position);
  }

  private static Map<String, Double> ranks(Fitted fitted, Simulated truth, double[] position) {
    Assembly model = fitted.assembly();
    RandomGenerator random = Seeds.stream(model.seed(), "ranks");
    Predictor predictor = model.route().predictor(truth.points());
    List<Map<String, Double>> draws = new ArrayList<>();
    for (double[] drawn : fitted.sample().thin(DRAWS).positions()) {
      double x = predictor.given(model.unknowns().state(drawn)).draw(random)[0];
      draws.add(quantities(model.unknowns(), drawn, truth.points(), x));
    }
    Map<String, Double> ranks = new LinkedHashMap<>();
    quantities(truth.assembly().unknowns(), position, truth.points(), truth.x(0))
        .forEach(
            (name, value) -> {
              if (draws.get(0).containsKey(name)) {
                double[] others =
                    draws.stream()
                        .mapToDouble(draw -> draw.getOrDefault(name, Double.NaN))
                        .toArray();
                long below = Arrays.stream(others).filter(other -> other < value).count();
                long equal = Arrays.stream(others).filter(other -> other == value).count();
                ranks.put(name, (double) (below + random.nextLong(equal + 1)));
              }
            });
    ranks.put(UNCONVERGED, Experiment.unconverged(fitted));
    return ranks;
  }

  /** Returns the parameters, and the tie and the position of the animal in the gap's middle. */
  private static Map<String, Double> quantities(
      Unknowns unknowns, double[] position, Points middle, double x) {
    Map<String, Double> quantities = unknowns.namedValues(position);
    Model model = unknowns.model();
    if (model.network().latentSize() > 0 || !model.networkPrior().estimated().isEmpty()) {
      State state = unknowns.state(position);
      int animal = middle.animal()[0];
      quantities.put(
          "tie",
          model
              .network()
              .tie(animal, animal == 0 ? 1 : 0, middle.time()[0], state.network(), state.latent()));
    }
    quantities.put("position", x);
    return quantities;
  }

  @Override
  public Summary summarise(List<Outcomes> cells) {
    List<List<List<Object>>> rows = new ArrayList<>();
    List<Json> histograms = new ArrayList<>();
    List<String> findings = new ArrayList<>();
    for (Outcomes cell : cells) {
      List<String> names =
          cell.replicates().stream()
              .flatMap(one -> one.keySet().stream())
              .distinct()
              .filter(name -> !name.equals(UNCONVERGED))
              .toList();
      String label = String.join(", ", cell.cell().values());
      List<List<Object>> own = new ArrayList<>();
      List<String> failures = new ArrayList<>();
      for (String name : names) {
        Uniformity ranks = Uniformity.of(cell.values(name));
        boolean passed = ranks.pValue() >= LEVEL / names.size();
        own.add(List.of(name, ranks.pValue(), passed ? "pass" : "fail"));
        histograms.add(
            new Json()
                .with("cell", label)
                .with("name", name)
                .with("counts", ranks.counts())
                .with("passed", passed));
        if (!passed) {
          failures.add(name);
        }
      }
      rows.add(own.isEmpty() ? List.of(List.of("", Double.NaN, "fail")) : own);
      findings.add((label.isEmpty() ? "" : label + ": ") + verdict(cell, names, failures));
    }
    return new Summary(
        List.of("quantity", "p_value", "result"),
        rows,
        findings,
        new Json().with("histograms", histograms));
  }

  private static String verdict(Outcomes cell, List<String> names, List<String> failures) {
    if (names.isEmpty()) {
      return "Calibration could not be tested, as every replicate failed.";
    }
    return failures.isEmpty()
        ? "Calibration passed: the ranks of all " + names.size() + " quantities look uniform."
        : "Calibration FAILED: the ranks are not uniform for "
            + String.join(", ", failures)
            + "."
            + (cell.unconverged() > 0 ? TOO_SHORT : "");
  }
}
