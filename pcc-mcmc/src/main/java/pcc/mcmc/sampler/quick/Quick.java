package pcc.mcmc.sampler.quick;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pcc.api.Setting;
import pcc.api.Values;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.nuts.Nuts;

/**
 * Fits a cheap formula to the log posterior, proposes from that, and accepts or rejects with one
 * exact likelihood. This is the surrogate transition method of Liu (2001), Monte Carlo Strategies
 * in Scientific Computing. Where it would not work well, NUTS takes over.
 */
public final class Quick implements Sampler {
  private final Nuts nuts = new Nuts();

  /** For the service loader. */
  public Quick() {}

  @Override
  public String name() {
    return "quick";
  }

  @Override
  public String description() {
    return "Exact draws of a few parameters at about one likelihood each, or else NUTS.";
  }

  /** Returns the settings of NUTS, which count only if it takes over. */
  @Override
  public List<Setting> settings() {
    return nuts.settings();
  }

  @Override
  public int defaultWarmup() {
    return 300;
  }

  @Override
  public Set<Integer> poolingIterations(Values options) {
    TrainingPlan plan = new TrainingPlan(options.get(WARMUP));
    Set<Integer> poolings = new TreeSet<>(plan.poolings());
    nuts.poolingIterations(afterTraining(options)).forEach(n -> poolings.add(plan.end() + n));
    return poolings;
  }

  @Override
  public MarkovChain newChain(Target target, Values options) {
    Values rest = afterTraining(options);
    return new QuickMarkovChain(
        target,
        new TrainingPlan(options.get(WARMUP)),
        nuts.newChain(target, rest),
        nuts.poolingIterations(rest));
  }

  private static Values afterTraining(Values options) {
    int warmup = options.get(WARMUP);
    return options.with(WARMUP, warmup - new TrainingPlan(warmup).end());
  }
}
