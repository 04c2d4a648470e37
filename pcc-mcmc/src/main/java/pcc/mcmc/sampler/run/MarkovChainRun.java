package pcc.mcmc.sampler.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import pcc.api.Values;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.model.Seeds;

/** One Markov chain, how far it has come, and what it has drawn. */
final class MarkovChainRun {
  private final int index;
  private final int dimension;
  private final int warmup;
  private final long seed;
  private final MarkovChain chain;
  private final List<double[]> draws = new ArrayList<>();
  private final Map<String, Double> statistics = new TreeMap<>();
  private long densities;
  private long gradients;
  private long surrogates;
  private double prepared;
  private int preparations;
  private int iterations;

  MarkovChainRun(int index, Target target, Sampler sampler, Values options, long seed) {
    this.index = index;
    this.seed = seed;
    dimension = target.dimension();
    warmup = options.get(Sampler.WARMUP);
    chain = sampler.newChain(new CountedTarget(target, true, this::count), options);
  }

  private void count(Effort more) {
    densities += more.densities();
    gradients += more.gradients();
    surrogates += more.surrogates();
  }

  /** Does one piece of preparation, or one iteration. */
  void step() {
    if (prepared < 1) {
      prepared = Math.min(1, chain.prepare(Seeds.stream(seed, "prepare", index, preparations++)));
      return;
    }
    RandomGenerator random = Seeds.stream(seed, "iterate", index, iterations);
    if (iterations < warmup) {
      chain.warmUp(iterations, random);
    } else {
      draws.add(chain.draw(random).clone());
      chain.statistics().forEach((name, value) -> statistics.merge(name, value, Double::sum));
    }
    iterations++;
  }

  boolean hasFinished(int count) {
    return !(prepared < 1) && iterations >= count;
  }

  int index() {
    return index;
  }

  int dimension() {
    return dimension;
  }

  MarkovChain chain() {
    return chain;
  }

  double prepared() {
    return prepared;
  }

  int iterations() {
    return iterations;
  }

  List<double[]> draws() {
    return draws;
  }

  Map<String, Double> statistics() {
    return statistics;
  }

  Effort effort() {
    return new Effort(densities, gradients, surrogates);
  }

  /** Writes everything but the draws and the Markov chain's own state. */
  void writeCounts(DataOutput out) throws IOException {
    out.writeLong(densities);
    out.writeLong(gradients);
    out.writeLong(surrogates);
    out.writeDouble(prepared);
    out.writeInt(preparations);
    out.writeInt(iterations);
    out.writeInt(statistics.size());
    for (Map.Entry<String, Double> statistic : statistics.entrySet()) {
      out.writeUTF(statistic.getKey());
      out.writeDouble(statistic.getValue());
    }
  }

  void readCounts(DataInput in) throws IOException {
    densities = in.readLong();
    gradients = in.readLong();
    surrogates = in.readLong();
    prepared = in.readDouble();
    preparations = in.readInt();
    iterations = in.readInt();
    for (int left = in.readInt(); left > 0; left--) {
      statistics.put(in.readUTF(), in.readDouble());
    }
  }
}
