package pcc.mcmc.engine.covariance;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/** The output of one kernel at some points. Its input holds every animal at each of some times. */
abstract class KernelSignal extends Signal {
  final Signal input;
  final Points points;
  final int animals;
  private final int kernel;
  private @Nullable State state;
  private @Nullable Sensitivity sensitivity;

  KernelSignal(Chain.Link link, Signal input, Points points) {
    super(points.size());
    this.input = input;
    this.points = points;
    animals = link.model().animals();
    kernel = link.index();
  }

  @Override
  void update(State newState) {
    state = newState;
  }

  final State state() {
    return Objects.requireNonNull(state);
  }

  final Values values() {
    return state().kernels().get(kernel);
  }

  final ParameterGradient ownPart(Gradient gradient) {
    return gradient.kernels().get(kernel);
  }

  /** Returns the derivatives with respect to the weights of the row with this adjoint. */
  final Sensitivity sensitivity(double[] adjoint) {
    if (sensitivity == null) {
      sensitivity = new Sensitivity(input);
    }
    sensitivity.start(adjoint);
    return sensitivity;
  }
}
