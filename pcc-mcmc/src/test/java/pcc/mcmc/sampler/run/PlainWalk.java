package pcc.mcmc.sampler.run;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.api.Values;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;

/** The least that a third party's sampler can be. It cannot save its state. */
final class PlainWalk implements Sampler {
  @Override
  public String name() {
    return "plain-walk";
  }

  @Override
  public String description() {
    return "A random walk with unit steps.";
  }

  @Override
  public MarkovChain newChain(Target target, Values options) {
    return new MarkovChain() {
      private double[] position = {};

      @Override
      public double prepare(RandomGenerator random) {
        position = target.start(random);
        return 1;
      }

      @Override
      public double[] draw(RandomGenerator random) {
        double[] proposal = Arrays.stream(position).map(x -> x + random.nextGaussian()).toArray();
        double gain = target.logDensity(proposal) - target.logDensity(position);
        position = random.nextDouble() < Math.exp(gain) ? proposal : position;
        return position;
      }
    };
  }
}
