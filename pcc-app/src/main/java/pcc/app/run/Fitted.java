package pcc.app.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.assembly.Assembly;
import pcc.app.findings.Findings;
import pcc.app.log.Stage;
import pcc.app.results.Results;
import pcc.app.results.Sample;
import pcc.mcmc.learning.Learning;
import pcc.mcmc.sampler.diagnostics.Verdict;
import pcc.mcmc.sampler.run.CheckpointStore;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.Sampling;
import pcc.mcmc.sampler.run.StoppingLimits;

/** A model with its posterior draws. Paths and ties are computed when they are first wanted. */
public final class Fitted {
  private final Assembly assembly;
  private final @Nullable Draws draws;
  private final int threads;
  private @Nullable Results results;

  Fitted(Assembly assembly, @Nullable Draws draws, int threads) {
    this.assembly = assembly;
    this.draws = draws;
    this.threads = threads;
  }

  /** Fits a model in memory. It touches no file. */
  public static Fitted of(Assembly assembly, Execution execution) {
    new Footprint(assembly).requireMemory();
    return of(prepare(assembly, execution), execution, CheckpointStore.NONE);
  }

  /**
   * Gives the warnings and the rough time of a fit, and runs any preliminary fits that its plugins
   * have still to learn from.
   */
  public static Assembly prepare(Assembly assembly, Execution execution) {
    // One step may well end where it began.
    boolean steps = assembly.model().fixes().size() > assembly.model().animals() + 1;
    if (!assembly.isFixed() && steps && assembly.tracks().isMotionless()) {
      throw new BadInputException(
          "nothing moves in these tracks, so no parameter can be estimated. Check the positions.");
    }
    assembly.warnings().forEach(execution.warnings());
    Forecast forecast = new Forecast(assembly);
    forecast
        .advice()
        .ifPresentOrElse(
            execution.warnings(),
            () -> execution.notes().accept("This fit will take " + forecast.time() + "."));
    return taught(assembly);
  }

  /** Returns a model whose plugins have learnt from their preliminary fits. */
  static Assembly taught(Assembly assembly) {
    if (assembly.model().learners().isEmpty() || !assembly.learnt().isEmpty()) {
      return assembly;
    }

    return Stage.get("Preliminary fits", () -> assembly.withLearnt(Learning.of(assembly.model())));
  }

  static Fitted of(Assembly assembly, Execution execution, CheckpointStore checkpoints) {
    if (assembly.isFixed()) {
      Likelihood.of(assembly, execution.warnings());
      return new Fitted(assembly, null, execution.threads());
    }
    Draws draws =
        Sampling.run(
            () -> assembly.route().posterior(assembly.unknowns()),
            assembly.sampler().plugin(),
            assembly.sampler().values(),
            Monitoring.of(assembly.unknowns(), execution.warnings()),
            assembly.seed(),
            execution.threads(),
            execution.progress(),
            checkpoints,
            StoppingLimits.forWork(assembly.route().work()));
    Fitted fitted = new Fitted(assembly, draws, execution.threads());
    fitted.engineWarnings().forEach(execution.warnings());
    return fitted;
  }

  /** Returns the same draws for a copy of the model that differs only in what it predicts. */
  public Fitted predicting(Assembly changed, int newThreads) {
    new Footprint(changed).requireMemory();
    return new Fitted(changed, draws, newThreads);
  }

  public Assembly assembly() {
    return assembly;
  }

  /** Returns what the sampler gave, or nothing if there was nothing to sample. */
  public Optional<Draws> draws() {
    return Optional.ofNullable(draws);
  }

  /** Returns the word that files have for how the fit went. */
  public String status() {
    return status(draws().map(Draws::verdict));
  }

  /** Returns that word for the verdict of a fit, which has none if nothing was sampled. */
  public static String status(Optional<Verdict> verdict) {
    return verdict.map(given -> given.grade().word()).orElse("exact");
  }

  /** Returns the draws with their engine, for those who want less than all the results. */
  public Sample sample() {
    return Sample.of(assembly.route(), assembly.unknowns(), draws);
  }

  /** Returns the paths, ties, parameters and residuals. */
  public synchronized Results results() {
    if (results == null) {
      results =
          Results.compute(
              assembly.tracks(),
              assembly.route(),
              assembly.unknowns(),
              draws,
              assembly.points(),
              assembly.seed(),
              new Footprint(assembly).affordableThreads(threads));
    }
    return results;
  }

  /** Returns the results in plain words, with the warnings about the data and the engine. */
  public Findings findings() {
    return Findings.of(
        results(), Stream.concat(assembly.warnings().stream(), engineWarnings().stream()).toList());
  }

  /** Says where the engine is too coarse for the posterior median. */
  List<String> engineWarnings() {
    List<double[]> positions = sample().thin(200).positions();
    double[] median = new double[assembly.unknowns().dimension()];
    Arrays.setAll(
        median,
        n -> positions.stream().mapToDouble(p -> p[n]).sorted().toArray()[positions.size() / 2]);
    return assembly.route().warnings().apply(assembly.unknowns().state(median));
  }
}
