package pcc.app.findings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.app.results.Estimate;
import pcc.app.results.FixDistances;
import pcc.app.results.Interval95;
import pcc.app.results.PairSeries;
import pcc.app.results.Paths;
import pcc.app.results.Results;
import pcc.app.results.TieSource;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;
import pcc.app.tracks.Wording;
import pcc.mcmc.model.Fixes;

/** Puts one pair's spells of a strong tie in words that are true to the chain and to the paths. */
final class StrongTie {
  /** Two animals are together if they are no farther apart than this share of their range. */
  private static final double NEAR = 0.1;

  private static final double WHOLE_TIME = 0.98;
  private static final int SPELLS_NAMED = 3;

  private final Results results;
  private final Pair pair;
  private final TieEffect effect;
  private final Fixes fixes;
  private final Wording words;
  private final Span shared;
  private final PairSeries separation;

  StrongTie(Results results, Pair pair, TieEffect effect) {
    this.results = results;
    this.pair = pair;
    this.effect = effect;
    fixes = results.tracks().fixes();
    words = new Wording(results.tracks());
    shared = results.shared(pair);
    separation = results.overview().separation(pair);
  }

  /** Returns a sentence on the spells in which the two were together, and one on any others. */
  List<String> describe(List<Span> spells) {
    if (TieSource.of(results.model()) == TieSource.LEARNT) {
      return List.of(sentence(spells, "were near each other"));
    }
    double near = NEAR * Math.min(range(pair.first()), range(pair.second()));
    Map<Boolean, List<Span>> byCompany =
        spells.stream()
            .collect(
                Collectors.groupingBy(
                    spell -> effect == TieEffect.ATTRACTS && distance(List.of(spell)) <= near));
    return Stream.of(true, false)
        .flatMap(
            together ->
                Stream.ofNullable(byCompany.get(together))
                    .map(some -> sentence(some, verb(together))))
        .toList();
  }

  private String verb(boolean together) {
    return switch (effect) {
      case ALIGNS -> "moved in step";
      case REPELS -> "kept apart";
      case ATTRACTS, NONE, OTHER -> together ? "travelled together" : "had a strong tie";
    };
  }

  private String sentence(List<Span> spells, String verb) {
    return "%s %s %s, %s.%s"
        .formatted(words.pair(pair), verb, when(spells), howFar(spells), caveat(spells));
  }

  private String when(List<Span> spells) {
    if (spells.size() == 1 && Span.total(spells) >= WHOLE_TIME * shared.length()) {
      return "the whole time that both were tracked";
    }
    if (spells.size() <= SPELLS_NAMED) {
      return words.spans(spells);
    }
    Span longest = spells.stream().max(Comparator.comparingDouble(Span::length)).orElseThrow();
    return "for %d%% of the time, in %d spells, the longest %s"
        .formatted(
            Math.round(100 * Span.total(spells) / shared.length()),
            spells.size(),
            words.span(longest));
  }

  /** A tie near 1 merges two paths, so only fixes can show a distance below their uncertainty. */
  private String howFar(List<Span> spells) {
    OptionalDouble seen = seenDistance(spells);
    if (seen.isPresent()) {
      return "typically " + words.length(seen.getAsDouble()) + " apart when both had a fix";
    }
    double distance = distance(spells);
    double radius = median(path(pair.first()).stream().mapToDouble(Estimate::radius95).toArray());
    return distance < radius
        ? "typically closer than the " + words.length(radius) + " to which their paths are known"
        : "typically " + words.length(distance) + " apart";
  }

  private OptionalDouble seenDistance(List<Span> spells) {
    return new FixDistances(results.tracks().data())
        .median(List.of(pair), (same, time) -> isDuring(spells, time));
  }

  private double distance(List<Span> spells) {
    return median(
        IntStream.range(0, separation.times().length)
            .filter(t -> isDuring(spells, separation.times()[t]))
            .mapToDouble(t -> separation.values().get(t).centre())
            .toArray());
  }

  private static boolean isDuring(List<Span> spells, double time) {
    return spells.stream().anyMatch(spell -> spell.contains(time));
  }

  private static double median(double[] values) {
    return Interval95.aboutMedian(values).centre();
  }

  /** Returns the diagonal of the box about an animal's mean path, less its farthest excursions. */
  private double range(int animal) {
    Interval95 x = Interval95.aboutMedian(path(animal).stream().mapToDouble(Estimate::x).toArray());
    Interval95 y = Interval95.aboutMedian(path(animal).stream().mapToDouble(Estimate::y).toArray());
    return Math.hypot(x.upper() - x.lower(), y.upper() - y.lower());
  }

  private List<Estimate> path(int animal) {
    Paths paths = results.overview();
    return Arrays.stream(paths.of(animal, shared)).mapToObj(paths::estimate).toList();
  }

  /** Names the longest silence within the spells, if it is long for them and for the animal. */
  private String caveat(List<Span> spells) {
    String caveat = "";
    double longest = 0.1 * Span.total(spells);
    for (int animal : new int[] {pair.first(), pair.second()}) {
      double[] times = Span.fixTimes(fixes, animal);
      for (Span spell : spells) {
        Span gap = spell.longestGap(times);
        if (gap.length() > longest && gap.isSilenceAmong(times)) {
          longest = gap.length();
          caveat =
              " Part of this is inferred, as %s has no fixes %s."
                  .formatted(results.animals().get(animal), words.span(gap));
        }
      }
    }
    return caveat;
  }
}
