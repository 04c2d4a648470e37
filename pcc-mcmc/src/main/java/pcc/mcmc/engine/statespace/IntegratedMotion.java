package pcc.mcmc.engine.statespace;

import pcc.api.Parameter;
import pcc.api.kernel.Integrator;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/** The motion after an integrator: a {@link Cascade}, whose time the smoother's range stretches. */
final class IntegratedMotion extends Motion {
  final Cascade cascade;

  /** The cascade's time u per unit of the model's. */
  double speed;

  private final Model model;
  private double noise;

  IntegratedMotion(Model model, StateSpaceChain chain) {
    super(chain);
    this.model = model;
    cascade = new Cascade(weights, !chain.velocityMixers().isEmpty());
  }

  @Override
  int size() {
    return cascade.size();
  }

  @Override
  boolean isTriangular() {
    return true;
  }

  @Override
  Parameter ownVariance() {
    return Integrator.INITIAL_VARIANCE;
  }

  @Override
  double ownVariance(State state) {
    return chain.integrator().isPresent()
        ? super.ownVariance(state)
        : model.fixes().scales().area();
  }

  @Override
  void setState(State state) {
    speed = speed(state.kernels());
    noise = state.noiseVariance() / speed;
  }

  @Override
  void step(double duration, double[] t, double[] q) {
    cascade.step(speed * duration, noise, t, q);
  }

  @Override
  void stationary(double[] covariance) {
    cascade.stationary(noise, covariance);
  }
}
