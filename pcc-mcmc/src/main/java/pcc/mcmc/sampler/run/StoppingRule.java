package pcc.mcmc.sampler.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.mcmc.sampler.diagnostics.Diagnostics;
import pcc.mcmc.sampler.diagnostics.Standard;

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
  private final int warmup;
  private final Consumer<String> outlook;
  private boolean warned;

  StoppingRule(
      Sampler sampler,
      Values options,
      int dimension,
      StoppingLimits limits,
      Consumer<String> outlook) {
    this.outlook = outlook;
    warmup = options.get(Sampler.WARMUP);
    Optional<Integer> chosen = options.find(Sampler.DRAWS);
    chains = options.get(Sampler.CHAINS);
    planned = chosen.isPresent() || sampler.isApproximate();
    long affordable = MOST_NUMBERS / ((long) chains * Math.max(1, dimension));
    mostDraws = (int) Math.min(limits.draws(), Math.max(LEAST_BATCH, affordable));
    patience = limits.patience();
    mostEvaluations = limits.evaluations();
    int enoughIfIndependent = Math.max(LEAST_BATCH, (int) Math.ceil(Standard.GOOD.ess / chains));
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

  Decision decide(int draws, Effort effort, Map<String, Diagnostics> monitored) {
    List<Diagnostics> judged = monitored.values().stream().filter(Diagnostics::isDefined).toList();
    if (planned || judged.isEmpty()) {
      return new Stop(Ending.AS_PLANNED, List.of());
    }
    if (judged.stream().allMatch(Standard.GOOD::isMetBy)) {
      return new Stop(Ending.TARGETS_MET, List.of());
    }
    double spent = (double) effort.total() / chains / mostEvaluations;
    double mostInReach = Math.max(draws, Math.min(mostDraws, (warmup + draws) / spent - warmup));
    warnIfOutOfReach(draws, mostInReach, monitored);
    if (draws >= mostDraws) {
      return atLimit(Ending.DRAW_LIMIT, mostDraws, "draws");
    }
    if (spent >= 1) {
      return atLimit(Ending.EVALUATION_LIMIT, mostEvaluations, "evaluations of the likelihood");
    }
    if (effort.total() / chains >= patience && judged.stream().allMatch(Standard.USABLE::isMetBy)) {
      return atLimit(Ending.EVALUATION_LIMIT, patience, "evaluations of the likelihood");
    }
    int next = Math.min(mostDraws, draws + Math.max(LEAST_BATCH, (int) (GROWTH * draws)));
    double needed = draws * judged.stream().mapToDouble(Standard.GOOD::shortfall).max().orElse(1);
    return new GoOn(next, (int) Math.max(next, Math.min(mostInReach, needed)));
  }

  /** Warns if, at the rate so far, the draws within reach would leave some quantity unusable. */
  private void warnIfOutOfReach(int draws, double mostInReach, Map<String, Diagnostics> monitored) {
    Map.Entry<String, Diagnostics> slowest =
        monitored.entrySet().stream()
            .filter(entry -> entry.getValue().isDefined())
            .max(Comparator.comparingDouble(entry -> Standard.USABLE.shortfall(entry.getValue())))
            .orElseThrow();
    if (!warned && draws * Standard.USABLE.shortfall(slowest.getValue()) > mostInReach) {
      warned = true;
      outlook.accept(
          String.format(
              Locale.ROOT,
              "At this rate the fit cannot converge within its limit. After %,d draws from each"
                  + " Markov chain, of about %,.0f that the limit allows, %s has an effective sample"
                  + " size of %.0f.",
              draws,
              mostInReach,
              slowest.getKey(),
              Math.floor(slowest.getValue().essBulk())));
    }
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
                Standard.GOOD.rhat,
                Standard.GOOD.ess)));
  }
}
