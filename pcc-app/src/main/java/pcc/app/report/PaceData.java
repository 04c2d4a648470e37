package pcc.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.api.data.Cells;
import pcc.app.results.DailyPace;
import pcc.app.results.Interval95;
import pcc.app.results.PaceHistory;
import pcc.app.results.Results;

/** What the figures of a fit need to know about the pace, all as logarithms. */
final class PaceData {
  /** Neighbouring cells are averaged to keep to this number, which is about one to a pixel. */
  private static final int MOST_TIMES = 800;

  private static final double RESOLUTION = 0.01;

  private PaceData() {}

  static Json of(Results results, PaceHistory pace, Measures measures) {
    int stride = Thinning.of(pace.cells().count(), MOST_TIMES).stride();
    Json data =
        new Json()
            .with("averaged", stride > 1)
            .with(
                "animals",
                IntStream.range(0, results.animals().size())
                    .mapToObj(
                        k -> animal(pace, k, pace.cellsOf(results.tracked(k)), stride, measures))
                    .toList());
    DailyPace.of(results)
        .ifPresent(
            daily ->
                data.with("daily", Arrays.stream(daily.byAnimal()).map(PaceData::logs).toList())
                    .with("dailyOverall", logs(daily.overall())));
    return data;
  }

  private static Json animal(
      PaceHistory pace, int animal, int[] own, int stride, Measures measures) {
    Cells cells = pace.cells();
    int count = (own.length + stride - 1) / stride;
    double[] edges = new double[count == 0 ? 0 : count + 1];
    double[][] band = new double[3][count];
    for (int k = 0; k < own.length; k++) {
      int bin = k / stride;
      int size = Math.min(stride, own.length - bin * stride);
      Interval95 at = pace.at(animal, own[k]);
      band[0][bin] += Math.log(at.centre()) / size;
      band[1][bin] += Math.log(at.lower()) / size;
      band[2][bin] += Math.log(at.upper()) / size;
      edges[bin] = cells.edge(own[bin * stride]);
      edges[bin + 1] = cells.edge(own[k] + 1);
    }
    List<double[]> rounded = new ArrayList<>();
    for (double[] line : band) {
      rounded.add(Measures.rounded(Arrays.stream(line), RESOLUTION));
    }
    return new Json().with("edges", measures.times(edges)).with("logs", rounded);
  }

  private static double[] logs(double[] paces) {
    return Measures.rounded(Arrays.stream(paces).map(Math::log), RESOLUTION / 10);
  }
}
