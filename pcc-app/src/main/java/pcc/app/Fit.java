package pcc.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.app.assembly.Assembly;
import pcc.app.contacts.ContactFolder;
import pcc.app.contacts.ContactHistory;
import pcc.app.contacts.ContactTimes;
import pcc.app.log.Stage;
import pcc.app.plugins.Registry;
import pcc.app.results.Estimate;
import pcc.app.results.Interval95;
import pcc.app.results.PairSeries;
import pcc.app.results.Paths;
import pcc.app.results.SampledParameter;
import pcc.app.run.Fitted;
import pcc.app.run.RunFolder;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.Wording;
import pcc.app.words.Choices;
import pcc.app.yaml.Node;
import pcc.app.yaml.Place;
import pcc.mcmc.sampler.diagnostics.Verdict.Grade;
import pcc.mcmc.sampler.run.Draws;

/** A fitted model. Times are spelled as in the run folder: ISO 8601 in UTC, or a number. */
public final class Fit {
  /**
   * A row of {@code parameters.csv}: the posterior median, its 95% interval and its diagnostics.
   */
  public record Parameter(
      String name,
      String unit,
      double median,
      double lower,
      double upper,
      double rhat,
      double essBulk,
      double essTail) {}

  /**
   * A row of {@code paths.csv}. If the fixes had longitude and latitude, so do x and y, and the
   * other lengths are metres.
   */
  public record Location(
      String id, String time, double x, double y, double sdX, double sdY, double radius95) {}

  /** A row of {@code network.csv}: the posterior mean of a tie, and its 95% interval. */
  public record Tie(
      String time, String id1, String id2, double weight, double lower, double upper) {}

  private final Fitted fitted;
  private final Tracks tracks;

  Fit(Fitted fitted) {
    this.fitted = fitted;
    this.tracks = fitted.assembly().tracks();
  }

  /**
   * Reads a finished run folder. Its paths are at the default times until others are asked for.
   *
   * @param pluginFolders folders of jars with plugins that the model uses
   */
  public static Fit open(Path run, Path... pluginFolders) {
    Registry registry = Registry.load(List.of(pluginFolders));
    return new Fit(new RunFolder(run).open(registry, FitOptions.defaults().execution().threads()));
  }

  /** Returns whether R-hat, effective sample sizes and divergences all meet their targets. */
  public boolean isConverged() {
    return fitted.draws().map(d -> d.verdict().grade() == Grade.CONVERGED).orElse(true);
  }

  /** Returns whether the sampler only approximates the posterior. Such a fit never converges. */
  public boolean isApproximate() {
    return fitted.draws().map(Draws::approximate).orElse(false);
  }

  /** Returns the findings in plain words, for people only. */
  public String summary() {
    return Summary.of(fitted);
  }

  /** Returns the parameters that were estimated. */
  public List<Parameter> parameters() {
    return fitted.results().parameters().stream().map(this::row).toList();
  }

  private Parameter row(SampledParameter parameter) {
    return new Parameter(
        parameter.name(),
        new Wording(tracks).unit(parameter.entry().parameter().unit()),
        parameter.interval().centre(),
        parameter.interval().lower(),
        parameter.interval().upper(),
        parameter.diagnostics().rhat(),
        parameter.diagnostics().essBulk(),
        parameter.diagnostics().essTail());
  }

