package pcc.mcmc.engine.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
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
  private final OptionalInt animal;
  private StationaryTrack track;
  private double noise;

  RangeMotion(Model model, StateSpaceChain chain, Stationary kernel, OptionalInt animal) {
    super(chain);
    this.animal = animal;
    this.kernel = kernel;
    index = chain.integrator().orElseThrow();
    track = track(model.chain().stream().map(Component::values).toList());
  }

  private Stationary.Filter filter(List<Values> kernels) {
    Values values = kernels.get(index);
    return animal.isPresent() ? kernel.filter(animal.getAsInt(), values) : kernel.filter(values);
  }

  private StationaryTrack track(List<Values> kernels) {
    return new StationaryTrack(filter(kernels), weights, speed(kernels));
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
    Stationary.Filter own = filter(kernels);
    ToDoubleFunction<Values> unlessSame =
        moved -> {
          kernels.set(k, moved);
          return filter(kernels).equals(own) ? 0 : Double.NaN;
        };
    for (Parameter parameter : gradient.parameters()) {
      // The centres' variance and other animals' parameters leave this filter as it is.
      if (k != index
          || ParameterGradient.numerically(parameter, state.kernels().get(k), unlessSame) != 0) {
        gradient.add(
            parameter, ParameterGradient.numerically(parameter, state.kernels().get(k), ofValues));
      }
    }
  }
}
