package pcc.mcmc.sampler.quick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/**
 * A random walk on an {@link Emulator}, long enough to forget where it began. Each step is chosen
 * afresh from reversible ones, so the whole walk is reversible too. Steps are differences between
 * two members of a fixed cloud of points (ter Braak and Vrugt 2008, Statistics and Computing 18,
 * 435–446), which gives them the right size and direction.
 */
final class EmulatorWalk implements Archived {
  private static final int STEPS_PER_COORDINATE = 40;
  private static final int CLOUD = 100;

  /** The cloud is of the emulator raised to this power, so that it reaches into the tails. */
  private static final double CLOUD_POWER = 0.7;

  private static final int SPREADINGS = 4;
  private static final int SCOUTING_STOPS = 30;
  private static final double WORTH_PROBING = 0.02;

  /** The Student-t's degrees of freedom, and its scale as a share of the cloud's. */
  private static final int FREEDOM = 4;

  private static final double NARROWING = 0.7;

  private final Emulator emulator;
  private final int size;

  /** Each member's t, followed by its u. */
  private final List<double[]> cloud = new ArrayList<>();

  /** Row i holds the slope of each u on uᵢ in the cloud. */
  private final double[][] slopes;

  /** Of the cloud's t. */
  private final Scatter scatter;

  EmulatorWalk(Emulator emulator) {
    this.emulator = emulator;
    size = emulator.size;
    slopes = new double[size][size];
    scatter = new Scatter(size);
  }

  /** Makes a new cloud, by walking from some positions that are spread roughly as it should be. */
  void spreadFrom(List<double[]> positions, RandomGenerator random) {
    List<double[]> members = positions;
    double[] level = new double[size];
    for (int round = 0; round < SPREADINGS; round++) {
      setCloud(members);
      List<double[]> moved = new ArrayList<>();
      for (int n = 0; n < CLOUD; n++) {
        double[] from = members.get(members.size() - 1 - n % members.size());
        moved.add(walk(from, level, CLOUD_POWER, 6 * size, random));
      }
      members = moved;
    }
    setCloud(members);
    scatter.fit(cloud);
  }

  private void setCloud(List<double[]> positions) {
    cloud.clear();
    double[] mean = new double[size];
    for (double[] position : positions) {
      double[] t = emulator.standardise(position);
      double[] u = emulator.warp(t);
      double[] member = Arrays.copyOf(t, 2 * size);
      System.arraycopy(u, 0, member, size, size);
      cloud.add(member);
      Vectors.add(1.0 / positions.size(), u, mean);
    }
    for (int i = 0; i < size; i++) {
      Arrays.fill(slopes[i], 0);
      for (double[] member : cloud) {
        for (int j = 0; j < size; j++) {
          slopes[i][j] += (member[size + i] - mean[i]) * (member[size + j] - mean[j]);
        }
      }
      Vectors.scale(slopes[i], 1 / slopes[i][i], size);
    }
  }

  /** Returns the end of a walk that is reversible for the tilted emulator, raised to a power. */
  double[] walk(double[] from, double[] tilt, double power, RandomGenerator random) {
    return walk(from, tilt, power, STEPS_PER_COORDINATE * size, random);
  }

  /**
   * Returns a place to probe: where the emulator's guards take away most, or else any end of a
   * walk. If they are cutting off a real tail, nothing else would show it.
   */
  double[] scout(double[] from, double[] tilt, double power, RandomGenerator random) {
    double[] at = walk(from, tilt, power, random);
    double[] chosen = at;
    double most = 0;
    for (int stop = 0; stop < SCOUTING_STOPS; stop++) {
      at = walk(at, tilt, power, 5 * size, random);
      double weight =
          emulator.withheld(at) / Math.exp(power * emulator.logDensity(at, new double[size]));
      if (weight > most) {
        most = weight;
        chosen = at;
      }
    }
    return most > WORTH_PROBING ? chosen : at;
  }

  /** A proposal, which is accepted by the difference of log densities plus a correction. */
  record Hop(double[] to, double correction) {}

  /**
   * Proposes without regard to the emulator's density: mostly a Student-t draw with the cloud's
   * shape, whose tails are heavier than any posterior's, and otherwise one step of the walk.
   */
  Hop hop(double[] from, RandomGenerator random) {
    double[] t = emulator.standardise(from);
    if (random.nextInt(4) == 0) {
      double logJacobian = step(t, emulator.warp(t), random);
      return new Hop(emulator.position(t), logJacobian);
    }
    double[] chi = DoubleStream.generate(random::nextGaussian).limit(FREEDOM).toArray();
    double stretch = NARROWING * Math.sqrt(FREEDOM / Vectors.dot(chi, chi));
    double[] to =
        scatter.colour(
            DoubleStream.generate(() -> stretch * random.nextGaussian()).limit(size).toArray());
    return new Hop(emulator.position(to), studentLogDensity(t) - studentLogDensity(to));
  }

  private double studentLogDensity(double[] t) {
    double square = scatter.squaredDistance(t) / (NARROWING * NARROWING);
    return -0.5 * (FREEDOM + size) * Math.log1p(square / FREEDOM);
  }

  private double[] walk(
      double[] from, double[] tilt, double power, int steps, RandomGenerator random) {
    double[] t = emulator.standardise(from);
    double[] u = emulator.warp(t);
    double height = emulator.logDensity(t, u, tilt);
    double[] nextT = new double[size];
    double[] nextU = new double[size];
    for (int step = 0; step < steps; step++) {
      Vectors.copy(t, nextT);
      Vectors.copy(u, nextU);
      double logJacobian = step(nextT, nextU, random);
      if (Double.isFinite(logJacobian)) {
        double next = emulator.logDensity(nextT, nextU, tilt);
        if (power * (next - height) + logJacobian > -random.nextExponential()) {
          Vectors.copy(nextT, t);
          Vectors.copy(nextU, u);
          height = next;
        }
      }
    }
    return emulator.position(t);
  }

  /**
   * Moves one t alone, which suits a long tail; or one t with the other u following it, or every u,
   * which suit a ridge. Returns the log Jacobian, which is not finite if the step is impossible.
   */
  private double step(double[] t, double[] u, RandomGenerator random) {
    double[] a = cloud.get(random.nextInt(cloud.size()));
    double[] b = cloud.get(random.nextInt(cloud.size()));
    double length = random.nextExponential();
    int kind = random.nextInt(4);
    double logJacobian = 0;
    if (kind == 0) {
      length *= 1.4 / Math.sqrt(size);
      for (int j = 0; j < size; j++) {
        logJacobian += shiftWarped(j, length * (a[size + j] - b[size + j]), t, u);
      }
      return logJacobian;
    }
    int i = random.nextInt(size);
    t[i] += 1.4 * length * (a[i] - b[i]);
    double shift = emulator.warp(i, t[i]) - u[i];
    u[i] += shift;
    for (int j = 0; j < size && kind == 1; j++) {
      logJacobian += j == i ? 0 : shiftWarped(j, slopes[i][j] * shift, t, u);
    }
    return logJacobian;
  }

  private double shiftWarped(int j, double shift, double[] t, double[] u) {
    double before = t[j];
    u[j] += shift;
    t[j] = emulator.unwarp(j, u[j]);
    return emulator.bend[j] * (before - t[j]);
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(cloud);
    scatter.keepIn(archive);
    Arrays.stream(slopes).forEach(archive::keep);
  }
}
