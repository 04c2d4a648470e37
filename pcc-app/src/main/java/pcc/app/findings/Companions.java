package pcc.app.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import pcc.app.files.CsvOutput;
import pcc.app.results.FixDistances;
import pcc.app.results.Groups;
import pcc.app.results.Results;
import pcc.app.results.TieSource;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;

/** Who was tied to whom and when, in words. It speaks only of times when both were tracked. */
final class Companions {
  /** More pairs than this are told of as groups, and so are as many in a cluster of three. */
  private static final int PAIRS_DESCRIBED = 3;

  private static final int PAIRS_NAMED = 8;

  private final Results results;
  private final Groups groups;
  private final Wording words;
  private final TieEffect effect;
  private final boolean learnt;
  private final List<Pair> pairs;

  private Companions(Results results, TieEffect effect) {
    this.results = results;
    this.effect = effect;
    groups = results.groups();
    words = new Wording(results.tracks());
    learnt = TieSource.of(results.model()) == TieSource.LEARNT;
    pairs = Pair.among(results.animals().size());
  }

  static List<String> describe(Results results) {
    TieEffect effect = TieEffect.of(results.sample());
    if (effect == TieEffect.NONE) {
      return results.animals().size() < 2
          ? List.of()
          : List.of("This model has no ties, so it does not say who travelled with whom.");
    }
    if (TieSource.of(results.model()) == TieSource.GIVEN) {
      return List.of("The ties were given in the model, and not estimated. " + effect.meaning());
    }
    int wild = results.trustedWildFixes();
    return wild > 0
        ? List.of(
            "Nothing is said of ties, because %s could make them up or hide them. See the warning, leave them out, and fit again."
                .formatted(Plural.count(wild, "wild fix")))
        : new Companions(results, effect).sentences();
  }

  private List<String> sentences() {
    List<Pair> strong =
        pairs.stream()
            .filter(pair -> !groups.spells(pair).isEmpty())
            .sorted(Comparator.comparingDouble(pair -> -Span.total(groups.spells(pair))))
            .toList();
    boolean inGroups =
        effect.makesGroups()
            && !groups.clusters().isEmpty()
            && strong.size() >= PAIRS_DESCRIBED + (groups.clusters().get(0).size() > 2 ? 0 : 1);
    List<String> sentences = new ArrayList<>();
    if (inGroups) {
      sentences.addAll(new GroupStory(results).sentences());
    }
    int described = Math.min(inGroups ? 1 : PAIRS_DESCRIBED, strong.size());
    for (Pair pair : strong.subList(0, described)) {
      for (String sentence : new StrongTie(results, pair, effect).describe(groups.spells(pair))) {
        sentences.add(inGroups ? "Longest of any pair: " + sentence : sentence);
      }
    }
    if (!inGroups && strong.size() > described) {
      String rest = names(strong.subList(described, strong.size()));
      sentences.add(
          (learnt ? "Near each other" : "Strong ties") + ", for less time: " + rest + ".");
    }
    sentences.addAll(others(inGroups));
    if (learnt) {
      sentences.add(nearness(strong));
    } else if (effect != TieEffect.ATTRACTS) {
      sentences.add(effect.meaning());
    }
    return sentences;
  }

  private String nearness(List<Pair> strong) {
    OptionalDouble far =
        new FixDistances(results.tracks().data()).quantile(0.9, strong, groups::areLinked);
    return "Near means a tie of at least %s%s."
        .formatted(
            CsvOutput.format(groups.strong(), 2),
            far.isPresent()
                ? "; in such spells, nine in ten simultaneous fixes were within "
                    + words.length(far.getAsDouble())
                : "");
  }

  private List<String> others(boolean inGroups) {
    List<Pair> rest = pairs.stream().filter(pair -> groups.spells(pair).isEmpty()).toList();
    List<Pair> apart = rest.stream().filter(pair -> results.shared(pair).length() <= 0).toList();
    List<Pair> doubtful = rest.stream().filter(this::isDoubtful).toList();
    int weak = rest.size() - apart.size() - doubtful.size();
    String tie = learnt ? "lasting spell of nearness" : "strong tie";
    List<String> sentences = new ArrayList<>();
    if (!doubtful.isEmpty()) {
      sentences.add(
          "The data neither show nor rule out a %s for %s.".formatted(tie, names(doubtful)));
    }
    if (!apart.isEmpty()) {
      sentences.add("Never tracked at the same time: " + names(apart) + ".");
    }
    if (inGroups) {
      sentences.add(
          0,
          "Of the %s, %d had a %s."
              .formatted(Plural.count(pairs.size(), "pair"), pairs.size() - rest.size(), tie));
    } else if (weak > 0) {
      sentences.add(
          weak == pairs.size()
              ? "No pair shows a " + tie + "."
              : "No " + tie + " shows in the other " + (weak == 1 ? "pair." : weak + " pairs."));
    }
    return sentences;
  }

  private boolean isDoubtful(Pair pair) {
    double shared = results.shared(pair).length();
    return shared > 0 && Span.total(groups.possibleSpells(pair)) > 0.25 * shared;
  }

  private String names(List<Pair> some) {
    return some.size() > PAIRS_NAMED
        ? some.size() + " pairs"
        : some.stream().map(words::pair).collect(Collectors.joining("; "));
  }
}
