package pcc.mcmc.engine.covariance;

import java.util.List;
import java.util.stream.IntStream;
import pcc.api.Parameter;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Stationary;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.State;

/**
 * The independent normal variables behind the paths: the mean of the white noise over each cell,
 * then each integrator's initial value and each stationary kernel's centre, for every animal.
 */
final class Sources {
  private final Model model;
  private final Grid grid;
  private final int noiseRows;

  /** The kernels that add a constant to each animal. */
  private final List<Integer> constants;

  Sources(Model model, Grid grid) {
    this.model = model;
    this.grid = grid;
    noiseRows = grid.cells() * grid.animals();
    constants =
        IntStream.range(0, model.chain().size())
            .filter(
                k ->
                    model.chain().get(k).plugin() instanceof Integrator
                        || model.chain().get(k).plugin() instanceof Stationary)
            .boxed()
            .toList();
  }

  int size() {
    return noiseRows + constants.size() * grid.animals();
  }

  int constantRow(int kernel, int animal) {
    return noiseRows + constants.indexOf(kernel) * grid.animals() + animal;
  }

  double variance(int row, State state) {
    return row < noiseRows
        ? state.noiseVariance() / grid.width(row / grid.animals())
        : state.kernels().get(kernelOf(row)).get(parameterOf(row));
  }

  /** Adds a derivative with respect to the logarithm of a row's variance. */
  void addGradient(int row, double derivative, State state, Gradient gradient) {
    if (row < noiseRows) {
      gradient.noise().add(Noise.VARIANCE, derivative / state.noiseVariance());
    } else {
      gradient
          .kernels()
          .get(kernelOf(row))
          .add(parameterOf(row), derivative / variance(row, state));
    }
  }

  private Parameter parameterOf(int row) {
    return model.chain().get(kernelOf(row)).plugin() instanceof Integrator
        ? Integrator.INITIAL_VARIANCE
        : Stationary.CENTRE_VARIANCE;
  }

  private int kernelOf(int row) {
    return constants.get((row - noiseRows) / grid.animals());
  }
}
