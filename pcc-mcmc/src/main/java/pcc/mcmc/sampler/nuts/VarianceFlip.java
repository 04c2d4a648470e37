package pcc.mcmc.sampler.nuts;

import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * Moves a variance while the latent paths that it scales stay where they are, which interweaves the
 * centred form with the one that trajectories use (Yu and Meng 2011, JCGS 20:531).
 *
 * <p>With n standard normal z, t = log(Σ z² / n) is nearly symmetric about 0 given the paths. The
 * move is from t to −t, which goes twice as far as a fresh draw would in the mean square. It is its
 * own inverse, so the Metropolis rule makes it exact for any prior.
 */
final class VarianceFlip {
  private final Target.Scaling scaling;
  private final Centring centring;
  private final Point trial;

  VarianceFlip(Target.Scaling scaling, Centring centring, int dimension) {
    this.scaling = scaling;
    this.centring = centring;
    trial = new Point(dimension);
  }

  /** Moves a point, which like the density is in centred coordinates. */
  void move(Point point, Target density, RandomGenerator random) {
    double[] position = trial.position;
    double logJacobian = centring.undo(point.position, position);
    double squares = 0;
    for (int n : scaling.scaled()) {
      squares += position[n] * position[n];
    }
    double t = Math.log(squares / scaling.scaled().length);
    position[scaling.logVariance()] += 2 * t;
    double factor = Math.exp(-t);
    for (int n : scaling.scaled()) {
      position[n] *= factor;
    }
    logJacobian += centring.apply(position) - t * scaling.scaled().length;
    trial.evaluate(density);
    if (random.nextDouble() < Math.exp(trial.logDensity() - point.logDensity() + logJacobian)) {
      point.set(trial);
    }
  }
}
