package pcc.mcmc.sampler.laplace;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.ArchivedMarkovChain;
import pcc.mcmc.sampler.metric.Metric;
import pcc.mcmc.sampler.optimiser.Climb;
import pcc.mcmc.sampler.optimiser.Lbfgs;

/**
 * Fits a normal in rounds: measure the curvature at the centre, narrow the result, and move the
 * centre to the top of the {@link AveragedDensity}. The joint mode will not do as a centre, because
 * it can put a variance that scales latent variables thousands of times too high. All Markov chains
 * draw from the best normal that any found.
 */
final class LaplaceMarkovChain implements ArchivedMarkovChain {
  private static final int MOST_ROUNDS = 5;
  private static final int STEPS_PER_ROUND = 10;

  /** A round that raises the mean log density by less than this is the last. */
  private static final double SETTLED_GAIN = 1;

  private final Target target;
  private final boolean onSurrogate;
  private final Climb climb;
  private final Curvature curvature;
  private final Normal normal;
  private final Normal best;
  private final Narrowing narrowing;
  private final AveragedDensity blurred;
  private final Lbfgs centring;

  /** How many of the normal's maps this round has set. */
  private int mapsSet;

  private double heightBefore;
  private int rounds;

  LaplaceMarkovChain(Target exact) {
    target = exact.surrogate().orElse(exact);
    onSurrogate = exact.surrogate().isPresent();
    climb = new Climb(target);
    curvature = new Curvature(target);
    normal = new Normal(target.dimension());
    best = new Normal(target.dimension());
    narrowing = new Narrowing(target, normal);
    blurred = new AveragedDensity(target, normal);
    centring = new Lbfgs(blurred, STEPS_PER_ROUND);
  }

  @Override
  public double prepare(RandomGenerator random) {
    if (!climb.isOver()) {
      findStart(random);
    } else if (mapsSet == 0) {
      measure(random);
    } else if (mapsSet < normal.maps.size()) {
      narrow(random);
    } else if (!centring.isOver()) {
      centring.step();
    } else {
      endRound();
    }
    return (rounds + 0.6 * (mapsSet == 0 ? curvature.done() : 1)) / MOST_ROUNDS;
  }

  private void findStart(RandomGenerator random) {
    climb.advance(random);
    if (climb.isOver()) {
      normal.centre.set(climb.best());
      blurred.chooseOffsets(random);
    }
  }

  private void measure(RandomGenerator random) {
    curvature.advance(normal.centre, random);
    if (curvature.done() >= 1) {
      normal.maps.forEach(Metric::reset);
      curvature.invertInto(normal.maps.get(mapsSet++), normal.centre);
    }
  }

  private void narrow(RandomGenerator random) {
    if (narrowing.advance(normal.maps.get(mapsSet), random) && ++mapsSet == normal.maps.size()) {
      centring.startAt(new double[target.dimension()]);
      heightBefore = centring.point().logDensity();
    }
  }

  private void endRound() {
    double height = centring.point().logDensity();
    normal.centre.moveTo(normal.position(centring.point().position), target);
    normal.evidenceBound = height + normal.entropy();
    if (normal.evidenceBound >= best.evidenceBound) {
      Archive.restore(best, Archive.save(normal));
    }
    rounds = height - heightBefore >= SETTLED_GAIN ? rounds + 1 : MOST_ROUNDS;
    mapsSet = 0;
  }

  @Override
  public double[] share(int iteration) {
    return Archive.save(best);
  }

  @Override
  public void pool(int iteration, List<double[]> shared) {
    Comparator<double[]> byFit =
        Comparator.comparingDouble(
            state -> Archive.restore(new Normal(target.dimension()), state).evidenceBound);
    Archive.restore(best, shared.stream().max(byFit).orElseThrow());
  }

  @Override
  public double[] draw(RandomGenerator random) {
    return best.position(best.drawWhite(random));
  }

  @Override
  public List<String> notes() {
    return onSurrogate
        ? List.of("The centre and curvature are those of the fast surrogate, not the exact model.")
        : List.of();
  }

  @Override
  public void keepIn(Archive archive) {
    climb.keepIn(archive);
    best.keepIn(archive);
    rounds = archive.keep(rounds);
    if (rounds < MOST_ROUNDS) {
      List.of(curvature, normal, narrowing, blurred, centring)
          .forEach(part -> part.keepIn(archive));
      mapsSet = archive.keep(mapsSet);
      heightBefore = archive.keep(heightBefore);
    }
  }
}
