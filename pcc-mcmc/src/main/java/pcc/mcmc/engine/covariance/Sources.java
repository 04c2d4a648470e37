package pcc.mcmc.engine.covariance;

import java.util.List;
import java.util.stream.IntStream;
import pcc.api.kernel.Integrator;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.State;

/**
 * The independent normal variables behind the paths: the mean of the white noise over each cell,
 * then each integrator's initial value, for every animal.
 */
final class Sources {
  private final Grid grid;
  private final int noiseRows;
  private final List<Integer> integrators;

  Sources(Model model, Grid grid) {
    this.grid = grid;
    noiseRows = grid.cells() * grid.animals();
    integrators =
        IntStream.range(0, model.chain().size())
            .filter(k -> model.chain().get(k).plugin() instanceof Integrator)
            .boxed()
            .toList();
  }

  int size() {
    return noiseRows + integrators.size() * grid.animals();
  }

  int initialRow(int kernel, int animal) {
    return noiseRows + integrators.indexOf(kernel) * grid.animals() + animal;
  }

  double variance(int row, State state) {
    return row < noiseRows
        ? state.noiseVariance() / grid.width(row / grid.animals())
        : state.kernels().get(kernelOf(row)).get(Integrator.INITIAL_VARIANCE);
  }

  /** Adds a derivative with respect to the logarithm of a row's variance. */
  void addGradient(int row, double derivative, State state, Gradient gradient) {
    if (row < noiseRows) {
      gradient.noise().add(Noise.VARIANCE, derivative / state.noiseVariance());
    } else {
      gradient
          .kernels()
          .get(kernelOf(row))
          .add(Integrator.INITIAL_VARIANCE, derivative / variance(row, state));
    }
  }

  private int kernelOf(int row) {
    return integrators.get((row - noiseRows) / grid.animals());
  }
}
