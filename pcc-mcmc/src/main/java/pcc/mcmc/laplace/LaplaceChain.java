package pcc.mcmc.laplace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.archive.Archive;
import pcc.mcmc.archive.ArchivedChain;
import pcc.mcmc.metric.Vectors;
import pcc.mcmc.optimiser.Climb;
import pcc.mcmc.optimiser.Point;

/** Climbs to a mode and measures its curvature. All then draw from the highest mode found. */
final class LaplaceChain implements ArchivedChain {
  private static final int CLIMB_STEPS = 1200;

  private final Target target;
  private final boolean onSurrogate;
  private final Climb climb;
  private final Curvature curvature;
  private final Normal normal;

  LaplaceChain(Target exact) {
    target = exact.surrogate().orElse(exact);
    onSurrogate = exact.surrogate().isPresent();
    climb = new Climb(target, CLIMB_STEPS);
    curvature = new Curvature(target);
    normal = new Normal(target.dimension());
  }

  @Override
  public double prepare(RandomGenerator random) {
    if (!climb.isOver()) {
      return 0.7 * climb.advance(random);
    }
    if (curvature.done() < 1) {
      curvature.advance(climb.best(), random);
      return 0.7 + 0.29 * curvature.done();
    }
    Point top = climb.best();
    curvature.invertInto(normal.spread(), top);
    normal.centre().moveTo(Vectors.along(top.position, 1, normal.newtonStep(top.gradient)), target);
    if (normal.centre().logDensity() < top.logDensity()) {
      normal.centre().set(top);
    }
    return 1;
  }

  @Override
  public double[] share(int iteration) {
    return Archive.save(normal);
  }

  @Override
  public void pool(int iteration, List<double[]> shared) {
    Comparator<double[]> byHeight =
        Comparator.comparingDouble(state -> Archive.restore(normal, state).centre().logDensity());
    Archive.restore(normal, shared.stream().max(byHeight).orElseThrow());
  }

  @Override
  public double[] draw(RandomGenerator random) {
    return normal.draw(random);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (onSurrogate) {
      notes.add("The mode and curvature are those of the fast surrogate, not of the exact model.");
    }
    return notes;
  }

  @Override
  public void keepIn(Archive archive) {
    climb.keepIn(archive);
    curvature.keepIn(archive);
    normal.keepIn(archive);
  }
}
