package pcc.mcmc.sampler.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Whether a fit converged, in plain words.
 *
 * @param summary a sentence or two, with the worst R-hat and effective sample size
 * @param advice what went wrong and what to try, a sentence or two each
 */
public record Verdict(Grade grade, String summary, List<String> advice) {
  /** Above this R-hat, Markov chains are more likely in different modes than merely slow. */
  private static final double APART_RHAT = 1.2;

  private static final double TOLERATED_DIVERGENT = 0.01;
  private static final double TOLERATED_SATURATED = 0.1;

  /** The verdict on draws from an approximation, for which R-hat means nothing. */
  public static final Verdict APPROXIMATE =
      new Verdict(
          Grade.APPROXIMATE,
          "These results are approximate, and R-hat and effective sample sizes do not apply.",
          List.of("For results to publish, fit again with the default sampler."));

  /** How far a fit can be trusted. */
  public enum Grade {
    /** Everything meets {@link Standard#GOOD}, and at most 1% of draws diverged. */
    CONVERGED,
    /** Everything meets {@link Standard#USABLE}: good for estimates, rough for intervals. */
    NEARLY_CONVERGED,
    /** Worse than that, or impossible to judge. */
    NOT_CONVERGED,
    /** The sampler does not draw from the posterior itself. */
    APPROXIMATE;

    /** Returns the grade as files spell it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * Judges a fit. A quantity that never varies, such as a tie that is known, is passed over.
   *
   * @param draws the number of draws of all Markov chains together
   * @param divergent how many of them ended a trajectory that diverged
   * @param saturated how many ended one that was cut short
   */
  public static Verdict of(
      Map<String, Diagnostics> quantities, int draws, int divergent, int saturated) {
    List<Map.Entry<String, Diagnostics>> judged =
        quantities.entrySet().stream().filter(entry -> entry.getValue().isDefined()).toList();
    if (judged.isEmpty()) {
      return new Verdict(
          Grade.NOT_CONVERGED,
          "Convergence could not be checked: the draws are too few, or nothing monitored varied.",
          List.of("Raise the sampler's 'warmup' and 'draws'."));
    }
    List<Map.Entry<String, Diagnostics>> unusable = missing(Standard.USABLE, judged);
    boolean mixed = missing(Standard.GOOD, judged).isEmpty();
    Grade grade = unusable.isEmpty() ? Grade.NEARLY_CONVERGED : Grade.NOT_CONVERGED;
    if (mixed && divergent <= TOLERATED_DIVERGENT * draws) {
      grade = Grade.CONVERGED;
    }
    String opening = opening(grade);
    List<String> advice = new ArrayList<>();
    if (!unusable.isEmpty() && areFewTies(unusable, judged)) {
      opening = "The fit has not converged for " + count(unusable.size()) + ".";
      advice.add(disputeAdvice(unusable));
    } else if (!mixed) {
      advice.add(mixingAdvice(unusable.stream().allMatch(e -> e.getValue().meets(APART_RHAT, 0))));
    }
    if (divergent > 0) {
      advice.add(divergenceAdvice(divergent, draws));
    }
    if (saturated > TOLERATED_SATURATED * draws) {
      advice.add(
          String.format(
              Locale.ROOT,
              "%d of %d draws reached the longest trajectory allowed, which slows mixing but adds"
                  + " no bias. Try a longer 'warmup' or a higher 'max-depth'.",
              saturated,
              draws));
    }
    return new Verdict(grade, opening + figures(judged), List.copyOf(advice));
  }

  /** Returns whether the fit converged, or nearly. */
  public boolean isUsable() {
    return grade == Grade.CONVERGED || grade == Grade.NEARLY_CONVERGED;
  }

  private static List<Map.Entry<String, Diagnostics>> missing(
      Standard standard, List<Map.Entry<String, Diagnostics>> judged) {
    return judged.stream().filter(entry -> !standard.isMetBy(entry.getValue())).toList();
  }

