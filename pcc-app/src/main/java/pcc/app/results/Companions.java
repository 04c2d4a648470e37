package pcc.app.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;

/** Who was tied to whom and when, in words. It speaks only of times when both were tracked. */
final class Companions {
  private static final double STRONG = 0.5;
  private static final double SURELY_ABOVE = 0.25;

  /** A spell shorter than this share of the pair's shared time is not worth a mention. */
  private static final double BRIEF = 0.02;

  /** Two animals are together if they are no farther apart than this share of their range. */
  private static final double NEAR = 0.2;

  private static final int SPELLS_NAMED = 3;
  private static final int PAIRS_NAMED = 8;

  private final Results results;
  private final Fixes fixes;
  private final Wording words;
  private final TieEffect effect;

  /** One pair's tie while both were tracked. */
  private record Bond(Pair pair, Span shared, List<Span> strong, List<Span> possible) {}

  private Companions(Results results) {
    this.results = results;
    fixes = results.tracks().fixes();
    words = new Wording(results.tracks());
    effect = TieEffect.of(results.sample());
  }

  static List<String> describe(Results results) {
    return new Companions(results).sentences();
  }

  private List<String> sentences() {
    Model model = results.model();
    if (effect == TieEffect.NONE) {
      return model.animals() < 2
          ? List.of()
          : List.of("This model has no ties, so it does not say who travelled with whom.");
    }
    if (model.network().latentSize() == 0 && model.networkPrior().estimated().isEmpty()) {
      return List.of("The ties were given in the model, and not estimated. " + effect.meaning());
    }
    List<Bond> bonds = results.overviewTies().stream().map(this::bond).toList();
    List<Bond> strong =
        bonds.stream()
            .filter(bond -> !bond.strong.isEmpty())
            .sorted(Comparator.comparingDouble(bond -> -total(bond.strong)))
            .toList();
    List<String> sentences = new ArrayList<>();
    if (model.network().latentSize() == 0) {
      sentences.add("The network prior has no freedom of its own for each pair and time.");
    }
    strong.stream().limit(PAIRS_NAMED).map(this::sentence).forEach(sentences::add);
    if (strong.size() > PAIRS_NAMED) {
      sentences.add(
          "Strong ties, for less time: " + names(strong.subList(PAIRS_NAMED, strong.size())) + ".");
    }
    sentences.addAll(others(bonds.stream().filter(bond -> bond.strong.isEmpty()).toList()));
    if (effect != TieEffect.ATTRACTS) {
      sentences.add(effect.meaning());
    }
    return sentences;
  }

  private List<String> others(List<Bond> rest) {
    List<Bond> apart = rest.stream().filter(bond -> bond.shared.length() <= 0).toList();
    List<Bond> doubtful = rest.stream().filter(Companions::isDoubtful).toList();
    int weak = rest.size() - apart.size() - doubtful.size();
    List<String> sentences = new ArrayList<>();
    if (!doubtful.isEmpty()) {
      sentences.add("The data neither show nor rule out a strong tie for " + names(doubtful) + ".");
    }
    if (!apart.isEmpty()) {
      sentences.add("Never tracked at the same time: " + names(apart) + ".");
    }
    if (weak > 0) {
      sentences.add(
          weak == results.overviewTies().size()
              ? "No pair shows a strong tie."
              : "No strong tie shows in the other " + Wording.count(weak, "pair", "pairs") + ".");
    }
    return sentences;
  }

  private static boolean isDoubtful(Bond bond) {
    return bond.shared.length() > 0 && total(bond.possible) > 0.25 * bond.shared.length();
  }

  private String names(List<Bond> bonds) {
    return bonds.size() > PAIRS_NAMED
        ? bonds.size() + " pairs"
        : bonds.stream().map(bond -> words.pair(bond.pair)).collect(Collectors.joining("; "));
  }

  private Bond bond(PairSeries tie) {
    Pair pair = tie.pair();
    Span shared = pair.trackedTogether(fixes);
    return new Bond(
        pair,
        shared,
        spells(tie, shared, at -> at.centre() >= STRONG && at.lower() >= SURELY_ABOVE),
        spells(tie, shared, at -> at.upper() >= STRONG));
  }

  private static List<Span> spells(PairSeries tie, Span shared, Predicate<Interval95> holds) {
    List<Span> spells = new ArrayList<>();
    double[] times = tie.times();
    int start = 0;
    for (int t = 0; t <= times.length; t++) {
      if (t == times.length || !shared.contains(times[t]) || !holds.test(tie.values().get(t))) {
        if (t > start && times[t - 1] - times[start] > BRIEF * shared.length()) {
          spells.add(new Span(times[start], times[t - 1]));
        }
        start = t + 1;
      }
    }
    return spells;
  }

  private static double total(List<Span> spells) {
    return spells.stream().mapToDouble(Span::length).sum();
  }

  private String sentence(Bond bond) {
    PairSeries separation = results.overview().separation(bond.pair);
    double[] distances =
        IntStream.range(0, separation.times().length)
            .filter(t -> bond.strong.stream().anyMatch(s -> s.contains(separation.times()[t])))
            .mapToDouble(t -> separation.values().get(t).centre())
            .toArray();
    double apart = Interval95.aboutMedian(distances).centre();
    String verb =
        switch (effect) {
          case ATTRACTS -> apart <= NEAR * range(bond) ? "travelled together" : "had a strong tie";
          case ALIGNS -> "moved in step";
          case REPELS -> "kept apart";
          case NONE, OTHER -> "had a strong tie";
        };
    return "%s %s %s, typically %s from each other.%s"
        .formatted(words.pair(bond.pair), verb, when(bond), words.length(apart), caveat(bond));
  }

  /** Returns the diagonal of the box about the fixes of whichever of the two ranged less. */
  private double range(Bond bond) {
    return Math.min(range(bond.pair.first(), bond.shared), range(bond.pair.second(), bond.shared));
  }

  private double range(int animal, Span span) {
    Paths paths = results.overview();
    List<Estimate> path = Arrays.stream(paths.of(animal, span)).mapToObj(paths::estimate).toList();
    var x = path.stream().mapToDouble(Estimate::x).summaryStatistics();
    var y = path.stream().mapToDouble(Estimate::y).summaryStatistics();
    return Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }

  private String when(Bond bond) {
    if (bond.strong.size() == 1 && total(bond.strong) >= (1 - BRIEF) * bond.shared.length()) {
      return "the whole time that both were tracked";
    }
    if (bond.strong.size() <= SPELLS_NAMED) {
      return bond.strong.stream().map(words::span).collect(Collectors.joining(" and "));
    }
    Span longest = bond.strong.stream().max(Comparator.comparingDouble(Span::length)).orElseThrow();
    return "in " + bond.strong.size() + " spells, the longest " + words.span(longest);
  }

  /** Names the longest silence within the spells, if it is a tenth of them or more. */
  private String caveat(Bond bond) {
    String caveat = "";
    double longest = 0.1 * total(bond.strong);
    for (int animal : new int[] {bond.pair.first(), bond.pair.second()}) {
      for (Span spell : bond.strong) {
        Span gap = spell.longestGap(Span.fixTimes(fixes, animal));
        if (gap.length() > longest) {
          longest = gap.length();
          caveat =
              " That is inferred where fixes are missing: %s has none %s."
                  .formatted(results.animals().get(animal), words.span(gap));
        }
      }
    }
    return caveat;
  }
}
