package pcc.app.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pcc.api.network.TieRows;
import pcc.app.threads.Parallel;
import pcc.app.tracks.Pair;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/** The posterior mean and interval of every tie over time. */
final class TieHistory {
  private static final int DRAWS = 400;

  /** The most ties that a thread works on at once, times the draws of each. */
  private static final int HELD_DRAWS = 30_000_000;

  private static final int HELD_TIES = 600_000;

  private final Model model;
  private final Sample sample;
  private final double[] times;
  private final List<Pair> pairs;
  private final Interval95[][] ties;

  private TieHistory(Sample all, double[] times) {
    this.times = times;
    model = all.unknowns().model();
    sample =
        switch (TieSource.of(model)) {
          case GIVEN -> all.thin(1);
          case LEARNT -> all.forPaths();
          case INFERRED -> all.thin(DRAWS);
        };
    pairs = Pair.among(model.animals());
    ties = new Interval95[pairs.size()][times.length];
  }

  static List<PairSeries> of(Sample sample, double[] times, int threads) {
    return sample.unknowns().model().animals() < 2
        ? List.of()
        : new TieHistory(sample, times).series(threads);
  }

  private List<PairSeries> series(int threads) {
    int batch = Math.max(1, Math.min(HELD_TIES, HELD_DRAWS / sample.size()) / pairs.size());
    Parallel.run(
        (times.length + batch - 1) / batch,
        threads,
        () -> task -> fill(task * batch, Math.min(times.length, (task + 1) * batch)));
    List<PairSeries> series = new ArrayList<>();
    for (int p = 0; p < pairs.size(); p++) {
      series.add(new PairSeries(pairs.get(p), times, List.of(ties[p])));
    }
    return series;
  }

  private void fill(int from, int to) {
    int animals = model.animals();
    Points points = Points.everyone(Arrays.copyOfRange(times, from, to), animals);
    TieRows rows = model.network().rows(animals, points.animal(), points.time());
    double[] weights = new double[points.size() * animals];
    Bands bands = new Bands((to - from) * pairs.size(), sample.size());
    for (int draw = 0; draw < sample.size(); draw++) {
      State state = sample.state(draw);
      rows.evaluate(state.network(), state.latent(), weights);
      int tie = 0;
      for (int row = 0; row < points.size(); row++) {
        for (int other = row % animals + 1; other < animals; other++) {
          bands.add(tie++, weights[row * animals + other]);
        }
      }
    }
    for (int t = from; t < to; t++) {
      for (int p = 0; p < pairs.size(); p++) {
        ties[p][t] = bands.of((t - from) * pairs.size() + p);
      }
    }
  }
}
