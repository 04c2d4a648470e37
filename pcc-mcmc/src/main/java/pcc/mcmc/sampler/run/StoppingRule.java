package pcc.mcmc.sampler.run;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.mcmc.sampler.diagnostics.Diagnostics;
import pcc.mcmc.sampler.diagnostics.Verdict;

/** Decides after each batch whether to draw another. Draws are counted for each Markov chain. */
final class StoppingRule {
  private static final int LEAST_BATCH = 100;

  /** Batches grow with the draws, so that diagnosing them all stays a small part of the work. */
  private static final double GROWTH = 0.15;

  /** Draws of this many numbers fill 256 MB. */
  private static final long MOST_NUMBERS = 1L << 25;

  sealed interface Decision {}

  record Stop(Ending ending, List<String> notes) implements Decision {}

  /** Go on to {@code draws}; {@code expected} is a guess at the final number. */
  record GoOn(int draws, int expected) implements Decision {}

  private final int chains;
  private final int firstBatch;
  private final boolean planned;
  private final int mostDraws;
  private final long patience;
  private final long mostEvaluations;

  StoppingRule(Sampler sampler, Values options, int dimension, StoppingLimits limits) {
    Optional<Integer> chosen = options.find(Sampler.DRAWS);
    chains = options.get(Sampler.CHAINS);
    planned = chosen.isPresent() || sampler.isApproximate();
    long affordable = MOST_NUMBERS / ((long) chains * Math.max(1, dimension));
    mostDraws = (int) Math.min(limits.draws(), Math.max(LEAST_BATCH, affordable));
    patience = limits.patience();
    mostEvaluations = limits.evaluations();
    int enoughIfIndependent = Math.max(LEAST_BATCH, (int) Math.ceil(Verdict.GOOD_ESS / chains));
    firstBatch = chosen.orElse(Math.min(mostDraws, enoughIfIndependent));
    requireMemory((double) Double.BYTES * chains * firstBatch * dimension);
  }

  private void requireMemory(double bytes) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (bytes > 0.8 * heap) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%d Markov chains of %d draws need %.0f MB, and Java may use %.0f MB in all; ask for"
                  + " fewer 'draws' or 'chains', or give Java more memory",
              chains,
              firstBatch,
              bytes / 1e6,
              heap / 1e6));
    }
  }

  int firstBatch() {
    return firstBatch;
  }

  Decision decide(int draws, Effort effort, Collection<Diagnostics> monitored) {
    List<Diagnostics> judged = monitored.stream().filter(Diagnostics::isDefined).toList();
    if (planned || judged.isEmpty()) {
      return new Stop(Ending.AS_PLANNED, List.of());
    }
    if (judged.stream().allMatch(d -> d.meets(Verdict.GOOD_RHAT, Verdict.GOOD_ESS))) {
      return new Stop(Ending.TARGETS_MET, List.of());
    }
    if (draws >= mostDraws) {
      return atLimit(Ending.DRAW_LIMIT, mostDraws, "draws");
    }
    double spent = (double) effort.total() / chains / mostEvaluations;
    if (spent >= 1) {
      return atLimit(Ending.EVALUATION_LIMIT, mostEvaluations, "evaluations of the likelihood");
    }
    if (effort.total() / chains >= patience
        && judged.stream().allMatch(d -> d.meets(Verdict.USABLE_RHAT, Verdict.USABLE_ESS))) {
      return atLimit(Ending.EVALUATION_LIMIT, patience, "evaluations of the likelihood");
    }
    int next = Math.min(mostDraws, draws + Math.max(LEAST_BATCH, (int) (GROWTH * draws)));
    double ess = judged.stream().mapToDouble(Diagnostics::essBulk).min().orElseThrow();
    double needed = draws * Math.min(Verdict.GOOD_ESS / ess, 1 / spent);
    return new GoOn(next, (int) Math.max(next, Math.min(mostDraws, needed)));
  }

  private static Stop atLimit(Ending ending, long limit, String unit) {
    return new Stop(
        ending,
        List.of(
            String.format(
                Locale.ROOT,
                "Sampling stopped at its limit of %,d %s for each Markov chain, short of R-hat %.2f"
                    + " and an effective sample size of %.0f. Set the sampler's 'draws' to go"
                    + " further.",
                limit,
                unit,
                Verdict.GOOD_RHAT,
                Verdict.GOOD_ESS)));
  }
}
