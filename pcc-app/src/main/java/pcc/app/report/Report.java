package pcc.app.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.app.findings.Findings;
import pcc.app.findings.RangeStory;
import pcc.app.findings.TieEffect;
import pcc.app.results.AnimalRange;
import pcc.app.results.Estimate;
import pcc.app.results.Interval95;
import pcc.app.results.Journey;
import pcc.app.results.Results;
import pcc.app.results.TieSource;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;

/** The report of a fit: the findings, then the figures. */
public final class Report {
  /** The report's name in a run folder. */
  public static final String NAME = "report.html";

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
            report.scripts())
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

  /** Three or more animals lead with their groups and pairs, and fewer with the map. */
  private List<String> scripts() {
    String lead = results.animals().size() > 2 ? "groups pairs map" : "map pairs";
    return Stream.of(
            ("animals " + lead + " pace coordinates radius tables parameters residuals")
                .split(" ", -1))
        .map(name -> "fit/" + name + ".js")
        .toList();
  }

  private Json data() {
    TieEffect effect = TieEffect.of(results.sample());
    GroupData groups = new GroupData(results, measures);
    boolean distorted = results.trustedWildFixes() > 0;
    Json data =
        measures
            .data()
            .with("approximate", results.isApproximate())
            .with("distorted", distorted)
            .with(
                "ranges",
                results.ranges().stream().filter(range -> !distorted).map(this::range).toList())
            .with("hasTies", effect != TieEffect.NONE)
            .with("tieSource", TieSource.of(results.model()).name())
            .with("tieMeaning", effect.meaning())
            .with("lengthStep", measures.lengthStep())
            .with(
                "animals",
                IntStream.range(0, results.animals().size())
                    .mapToObj(animal -> new AnimalData(results, measures, animal).json())
                    .toList())
            .with("pairs", groups.pairs())
            .with("journeys", Journey.all(results).stream().map(this::journey).toList())
            .with("parameters", ParameterData.all(results.parameters(), words));
    if (effect.makesGroups() && !distorted) {
      data.with("groups", groups.groups());
    }
    results
        .pace()
        .filter(pace -> !distorted)
        .ifPresent(pace -> data.with("pace", PaceData.of(results, pace, measures)));
    return data;
  }

  private Json range(AnimalRange range) {
    Estimate centre = range.centre();
    return new Json()
        .with("circle", measures.lengths(DoubleStream.of(centre.x(), centre.y(), range.radius())))
        .with(
            "row",
            List.of(
                results.animals().get(range.animal()),
                RangeStory.area(results, range.area()),
                words.length(centre.radius95()),
                Wording.number(range.crossings())));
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
