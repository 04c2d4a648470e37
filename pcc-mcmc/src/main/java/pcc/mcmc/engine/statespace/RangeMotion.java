package pcc.mcmc.engine.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.kernel.Stationary;
import pcc.mcmc.engine.shape.StationaryTrack;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/** The motion about a centre, after a stationary kernel. */
final class RangeMotion extends Motion {
  private final Stationary kernel;
  private final int index;
  private StationaryTrack track;
  private double noise;

  RangeMotion(Model model, StateSpaceChain chain, Stationary kernel) {
    super(chain);
    this.kernel = kernel;
    index = chain.integrator().orElseThrow();
    List<Values> typical = model.chain().stream().map(Component::values).toList();
    track = new StationaryTrack(kernel.filter(typical.get(index)), weights, speed(typical));
  }

  private StationaryTrack track(List<Values> kernels) {
    return new StationaryTrack(kernel.filter(kernels.get(index)), weights, speed(kernels));
  }

  @Override
  int size() {
    return track.size();
  }

  /** It is sure to be if the kernel's filter has one state. */
  @Override
  boolean isTriangular() {
    return size() == 2 + weights.size();
  }

  @Override
  Parameter ownVariance() {
    return Stationary.CENTRE_VARIANCE;
  }

  @Override
  void setState(State state) {
    track = track(state.kernels());
    noise = state.noiseVariance();
  }

  @Override
  void step(double duration, double[] t, double[] q) {
    track.step(duration, noise, t, q);
  }

  @Override
  void stationary(double[] covariance) {
    track.stationary(noise, covariance);
  }

  /** Returns the weight of each state in the centre. */
  double[] centre() {
    return track.centre();
  }

  /** Adds a function's derivatives for the kernel's parameters and the range, numerically. */
  void addGradient(State state, ToDoubleFunction<StationaryTrack> function, Gradient gradient) {
    addGradient(index, state, function, gradient.kernels().get(index));
    chain
        .smoothing()
        .ifPresent(
            s -> addGradient(s.kernel(), state, function, gradient.kernels().get(s.kernel())));
  }

  private void addGradient(
      int k, State state, ToDoubleFunction<StationaryTrack> function, ParameterGradient gradient) {
    List<Values> kernels = new ArrayList<>(state.kernels());
    ToDoubleFunction<Values> ofValues =
        moved -> {
          kernels.set(k, moved);
          return function.applyAsDouble(track(kernels));
        };
    for (Parameter parameter : gradient.parameters()) {
      if (!parameter.name().equals(ownVariance().name())) {
        gradient.add(
            parameter, ParameterGradient.numerically(parameter, state.kernels().get(k), ofValues));
      }
    }
  }
}
