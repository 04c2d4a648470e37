package pcc.app.results;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import pcc.api.data.Cells;
import pcc.api.kernel.Scaler;
import pcc.app.tracks.Span;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/** Each animal's pace in each cell of time: the product of the factors of the chain's scalers. */
public final class PaceHistory {
  private final Cells cells;
  private final int animals;
  private final Bands logs;

  private PaceHistory(Sample sample, int[] scalers) {
    Model model = sample.unknowns().model();
    cells = model.cells();
    animals = model.animals();
    double[] factors = new double[cells.count() * animals];
    double[] product = new double[factors.length];
    logs = new Bands(factors.length, sample.size());
    for (int draw = 0; draw < sample.size(); draw++) {
      State state = sample.state(draw);
      Arrays.fill(product, 1);
      for (int kernel : scalers) {
        ((Scaler) model.chain().get(kernel).plugin()).factors(state.kernels().get(kernel), factors);
        for (int n = 0; n < product.length; n++) {
          product[n] *= factors[n];
        }
      }
      for (int n = 0; n < product.length; n++) {
        logs.add(n, Math.log(product[n]));
      }
    }
  }

  /** Returns nothing if the chain has no scaler. */
  static Optional<PaceHistory> of(Sample sample) {
    var chain = sample.unknowns().model().chain();
    int[] scalers =
        IntStream.range(0, chain.size())
            .filter(k -> chain.get(k).plugin() instanceof Scaler)
            .toArray();
    return scalers.length == 0
        ? Optional.empty()
        : Optional.of(new PaceHistory(sample.forPaths(), scalers));
  }

  public Cells cells() {
    return cells;
  }

  /** Returns the cells that a span reaches into, in order. */
  public int[] cellsOf(Span span) {
    if (span.length() < 0) {
      return new int[0];
    }
    int first = cells.at(span.from());
    return IntStream.rangeClosed(first, Math.max(first, cells.at(Math.nextDown(span.to()))))
        .toArray();
  }

  /** Returns the geometric mean over the draws, with the interval. */
  public Interval95 at(int animal, int cell) {
    Interval95 log = logs.of(cell * animals + animal);
    return new Interval95(Math.exp(log.centre()), Math.exp(log.lower()), Math.exp(log.upper()));
  }
}
