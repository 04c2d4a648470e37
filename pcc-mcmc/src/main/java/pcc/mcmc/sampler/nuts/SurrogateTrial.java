package pcc.mcmc.sampler.nuts;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/**
 * Predicts the acceptance rate from a Markov chain that follows the surrogate uncorrected, and so
 * cannot stick. With w the ratio of exact to surrogate density, a move is accepted with probability
 * min(1, w′/w) from a point of weight w, so the rate is Σ min(w, w′) / Σ w.
 */
final class SurrogateTrial implements Archived {
  private static final int LEAST_MOVES = 4;

  /** log w before and after each move. */
  private final List<double[]> moves = new ArrayList<>();

  void add(double logRatioBefore, double logRatioAfter) {
    moves.add(new double[] {logRatioBefore, logRatioAfter});
  }

  /** Returns the rate that trials predict together, if they were long enough to tell. */
  static OptionalDouble acceptance(List<SurrogateTrial> trials) {
    List<double[]> moves = trials.stream().flatMap(trial -> trial.moves.stream()).toList();
    if (moves.size() < LEAST_MOVES) {
      return OptionalDouble.empty();
    }
    double top = moves.stream().mapToDouble(m -> Math.max(m[0], m[1])).max().orElseThrow();
    double accepted = 0;
    double proposed = 0;
    for (double[] move : moves) {
      accepted += Math.exp(Math.min(move[0], move[1]) - top);
      proposed += (Math.exp(move[0] - top) + Math.exp(move[1] - top)) / 2;
    }
    return OptionalDouble.of(Double.isFinite(top) ? accepted / proposed : 0);
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(moves);
  }
}
