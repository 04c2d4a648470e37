package pcc.mcmc.sampler.laplace;

import java.util.Set;
import pcc.api.Values;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;

/** Independent draws from a normal distribution fitted to the posterior's peak and curvature. */
public final class Laplace implements Sampler {
  /** For the service loader. */
  public Laplace() {}

  @Override
  public String name() {
    return "laplace";
  }

  @Override
  public String description() {
    return "A normal approximation from the posterior's peak and curvature, for a quick look.";
  }

  @Override
  public boolean isApproximate() {
    return true;
  }

  @Override
  public int defaultWarmup() {
    return 0;
  }

  @Override
  public Set<Integer> poolingIterations(Values options) {
    return Set.of(0);
  }

  @Override
  public MarkovChain newChain(Target target, Values options) {
    return new LaplaceMarkovChain(target);
  }
}
