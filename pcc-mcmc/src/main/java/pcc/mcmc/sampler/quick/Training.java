package pcc.mcmc.sampler.quick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;
import pcc.mcmc.sampler.optimiser.Newton;

/** Improves an emulator in rounds, from the probes of all Markov chains, until it is good. */
final class Training implements Archived {
  /** The agreement that ends training. It falls with each round, since rounds cost gradients. */
  private static final double GOOD_AGREEMENT = 0.92;

  private static final double CONCESSION = 0.02;

  /**
   * Where the posterior is this much higher than the emulator in log density, draws would seldom
   * arrive and then stick. Training goes on while probes find such places.
   */
  static final double OVERLOOKED = 1;

  private static final int FIRST_CLOUD = 50;

  final Emulator emulator;
  final EmulatorWalk walk;
  private final double[][] axes;
  private final List<double[]> probes = new ArrayList<>();

  /** Of this Markov chain in this round. */
  private final List<double[]> fresh = new ArrayList<>();

  /** The emulator and walk that agreed best so far, as saved. */
  private final List<double[]> best = new ArrayList<>();

  private double agreements;
  private int trials;
  private int overlooked;
  private double agreement;
  private int rounds;
  private boolean over;

  Training(int size) {
    emulator = new Emulator(size);
    walk = new EmulatorWalk(emulator);
    axes = new double[size][size];
    over = size == 0;
  }

  /** Starts from the normal density at a peak. */
  void startAt(Newton peak) {
    Arrays.setAll(axes, k -> peak.axes()[k].clone());
    EmulatorFit.normal(emulator, peak.point().position, axes);
    RandomGenerator random = new SplittableRandom(0);
    List<double[]> cloud = Stream.generate(emulator.centre::clone).limit(FIRST_CLOUD).toList();
    for (double[] member : cloud) {
      Arrays.stream(axes).forEach(axis -> Vectors.add(random.nextGaussian(), axis, member));
    }
    walk.spreadFrom(cloud, random);
  }

  /** Notes a probe, and by how much the emulator misjudged the log density of the move to it. */
  void add(Probe probe, double misjudgement) {
    trials++;
    if (Double.isFinite(misjudgement)) {
      fresh.add(probe.pack());
      agreements += Math.exp(-Math.abs(misjudgement) / (1 + probe.excess()));
      overlooked += misjudgement > OVERLOOKED && probe.excess() < 3 ? 1 : 0;
    }
  }

  /** Returns this Markov chain's part of the round. */
  double[] share() {
    return Archive.save(this::keepRound);
  }

  /** Ends a round with every Markov chain's part. All of them come to the same emulator. */
  void endRound(List<double[]> shared, boolean last) {
    double sum = 0;
    int count = 0;
    boolean covered = true;
    for (double[] part : shared) {
      Archive.<Archived>restore(this::keepRound, part);
      probes.addAll(fresh);
      sum += agreements;
      count += trials;
      covered &= overlooked == 0;
    }
    fresh.clear();
    agreements = 0;
    trials = 0;
    overlooked = 0;
    rounds++;
    boolean good = covered && rounds > 1 && sum / count >= GOOD_AGREEMENT - CONCESSION * rounds;
    // Later emulators have seen more of the tails, so they win unless they are clearly worse.
    if (good || sum / count >= agreement - 2 * CONCESSION) {
      agreement = sum / count;
      best.clear();
      best.add(Archive.save(this::keepProposal));
    }
    over = good || last;
    if (over) {
      Archive.<Archived>restore(this::keepProposal, best.get(0));
      probes.clear();
    } else {
      refit();
    }
  }

  private void refit() {
    List<Probe> all = probes.stream().map(Probe::unpack).toList();
    EmulatorFit.refit(emulator, axes, all);
    List<double[]> typical =
        all.stream().filter(p -> p.excess() == 0).map(Probe::position).toList();
    if (typical.size() > 2) {
      walk.spreadFrom(typical, new SplittableRandom(rounds));
    }
  }

  /**
   * Returns roughly the share of proposals that are accepted, judged in the last round on probes
   * that the emulator had not yet seen.
   */
  double agreement() {
    return rounds == 0 ? 1 : agreement;
  }

  /** Returns how hard the posterior was to learn, from 0.05 to 1, by the rounds that it took. */
  double difficulty() {
    return rounds == 0 ? 1 : Math.max(0.05, Math.min(1, (rounds - 3) / 6.0));
  }

  boolean isOver() {
    return over;
  }

  private void keepProposal(Archive archive) {
    emulator.keepIn(archive);
    walk.keepIn(archive);
  }

  private void keepRound(Archive archive) {
    archive.keep(fresh);
    agreements = archive.keep(agreements);
    trials = archive.keep(trials);
    overlooked = archive.keep(overlooked);
  }

  @Override
  public void keepIn(Archive archive) {
    keepRound(archive);
    keepProposal(archive);
    archive.keep(best);
    Arrays.stream(axes).forEach(archive::keep);
    archive.keep(probes);
    agreement = archive.keep(agreement);
    rounds = archive.keep(rounds);
    over = archive.keep(over);
  }
}