  /** Returns one parameter's draws, by Markov chain and then by iteration. */
  public double[][] draws(String parameter) {
    List<SampledParameter> all = fitted.results().parameters();
    List<String> names = all.stream().map(SampledParameter::name).toList();
    if (!names.contains(parameter)) {
      throw new BadInputException(Choices.unknown("a parameter of this fit", parameter, names));
    }
    double[][] draws = all.get(names.indexOf(parameter)).draws();
    return Arrays.stream(draws).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns the posterior of each animal's position at the model's prediction times. */
  public List<Location> paths() {
    Paths paths = fitted.results().paths();
    return IntStream.range(0, paths.points().size()).mapToObj(k -> location(paths, k)).toList();
  }

  private Location location(Paths paths, int point) {
    Estimate at = paths.estimate(point);
    Estimate.Mapped mapped = at.on(tracks.plane());
    return new Location(
        tracks.fixes().animals().get(paths.points().animal()[point]),
        tracks.clock().format(paths.time(point)),
        mapped.place().x(),
        mapped.place().y(),
        mapped.sdEast(),
        mapped.sdNorth(),
        at.radius95());
  }

  /** Returns every pair's tie over time. */
  public List<Tie> ties() {
    List<String> animals = tracks.fixes().animals();
    List<Tie> ties = new ArrayList<>();
    for (PairSeries series : fitted.results().ties()) {
      for (int t = 0; t < series.times().length; t++) {
        Interval95 tie = series.values().get(t);
        ties.add(
            new Tie(
                tracks.clock().format(series.times()[t]),
                animals.get(series.pair().first()),
                animals.get(series.pair().second()),
                tie.centre(),
                tie.lower(),
                tie.upper()));
      }
    }
    return List.copyOf(ties);
  }

  /** Returns this fit with another seed for its joint draws of paths. */
  public Fit withSeed(long seed) {
    Assembly assembly = fitted.assembly();
    Assembly changed = assembly.predicting(assembly.filled().require("predict", "a model"), seed);
    return new Fit(fitted.predicting(changed, FitOptions.defaults().execution().threads()));
  }

  /**
   * Returns this fit with paths at even times, and writes them if the options have a folder.
   *
   * @param step such as {@code 10min}, or a number in the unit of time
   */
  public Fit predictEvery(String step, FitOptions options) {
    return predict("every", step, options);
  }

  /**
   * Returns this fit with paths at listed times, and writes them if the options have a folder.
   *
   * @param times a CSV file with the header {@code id,time}
   */
  public Fit predictAt(Path times, FitOptions options) {
    return predict("at", times.toString(), options);
  }

  private Fit predict(String key, String value, FitOptions options) {
    Fitted changed = fitted.predicting(asking(key, value, options), options.execution().threads());
    boolean force = options.earlier() == RunFolder.Earlier.REPLACE;
    options.folder().ifPresent(folder -> RunFolder.writePredictions(changed, folder, force));
    warnIfUnusable(options);
    return new Fit(changed);
  }

  /**
   * Finds who was near whom, at the usual time between fixes, and writes it if the options have a
   * folder.
   *
   * @param within such as {@code 50m}, or a number in the unit of length
   */
  public Contacts contacts(String within, FitOptions options) {
    return contactsEvery(within, Double.toString(ContactTimes.defaultStep(tracks)), options);
  }

  /**
   * Finds {@linkplain #contacts contacts} at even times.
   *
   * @param step such as {@code 10min}, or a number in the unit of time
   */
  public Contacts contactsEvery(String within, String step, FitOptions options) {
    return contactsOf(asking("every", step, options), within, options);
  }

  /**
   * Finds {@linkplain #contacts contacts} at listed times.
   *
   * @param times a CSV file with a column named "time"
   */
  public Contacts contactsAt(String within, Path times, FitOptions options) {
    return contactsOf(asking("at", times.toString(), options), within, options);
  }

  private Contacts contactsOf(Assembly asked, String within, FitOptions options) {
    double distance = tracks.plane().length(within);
    int threads = options.execution().threads();
    ContactHistory.Progress progress =
        (done, all) -> options.listener().progress("Finding contacts", done, all);
    Supplier<ContactHistory> search =
        () ->
            Stage.get(
                "Finding contacts",
                () -> new ContactHistory(fitted, asked, distance, threads, progress));
    boolean force = options.earlier() == RunFolder.Earlier.REPLACE;
    ContactHistory history =
        options
            .folder()
            .map(folder -> ContactFolder.write(folder, asked.inputs(), force, search))
            .orElseGet(search);
    warnIfUnusable(options);
    return new Contacts(history);
  }

  /** Returns the model with one key in its {@code predict} section. */
  private Assembly asking(String key, String value, FitOptions options) {
    Node given = new Node.Scalar(value, Place.NOWHERE);
    given.text(key);
    Assembly assembly = fitted.assembly();
    Assembly asked = assembly.predicting(Node.Mapping.EMPTY.with(key, given), assembly.seed());
    asked.tableWarnings().forEach(options.execution().warnings());
    return asked;
  }

  private void warnIfUnusable(FitOptions options) {
    fitted
        .draws()
        .map(Draws::verdict)
        .filter(verdict -> !verdict.isUsable())
        .ifPresent(verdict -> options.execution().warnings().accept(verdict.summary()));
  }
}
