package pcc.app.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pcc.app.results.Interval95;
import pcc.app.results.PairSeries;
import pcc.app.results.Results;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;
import pcc.app.tracks.Wording;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;

/** Who was tied to whom and when, in words. It speaks only of times when both were tracked. */
final class Companions {
  private static final double STRONG = 0.5;
  private static final double SURELY_ABOVE = 0.25;

  /** A spell shorter than this share of the pair's shared time is not worth a mention. */
  private static final double BRIEF = 0.02;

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
            .sorted(Comparator.comparingDouble(bond -> -Span.total(bond.strong)))
            .toList();
    List<String> sentences = new ArrayList<>();

    for (Bond bond : strong.subList(0, Math.min(PAIRS_NAMED, strong.size()))) {
      sentences.addAll(new StrongTie(results, bond.pair, effect).describe(bond.strong));
    }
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
              : "No strong tie shows in the other " + (weak == 1 ? "pair." : weak + " pairs."));
    }
    return sentences;
  }

  private static boolean isDoubtful(Bond bond) {
    return bond.shared.length() > 0 && Span.total(bond.possible) > 0.25 * bond.shared.length();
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
}