  /** Returns whether all that failed are ties, and more quantities passed than failed. */
  private static boolean areFewTies(
      List<Map.Entry<String, Diagnostics>> failed, List<Map.Entry<String, Diagnostics>> judged) {
    return 2 * failed.size() < judged.size()
        && failed.stream().allMatch(entry -> entry.getValue().tie().isPresent());
  }

  private static String count(int ties) {
    return ties == 1 ? "1 tie" : ties + " ties";
  }

  private static String opening(Grade grade) {
    return switch (grade) {
      case CONVERGED -> "The fit converged.";
      case NEARLY_CONVERGED -> "The fit nearly converged: estimates are usable, intervals rough.";
      case NOT_CONVERGED, APPROXIMATE -> "The fit has not converged, so do not rely on it.";
    };
  }

  /** Leaves out the ties that pass only on their own scale, whose ranks would mislead. */
  private static String figures(List<Map.Entry<String, Diagnostics>> judged) {
    List<Map.Entry<String, Diagnostics>> ranked =
        judged.stream()
            .filter(
                entry ->
                    entry.getValue().meets(Standard.GOOD.rhat, Standard.GOOD.ess)
                        || !Standard.GOOD.isMetBy(entry.getValue()))
            .toList();
    int settled = judged.size() - ranked.size();
    return (ranked.isEmpty() ? "" : extremes(ranked))
        + (settled == 0
            ? ""
            : String.format(
                Locale.ROOT,
                " %s mixed more slowly, but with a Monte Carlo error of at most %s.",
                settled == 1 ? "One tie" : "Some ties",
                Standard.GOOD.tieError));
  }

  private static String disputeAdvice(List<Map.Entry<String, Diagnostics>> disputed) {
    List<String> ranges = new ArrayList<>();
    for (Map.Entry<String, Diagnostics> entry : disputed) {
      Agreement means = entry.getValue().tie().orElseThrow();
      ranges.add(
          String.format(
              Locale.ROOT, "%s (%.3f to %.3f)", entry.getKey(), means.lowest(), means.highest()));
    }
    return "The Markov chains give different means for "
        + String.join(", ", ranges)
        + ". The parameters and the other monitored ties are usable. Do not rely on the ties named"
        + " beyond these ranges, nor on those animals' paths within long gaps. More 'draws' may"
        + " settle them.";
  }

  private static String extremes(List<Map.Entry<String, Diagnostics>> judged) {
    Map.Entry<String, Diagnostics> highest =
        judged.stream()
            .max(
                Comparator.comparingDouble(
                    e -> Double.isNaN(e.getValue().rhat()) ? 0 : e.getValue().rhat()))
            .orElseThrow();
    Map.Entry<String, Diagnostics> lowest =
        judged.stream().min(Comparator.comparingDouble(e -> e.getValue().essBulk())).orElseThrow();
    return String.format(
        Locale.ROOT,
        " The highest R-hat is %.3f (%s), and the lowest effective sample size is %.0f (%s).",
        highest.getValue().rhat(),
        highest.getKey(),
        Math.floor(lowest.getValue().essBulk()),
        lowest.getKey());
  }

  private static String mixingAdvice(boolean merelySlow) {
    return merelySlow
        ? String.format(
            Locale.ROOT,
            "Aim for R-hat at most %.2f and an effective sample size of at least %.0f: raise the"
                + " sampler's 'draws'.",
            Standard.GOOD.rhat,
            Standard.GOOD.ess)
        : "The Markov chains disagree, and may have found different explanations of the data. Try"
            + " a longer 'warmup' and more 'draws', tighter priors, or fewer animals or a shorter"
            + " period.";
  }

  private static String divergenceAdvice(int divergent, int draws) {
    return String.format(
        Locale.ROOT,
        divergent <= TOLERATED_DIVERGENT * draws
            ? "%d of %d draws diverged. So few seldom matter; 'target-accept: 0.95' may remove"
                + " them."
            : "%d of %d draws diverged, so part of the posterior may have been missed. Try"
                + " 'target-accept: 0.95', or tighter priors.",
        divergent,
        draws);
  }
}
