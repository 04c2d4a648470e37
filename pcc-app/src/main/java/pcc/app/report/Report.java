package pcc.app.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.app.findings.Findings;
import pcc.app.findings.TieEffect;
import pcc.app.results.Interval95;
import pcc.app.results.Journey;
import pcc.app.results.PairSeries;
import pcc.app.results.Results;
import pcc.app.tracks.Span;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;

/** The report of a fit: the findings, then the figures. */
public final class Report {
  /** The report's name in a run folder. */
  public static final String NAME = "report.html";

  private static final List<String> SCRIPTS =
      List.of(
          "fit/map.js",
          "fit/coordinates.js",
          "fit/radius.js",
          "fit/pairs.js",
          "fit/parameters.js",
          "fit/residuals.js");

  /** The most times shown for all pairs together, which keeps a large group's page small. */
  private static final int PAIR_TIMES = 30_000;

  private static final int FEWEST_PAIR_TIMES = 25;

  private final Results results;
  private final Fixes fixes;
  private final Measures measures;
  private final Wording words;

  private Report(Results results) {
    this.results = results;
    fixes = results.tracks().fixes();
    measures = new Measures(results.tracks());
    words = new Wording(results.tracks());
  }

  /** Writes report.html into a folder. */
  public static void write(Results results, Findings findings, Path folder) {
    Report report = new Report(results);
    new Page(
            report.title(),
            report.subtitle(),
            findings.sections(),
            findings.doubtful(),
            report.data(),
            SCRIPTS)
        .write(folder.resolve(NAME));
  }

  /** Returns the sentence that ends a command which wrote a report. */
  public static String whereToLook(Path folder) {
    return "Results are in " + folder + ". Open " + folder.resolve(NAME) + " to see them.";
  }

  private String title() {
    String animals = Plural.count(results.animals().size(), "animal");
    return (results.isApproximate() ? "Approximate fit of " : "Fit of ") + animals;
  }

  private String subtitle() {
    Model model = results.model();
    return "%s %s. Kernels, as applied: %s. Network: %s. Error: %s%s. Engine: %s."
        .formatted(
            Plural.count(fixes.size(), "fix"),
            words.period(),
            model.chain().stream().map(Report::name).collect(Collectors.joining(" → ")),
            name(model.networkPrior()),
            name(model.errorModel()),
            model.hasHeavyTails() ? ", with heavy tails" : "",
            results.sample().route().engine());
  }

  private static String name(Component<?> component) {
    return component.plugin().name();
  }

  private Json data() {
    TieEffect effect = TieEffect.of(results.sample());
    return measures
        .data()
        .with("approximate", results.isApproximate())
        .with("hasTies", effect != TieEffect.NONE)
        .with("tieMeaning", effect.meaning())
        .with(
            "animals",
            IntStream.range(0, results.animals().size())
                .mapToObj(animal -> new AnimalData(results, measures, animal).json())
                .toList())
        .with("pairs", results.overviewTies().stream().map(this::pair).toList())
        .with("journeys", Journey.all(results.paths(), fixes).stream().map(this::journey).toList())
        .with(
            "parameters",
            results.parameters().stream().map(one -> ParameterData.of(one, words)).toList());
  }

  private Json pair(PairSeries tie) {
    Span shared = tie.pair().trackedTogether(fixes);
    return new Json()
        .with("animals", List.of(tie.pair().first(), tie.pair().second()))
        .with("tie", series(tie, shared, values -> Measures.rounded(values, 0.001)))
        .with(
            "distance",
            series(results.overview().separation(tie.pair()), shared, measures::lengths));
  }

  private Json series(PairSeries series, Span span, Function<DoubleStream, double[]> rounding) {
    double[] times = series.times();
    int most = Math.max(FEWEST_PAIR_TIMES, PAIR_TIMES / results.overviewTies().size());
    int[] shown =
        Thinning.of(times.length, most).indices().filter(t -> span.contains(times[t])).toArray();
    List<Interval95> values = Arrays.stream(shown).mapToObj(series.values()::get).toList();
    return new Json()
        .with("t", measures.times(Arrays.stream(shown).mapToDouble(t -> times[t])))
        .with("centre", rounding.apply(values.stream().mapToDouble(Interval95::centre)))
        .with("lower", rounding.apply(values.stream().mapToDouble(Interval95::lower)))
        .with("upper", rounding.apply(values.stream().mapToDouble(Interval95::upper)));
  }

  private List<String> journey(Journey journey) {
    Interval95 distance = journey.distance();
    return List.of(
        results.animals().get(journey.animal()),
        words.length(distance.centre()),
        words.length(distance.lower(), distance.upper()),
        results.tracks().clock().formatDuration(journey.span().length() / journey.steps()));
  }
}
