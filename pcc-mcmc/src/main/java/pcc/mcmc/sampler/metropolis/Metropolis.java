package pcc.mcmc.sampler.metropolis;

import java.util.List;
import pcc.api.Option;
import pcc.api.Setting;
import pcc.api.Values;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;

/** The sampler of Scharf, Hooten, Johnson and Durban: a tuned random walk on each block in turn. */
public final class Metropolis implements Sampler {
  /** Thinning. */
  public static final Option<Integer> SWEEPS =
      Option.count("sweeps", 1, 100_000, "Updates of every block in each iteration.")
          .withDefault(1);

  /** For the service loader. */
  public Metropolis() {}

  @Override
  public String name() {
    return "metropolis";
  }

  @Override
  public String description() {
    return "The paper's adaptive random walk on each parameter and each animal's latent path. It"
        + " needs no gradient, and is far slower than nuts.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(SWEEPS);
  }

  @Override
  public MarkovChain newChain(Target target, Values options) {
    return new MetropolisMarkovChain(target, options.get(SWEEPS));
  }
}
