package pcc.app.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.api.network.TieRows;
import pcc.app.threads.Parallel;
import pcc.app.tracks.Pair;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/** The posterior mean and interval of every tie over time. */
final class TieHistory {
  private static final int DRAWS = 400;

  /** The most weights that a thread holds at once. */
  private static final int HELD_WEIGHTS = 1_000_000;

  private TieHistory() {}

  static List<PairSeries> of(Sample sample, double[] times, int threads) {
    Model model = sample.unknowns().model();
    Sample some =
        sample.varied(
            model.network().isEmpty() ? 1 : model.learners().isEmpty() ? DRAWS : DRAWS / 10);
    List<State> states = IntStream.range(0, some.size()).mapToObj(some::state).toList();
    List<Pair> pairs = Pair.among(model.animals());
    Interval95[][] ties = new Interval95[pairs.size()][times.length];
    int batch = Math.max(1, HELD_WEIGHTS / (DRAWS * model.animals() * model.animals()));
    Parallel.run(
        pairs.isEmpty() ? 0 : (times.length + batch - 1) / batch,
        threads,
        () -> task -> fill(ties, model, states, times, task * batch, batch));
    List<PairSeries> series = new ArrayList<>();
    for (int p = 0; p < pairs.size(); p++) {
      series.add(new PairSeries(pairs.get(p), times, List.of(ties[p])));
    }
    return series;
  }

  private static void fill(
      Interval95[][] ties, Model model, List<State> states, double[] times, int from, int batch) {
    int animals = model.animals();
    int count = Math.min(batch, times.length - from);
    Points points = Points.everyone(Arrays.copyOfRange(times, from, from + count), animals);
    TieRows rows = model.network().rows(animals, points.animal(), points.time());
    double[][] weights = new double[states.size()][points.size() * animals];
    for (int draw = 0; draw < weights.length; draw++) {
      rows.evaluate(states.get(draw).network(), states.get(draw).latent(), weights[draw]);
    }
    List<Pair> pairs = Pair.among(animals);
    double[] values = new double[weights.length];
    for (int t = 0; t < count; t++) {
      for (int p = 0; p < pairs.size(); p++) {
        int at = (t * animals + pairs.get(p).first()) * animals + pairs.get(p).second();
        Arrays.setAll(values, draw -> weights[draw][at]);
        ties[p][from + t] = Interval95.aboutMean(values);
      }
    }
  }
}
