package pcc.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.app.results.FixDistances;
import pcc.app.results.Groups;
import pcc.app.results.Interval95;
import pcc.app.results.PairSeries;
import pcc.app.results.Results;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;

/** What the figures of a fit need to know about its groups and its pairs. */
final class GroupData {
  /** The most times shown for all pairs together, which keeps a large herd's page small. */
  private static final int PAIR_TIMES = 600_000;

  private static final int FEWEST_PAIR_TIMES = 25;

  private final Results results;
  private final Measures measures;
  private final Groups groups;
  private final FixDistances distances;
  private final double[] times;
  private final int[] shown;

  GroupData(Results results, Measures measures) {
    this.results = results;
    this.measures = measures;
    groups = results.groups();
    distances = new FixDistances(results.tracks().data());
    times = groups.times();
    int most = PAIR_TIMES / Math.max(1, results.overviewTies().size());
    shown = Thinning.of(times.length, Math.max(FEWEST_PAIR_TIMES, most)).indices().toArray();
  }

  Json groups() {
    return new Json()
        .with("times", measures.times(times))
        .with(
            "labels",
            IntStream.range(0, results.animals().size()).mapToObj(groups::labels).toList())
        .with("order", groups.order())
        .with("clusters", groups.clusters())
        .with("strong", groups.strong());
  }

  /** Distances over time are left to the page, which has the draws of the paths. */
  Json pairs() {
    double[] tolerance = measures.times(new double[] {0, distances.tolerance()});
    return new Json()
        .with("times", measures.times(IntStream.of(shown).mapToDouble(t -> times[t])))
        .with("simultaneous", tolerance[1] - tolerance[0])
        .with("all", results.overviewTies().stream().map(this::pair).toList());
  }

  private Json pair(PairSeries tie) {
    Pair pair = tie.pair();
    Span shared = results.shared(pair);
    int from = 0;
    List<Interval95> values = new ArrayList<>();
    for (int t : shown) {
      from += times[t] < shared.from() ? 1 : 0;
      if (shared.contains(times[t])) {
        values.add(tie.values().get(t));
      }
    }
    // In hundredths, which is all that a figure shows.
    int[][] band = new int[3][values.size()];
    double sum = 0;
    boolean zero = true;
    for (int t = 0; t < values.size(); t++) {
      Interval95 at = values.get(t);
      band[0][t] = (int) Math.round(100 * at.centre());
      band[1][t] = (int) Math.round(100 * at.lower());
      band[2][t] = (int) Math.round(100 * at.upper());
      zero &= band[0][t] == 0 && band[2][t] == 0;
      sum += at.centre();
    }
    OptionalDouble distance = distances.median(List.of(pair), (any, time) -> true);
    return new Json()
        .with("animals", List.of(pair.first(), pair.second()))
        .with("from", from)
        .with("count", values.size())
        .with("tie", zero ? List.of() : List.of(band))
        .with("mean", Measures.rounded(DoubleStream.of(sum / values.size()), 0.001)[0])
        .with("share", Math.rint(100 * groups.share(List.of(pair))))
        .with("distance", measures.lengths(DoubleStream.of(distance.orElse(Double.NaN)))[0]);
  }
}
