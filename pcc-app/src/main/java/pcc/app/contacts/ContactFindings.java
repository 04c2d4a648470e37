package pcc.app.contacts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.app.contacts.ContactHistory.Member;
import pcc.app.contacts.PairContacts.Bout;
import pcc.app.findings.Findings.Section;
import pcc.app.results.Interval95;
import pcc.app.results.Sample;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;
import pcc.app.words.Quotes;
import pcc.mcmc.sampler.diagnostics.Verdict;
import pcc.mcmc.sampler.run.Draws;

/** Contacts in plain words, for the terminal and the report. */
public final class ContactFindings {
  private static final int PAIRS_NAMED = 3;
  private static final double NEARLY_SURE = 0.9;

  private final ContactHistory history;
  private final Wording words;
  private final List<List<Bout>> bouts;

  public ContactFindings(ContactHistory history) {
    this.history = history;
    words = new Wording(history.tracks());
    bouts = history.pairs().stream().map(PairContacts::bouts).filter(b -> !b.isEmpty()).toList();
  }

  /** Returns the subject, then the sections as indented lines, each ended by a newline. */
  public String text() {
    StringBuilder text = new StringBuilder(title() + ". " + subtitle() + "\n");
    for (Section section : sections()) {
      text.append(section.heading()).append('\n');
      section.sentences().forEach(line -> text.append("  " + Quotes.oneLine(line) + "\n"));
    }
    return text.toString();
  }

  String title() {
    return (history.isApproximate() ? "Approximate contacts within " : "Contacts within ")
        + words.length(history.within());
  }

  String subtitle() {
    return "%s at %s, %s."
        .formatted(
            Plural.count(history.tracks().fixes().animals().size(), "animal"),
            Plural.count(history.times().size(), "time"),
            words.period());
  }

  /** Returns the verdict of a fit that has not converged, or is approximate. */
  Optional<String> doubt() {
    return history
        .fitted()
        .draws()
        .map(Draws::verdict)
        .filter(verdict -> !verdict.isUsable())
        .map(Verdict::summary);
  }

  List<Section> sections() {
    return Stream.of(
            new Section("Fit", doubt().stream().toList()),
            new Section("Data", wild()),
            new Section("Pairs", pairs()),
            new Section("Groups", groups()),
            new Section("Time step", List.of(step())),
            new Section("Error", error()),
            new Section("Model", history.fitted().assembly().model().caveats()))
        .filter(section -> !section.sentences().isEmpty())
        .toList();
  }

  private List<String> wild() {
    List<String> sentences = new ArrayList<>();
    if (history.tracks().wild().inPlace().length > 0) {
      sentences.add(
          "The fit holds wild fixes, which distort these probabilities. Leave them out as 'pcc"
              + " check' advises, and fit again.");
    }
    if (history.tracks().wild().inTime().length > 0) {
      sentences.add(
          "Some fixes lie long before or after the rest. Contacts there are judged only at times"
              + " listed with --at.");
    }
    return sentences;
  }

  private List<String> pairs() {
    List<String> sentences = new ArrayList<>();
    String all = Plural.count(history.pairs().size(), "pair");
    sentences.add(
        bouts.isEmpty()
            ? "No meeting is more likely than not, in %s tracked at the same time.".formatted(all)
            : "Of %s tracked at the same time, %s probably met, in %s."
                .formatted(all, bouts.size(), Plural.count(allBouts().size(), "bout")));
    String closest =
        closestFirst().stream()
            .limit(PAIRS_NAMED)
            .map(pair -> words.pair(pair.pair()) + ", " + share(pair.association()))
            .collect(Collectors.joining("; "));
    if (!closest.isEmpty()) {
      sentences.add("Most time in contact, with 95% intervals: " + closest + ".");
    }
    return sentences;
  }

  /** Returns the pairs that were ever near, by their share of time in contact. */
  private List<PairContacts> closestFirst() {
    return history.pairs().stream()
        .filter(pair -> pair.association().centre() >= 0.001)
        .sorted(Comparator.comparingDouble(pair -> -pair.association().centre()))
        .toList();
  }

  private List<Bout> allBouts() {
    return bouts.stream().flatMap(List::stream).toList();
  }

  private List<String> groups() {
    Member largest = history.members().max(Comparator.comparingInt(Member::size)).orElseThrow();
    if (largest.size() < 3) {
      return List.of();
    }
    double accompanied =
        history.members().mapToInt(member -> member.size() > 1 ? 1 : 0).average().orElseThrow();
    return List.of(
        "An animal had company for %s of the time. The largest group had %s animals, first at %s%s."
            .formatted(
                percent(accompanied),
                largest.size(),
                words.time(history.times().time(largest.time())),
                words.zone()));
  }

  private String step() {
    ContactTimes times = history.times();
    if (times.size() < 2) {
      return "Only one time was judged.";
    }
    double[] steps =
        IntStream.range(1, times.size())
            .mapToDouble(t -> times.time(t) - times.time(t - 1))
            .toArray();
    long brief = allBouts().stream().filter(bout -> bout.first() == bout.last()).count();
    return "The times are typically %s apart, and a meeting or parting that falls between two is missed.%s A shorter step finds more bouts, and changes the shares of time little."
        .formatted(
            history.tracks().clock().formatDuration(Interval95.aboutMedian(steps).centre()),
            brief == 0
                ? ""
                : " Bouts of a single time make up %s."
                    .formatted(percent(brief / (double) allBouts().size())));
  }

  private List<String> error() {
    double error = fixError();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The model takes a typical fix to be off by %s (standard deviation), and positions between fixes by more.%s"
            .formatted(
                words.length(error),
                history.within() < 3 * error
                    ? " That is too much to be sure of contacts at this distance: expect few bouts,"
                        + " and rely on the shares of time."
                    : ""));
    double all = expectedContacts(0);
    if (all > 0) {
      sentences.add(
          "Of the expected time in contact, %s has a probability of %s or more. Bouts and groups leave out much of the rest, most of all in long gaps."
              .formatted(percent(expectedContacts(NEARLY_SURE) / all), NEARLY_SURE));
    }
    return sentences;
  }

  private double expectedContacts(double least) {
    return history.pairs().stream()
        .flatMapToDouble(pair -> pair.listed().mapToDouble(pair::probability))
        .filter(probability -> probability >= least)
        .sum();
  }

  /** Returns the median over some draws of the median over the fixes. */
  private double fixError() {
    Sample sample = history.fitted().sample().thin(21);
    double[] medians =
        sample.positions().stream()
            .map(position -> sample.unknowns().state(position).errorCovariance())
            .map(c -> IntStream.range(0, c.length / 3).mapToDouble(k -> c[3 * k] + c[3 * k + 2]))
            .mapToDouble(traces -> Interval95.aboutMedian(traces.toArray()).centre())
            .toArray();
    return Math.sqrt(Interval95.aboutMedian(medians).centre() / 2);
  }

  static String share(Interval95 share) {
    return "%s (%s to %s)"
        .formatted(percent(share.centre()), percent(share.lower()), percent(share.upper()));
  }

  private static String percent(double share) {
    boolean extreme = share > 0 && share < 1 && Math.abs(share - 0.5) > 0.48;
    return String.format(Locale.ROOT, extreme ? "%.1f%%" : "%.0f%%", 100 * share);
  }
}
