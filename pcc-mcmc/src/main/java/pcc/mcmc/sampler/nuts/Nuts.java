package pcc.mcmc.sampler.nuts;

import java.util.List;
import java.util.Set;
import pcc.api.BadInputException;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;

/**
 * The No-U-Turn sampler of Hoffman and Gelman (2014), JMLR 15, 1593–1623, mixed with trajectories
 * of the length that it measures in warm-up.
 */
public final class Nuts implements Sampler {
  /** What the step size is tuned for. */
  public static final Option<Double> TARGET_ACCEPT =
      Option.number(
              "target-accept",
              Domain.FRACTION,
              Unit.NONE,
              "The acceptance rate that sets the step size. Higher is slower, and diverges less.")
          .withDefault(0.8);

  /** The limit on a trajectory. */
  public static final Option<Integer> MAX_DEPTH =
      Option.count("max-depth", 1, 15, "A trajectory has fewer than 2 to this power steps.")
          .withDefault(10);

  /** The form of the metric. */
  public static final Option<String> METRIC =
      Option.choice(
          "metric",
          List.of("low-rank", "diagonal"),
          "Whether warm-up learns the strongest correlations, or only each coordinate's scale.");

  /** When to give up a surrogate. */
  public static final Option<Double> MIN_SURROGATE_ACCEPT =
      Option.number(
              "min-surrogate-accept",
              Domain.FRACTION,
              Unit.NONE,
              "The acceptance rate below which a surrogate is given up for the exact gradient.")
          .withDefault(0.15);

  /** For the service loader. */
  public Nuts() {}

  @Override
  public String name() {
    return "nuts";
  }

  @Override
  public String description() {
    return "The No-U-Turn sampler: Hamiltonian Monte Carlo that tunes itself.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(TARGET_ACCEPT, MAX_DEPTH, METRIC, MIN_SURROGATE_ACCEPT);
  }

  @Override
  public int defaultWarmup() {
    return 200;
  }

  @Override
  public Set<Integer> poolingIterations(Values options) {
    return new WarmupPlan(options.get(WARMUP)).poolings();
  }

  @Override
  public MarkovChain newChain(Target target, Values options) {
    double accept = options.get(TARGET_ACCEPT);
    if (accept <= 0 || accept >= 1) {
      throw new BadInputException("'target-accept' must be above 0 and below 1, such as 0.9");
    }
    return new NutsMarkovChain(target, options);
  }
}
