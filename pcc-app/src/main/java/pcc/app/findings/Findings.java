package pcc.app.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.app.results.Interval95;
import pcc.app.results.Paths;
import pcc.app.results.Results;
import pcc.app.tracks.Span;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;
import pcc.app.words.Quotes;
import pcc.mcmc.sampler.diagnostics.Verdict;
import pcc.mcmc.sampler.run.Draws;

/**
 * A fit in plain words, for the terminal and the report. Each list holds whole sentences.
 *
 * @param doubtful whether the fit has not converged, or is approximate
 * @param fit whether it converged, and what to try if not
 * @param ties who travelled with whom, and when
 * @param pace when they moved fastest, and which of them did
 * @param ranges the home ranges, if the model has them
 * @param paths where they are least certain
 * @param caveats what the model took from the fixes before it fitted them
 */
public record Findings(
    boolean doubtful,
    List<String> fit,
    List<String> ties,
    List<String> pace,
    List<String> ranges,
    List<String> paths,
    List<String> caveats,
    List<String> warnings) {
  private static final int ANIMALS_NAMED = 3;
  private static final String EXACT =
      "Every parameter is fixed, so nothing was sampled: the paths are conditioned on the fixes.";

  /** A heading with its sentences. */
  public record Section(String heading, List<String> sentences) {}

  /** Reads the results, and keeps the caller's warnings beside them. */
  public static Findings of(Results results, List<String> warnings) {
    int wild = results.trustedWildFixes();
    return new Findings(
        results.draws().map(draws -> !draws.verdict().isUsable()).orElse(false),
        results.draws().map(Findings::convergence).orElse(List.of(EXACT)),
        Companions.describe(results),
        wild > 0 ? List.of() : PaceStory.describe(results),
        wild > 0 ? List.of() : RangeStory.describe(results),
        Stream.concat(
                (wild > 0 ? distortion(wild) : uncertainty(results)).stream(),
                outliers(results).stream())
            .toList(),
        results.model().caveats(),
        List.copyOf(warnings));
  }

  /** Returns the sections that have something to say. */
  public List<Section> sections() {
    return Stream.of(
            new Section("Fit", fit),
            new Section("Ties", ties),
            new Section("Pace", pace),
            new Section("Ranges", ranges),
            new Section("Paths", paths),
            new Section("Caveats", caveats),
            new Section("Warnings", warnings))
        .filter(section -> !section.sentences.isEmpty())
        .toList();
  }

  /** Returns the sections as indented lines, each ended by a newline. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Section section : sections()) {
      text.append(section.heading).append('\n');

      section.sentences.forEach(
          line -> text.append("  ").append(Quotes.oneLine(line)).append('\n'));
    }
    return text.toString();
  }

  private static List<String> convergence(Draws draws) {
    Verdict verdict = draws.verdict();
    List<String> sentences = new ArrayList<>(List.of(verdict.summary()));
    sentences.addAll(verdict.advice());
    draws
        .surrogateAcceptance()
        .ifPresent(
            share ->
                sentences.add(
                    "The exact model accepted "
                        + Math.round(100 * share)
                        + "% of the moves that a faster one proposed."));
    sentences.addAll(draws.notes());
    return sentences;
  }

  private static List<String> distortion(int wild) {
    return List.of(
        "The paths, their radii and the parameters are distorted by %s."
            .formatted(Plural.count(wild, "wild fix")));
  }

  private static List<String> uncertainty(Results results) {
    Paths paths = results.overview();
    Comparator<Integer> byRadius = Comparator.comparingDouble(k -> paths.estimate(k).radius95());
    List<int[]> tracked =
        IntStream.range(0, results.animals().size())
            .mapToObj(animal -> paths.of(animal, results.tracked(animal)))
            .toList();
    double[] radii =
        tracked.stream()
            .flatMapToInt(Arrays::stream)
            .mapToDouble(k -> paths.estimate(k).radius95())
            .toArray();
    if (radii.length == 0) {
      return List.of();
    }
    double typical = Interval95.aboutMedian(radii).centre();
    List<Integer> worst =
        tracked.stream()
            .flatMap(points -> Arrays.stream(points).boxed().max(byRadius).stream())
            .sorted(byRadius.reversed())
            .toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Half of the predicted positions are known to within %s (95%% radius)."
            .formatted(new Wording(results.tracks()).length(typical)));
    sentences.add("Least certain: " + doubt(results, worst.get(0)));
    worst.stream()
        .limit(ANIMALS_NAMED)
        .skip(1)
        .filter(k -> paths.estimate(k).radius95() > 3 * typical)
        .forEach(k -> sentences.add("Also uncertain: " + doubt(results, k)));
    int used = results.sample().forPaths().size();
    if (used < results.sample().size()) {
      sentences.add(
          "Paths rest on "
              + used
              + " of the "
              + results.sample().size()
              + " draws, evenly spaced.");
    }
    return sentences;
  }

  private static String doubt(Results results, int point) {
    Wording words = new Wording(results.tracks());
    Paths paths = results.overview();
    int animal = paths.points().animal()[point];
    double time = paths.time(point);
    double[] times = Span.fixTimes(results.tracks().fixes(), animal);
    int next = -Arrays.binarySearch(times, time) - 1;
    Span gap = next > 0 ? new Span(times[next - 1], times[next]) : new Span(time, time);
    return "%s at %s%s, within %s%s."
        .formatted(
            results.animals().get(animal),
            words.time(time),
            words.zone(),
            words.length(paths.estimate(point).radius95()),
            gap.isSilenceAmong(times)
                ? ", in a gap of " + results.tracks().clock().formatDuration(gap.length())
                : "");
  }

  private static List<String> outliers(Results results) {
    int count = results.outliers().size();
    return count == 0
        ? List.of()
        : List.of(
            "The model distrusts %s, listed in outliers.csv."
                .formatted(Plural.count(count, "fix")));
  }
}
