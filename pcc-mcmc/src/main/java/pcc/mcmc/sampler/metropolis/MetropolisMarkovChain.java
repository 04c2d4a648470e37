package pcc.mcmc.sampler.metropolis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.ArchivedMarkovChain;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * Metropolis within Gibbs. Warm-up tunes each block's scale by Robbins–Monro steps, towards the
 * acceptance rates that are best for a normal target: 0.44 in one dimension, and 0.234 in many.
 */
final class MetropolisMarkovChain implements ArchivedMarkovChain {
  private final Target target;
  private final int sweeps;
  private final List<int[]> blocks;
  private final double[] position;
  private final double[] proposal;
  private final double[] logScales;
  private double logDensity;
  private double acceptance;

  MetropolisMarkovChain(Target target, int sweeps) {
    this.target = target;
    this.sweeps = sweeps;
    blocks = target.blocks();
    position = new double[target.dimension()];
    proposal = new double[target.dimension()];
    logScales = new double[blocks.size()];
    Arrays.setAll(logScales, b -> Math.log(0.5 / Math.sqrt(blocks.get(b).length)));
  }

  @Override
  public double prepare(RandomGenerator random) {
    Vectors.copy(Point.start(target, random), position);
    logDensity = target.logDensity(position);
    return 1;
  }

  @Override
  public void warmUp(int iteration, RandomGenerator random) {
    sweep(Math.pow(1 + iteration / 10.0, -0.75), random);
  }

  @Override
  public double[] draw(RandomGenerator random) {
    sweep(0, random);
    return position;
  }

  private void sweep(double learningRate, RandomGenerator random) {
    acceptance = 0;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int b = 0; b < blocks.size(); b++) {
        int[] block = blocks.get(b);
        double probability = update(block, Math.exp(logScales[b]), random);
        double best = 0.234 + (0.44 - 0.234) / block.length;
        logScales[b] += learningRate * (probability - best);
        acceptance += probability / sweeps / blocks.size();
      }
    }
  }

  /** Proposes a move of one block, and returns the probability that it had of acceptance. */
  private double update(int[] block, double scale, RandomGenerator random) {
    Vectors.copy(position, proposal);
    for (int i : block) {
      proposal[i] += scale * random.nextGaussian();
    }
    double proposed = target.logDensity(proposal);
    double probability =
        Double.isFinite(proposed) ? Math.exp(Math.min(0, proposed - logDensity)) : 0;
    if (random.nextDouble() < probability) {
      Vectors.copy(proposal, position);
      logDensity = proposed;
    }
    return probability;
  }

  @Override
  public Map<String, Double> statistics() {
    return Map.of("acceptance", acceptance);
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(position);
    archive.keep(logScales);
    logDensity = archive.keep(logDensity);
  }
}
