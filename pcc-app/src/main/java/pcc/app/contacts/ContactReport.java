package pcc.app.contacts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.app.report.Json;
import pcc.app.report.Measures;
import pcc.app.report.Page;
import pcc.app.results.Clustering;
import pcc.app.results.Interval95;
import pcc.app.tracks.Pair;

/** The page of {@code pcc contacts}. Its figures put runs of times into bins, to stay small. */
final class ContactReport {
  private static final int MOST_BINS = 800;

  private final ContactHistory history;
  private final ContactTimes times;
  private final Measures measures;

  /** The times in a bin. */
  private final int width;

  ContactReport(ContactHistory history) {
    this.history = history;
    times = history.times();
    measures = new Measures(history.tracks());
    width = (times.size() + MOST_BINS - 1) / MOST_BINS;
  }

  void write(Path file) {
    ContactFindings findings = new ContactFindings(history);
    int animals = history.tracks().fixes().animals().size();
    int[] shown = IntStream.iterate(0, t -> t < times.size(), t -> t + width).toArray();
    List<int[]> groups =
        IntStream.range(0, animals)
            .mapToObj(i -> Arrays.stream(shown).map(t -> history.groups().of(i, t)).toArray())
            .toList();
    Json data =
        measures
            .data()
            .with("approximate", history.isApproximate())
            .with("times", measures.times(Arrays.stream(shown).mapToDouble(times::time)))
            .with("width", width)
            .with("order", order(animals))
            .with("groups", groups)
            .with("pairs", history.pairs().stream().map(this::pair).toList());
    new Page(
            findings.title(),
            findings.subtitle(),
            findings.sections(),
            findings.doubt().isPresent(),
            data,
            List.of("contacts/contacts.js"))
        .write(file);
  }

  private List<Integer> order(int animals) {
    Map<Pair, PairContacts> byPair =
        history.pairs().stream().collect(Collectors.toMap(PairContacts::pair, Function.identity()));
    return Clustering.of(
            animals,
            orZero(byPair, pair -> pair.association().centre()),
            orZero(byPair, PairContacts::count))
        .order();
  }

  private static ToDoubleFunction<Pair> orZero(
      Map<Pair, PairContacts> byPair, ToDoubleFunction<PairContacts> value) {
    return pair -> {
      PairContacts contacts = byPair.get(pair);
      return contacts == null ? 0 : value.applyAsDouble(contacts);
    };
  }

  /** Gives the mean probability in each of the pair's bins as a percentage, unless all are 0. */
  private Json pair(PairContacts pair) {
    int end = pair.start() + pair.count();
    int[] percents =
        IntStream.rangeClosed(pair.start() / width, (end - 1) / width)
            .mapToObj(
                bin ->
                    IntStream.range(
                        Math.max(pair.start(), bin * width), Math.min(end, (bin + 1) * width)))
            .mapToDouble(bin -> bin.mapToDouble(pair::probability).average().orElseThrow())
            .mapToInt(mean -> (int) Math.round(100 * mean))
            .toArray();
    Interval95 share = pair.association();
    return new Json()
        .with("animals", List.of(pair.pair().first(), pair.pair().second()))
        .with("share", Measures.rounded(DoubleStream.of(share.centre()), 1e-5)[0])
        .with("words", ContactFindings.share(share))
        .with("bouts", pair.bouts().size())
        .with("bins", List.of(pair.start() / width, (end - 1) / width))
        .with("percents", Arrays.stream(percents).anyMatch(p -> p > 0) ? percents : new int[0]);
  }
}
