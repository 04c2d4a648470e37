package pcc.mcmc.sampler.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;

/** A density that reports each evaluation, its surrogate's too. */
record CountedTarget(Target target, boolean exact, Consumer<Effort> counter) implements Target {
  private static final Effort DENSITY = new Effort(1, 0, 0);
  private static final Effort GRADIENT = new Effort(0, 1, 0);
  private static final Effort SURROGATE = new Effort(0, 0, 1);

  @Override
  public int dimension() {
    return target.dimension();
  }

  @Override
  public double logDensity(double[] position) {
    counter.accept(exact ? DENSITY : SURROGATE);
    return target.logDensity(position);
  }

  @Override
  public double logDensity(double[] position, double[] gradient) {
    counter.accept(exact ? GRADIENT : SURROGATE);
    return target.logDensity(position, gradient);
  }

  @Override
  public double[] start(RandomGenerator random) {
    return target.start(random);
  }

  @Override
  public List<int[]> blocks() {
    return target.blocks();
  }

  @Override
  public List<Scaling> scalings() {
    return target.scalings();
  }

  @Override
  public Optional<Rotation> rotation() {
    return target.rotation();
  }

  @Override
  public int localCoordinates() {
    return target.localCoordinates();
  }

  @Override
  public Optional<LocalMoves> localMoves() {
    return target.localMoves();
  }

  @Override
  public Optional<Target> surrogate() {
    return target.surrogate().map(surrogate -> new CountedTarget(surrogate, false, counter));
  }
}
