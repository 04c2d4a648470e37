package pcc.mcmc.engine.covariance;

import pcc.api.Values;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Interval;
import pcc.api.kernel.Ties;
import pcc.mcmc.engine.PointTies;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/** The output of a general kernel whose input is on the grid. */
final class GeneralKernelSignal extends KernelSignal {
  /** The two Gauss points of an interval lie this share of it from its middle. */
  private static final double GAUSS = Math.sqrt(1.0 / 12);

  private final GeneralKernel kernel;
  private final Grid grid;
  private final Grid.Basis basis;
  private final PointTies ties;
  private final Terms moved = new Terms();

  GeneralKernelSignal(Chain.Link link, Signal input, Grid grid, Grid.Basis basis, Points points) {
    super(link, input, points);
    kernel = (GeneralKernel) link.kernel();
    this.grid = grid;
    this.basis = basis;
    ties = new PointTies(link.model(), points, false);
  }

  @Override
  void update(State state) {
    super.update(state);
    ties.update(state);
  }

  @Override
  void describe(int row, Terms sum) {
    gather(row, ties.at(row), values(), sum);
  }

  private void gather(int row, Ties network, Values values, Terms sum) {
    double time = points.time()[row];
    kernel.pointMasses(
        points.animal()[row],
        time,
        network,
        values,
        (j, tau, weight) -> {
          if (basis == Grid.Basis.NODES) {
            grid.interpolate(input, j, tau, weight, sum);
          } else {
            addShiftedCell(j, tau, grid.width(grid.cellOf(time)), weight, sum);
          }
        });
    kernel.lags(values).ifPresent(lags -> addDensity(row, lags, network, values, sum));
  }

  /** White noise has no value at a point, so the mass averages over a cell centred on its time. */
  private void addShiftedCell(int j, double centre, double width, double weight, Terms sum) {
    double from = centre - width / 2;
    double to = centre + width / 2;
    for (int m = grid.cellOf(from); m <= grid.cellOf(to); m++) {
      double overlap = Math.min(to, grid.node(m + 1)) - Math.max(from, grid.node(m));
      sum.add(input, m * animals + j, weight * Math.max(0, overlap) / width);
    }
  }

  private void addDensity(int row, Interval lags, Ties network, Values values, Terms sum) {
    int i = points.animal()[row];
    double time = points.time()[row];
    int last = grid.cellOf(time - lags.from());
    for (int m = grid.cellOf(time - lags.to()); m <= last; m++) {
      double from = Math.max(time - lags.to(), grid.node(m));
      double length = Math.min(time - lags.from(), grid.node(m + 1)) - from;
      double early = from + (0.5 - GAUSS) * length;
      double late = from + (0.5 + GAUSS) * length;
      for (int j = 0; j < animals && length > 0; j++) {
        double a = length / 2 * kernel.density(i, j, time, early, network, values);
        double b = length / 2 * kernel.density(i, j, time, late, network, values);
        double onNext =
            basis == Grid.Basis.CELLS
                ? 0
                : (a * (early - grid.node(m)) + b * (late - grid.node(m))) / grid.width(m);
        sum.add(input, m * animals + j, a + b - onNext);
        if (basis == Grid.Basis.NODES) {
          sum.add(input, (m + 1) * animals + j, onNext);
        }
      }
    }
  }

  @Override
  void addGradient(int row, double[] adjoint, Gradient gradient) {
    Sensitivity sensitivity = sensitivity(adjoint);
    ties.addNumerically(row, network -> termsAt(row, network, values()).weigh(sensitivity));
    ownPart(gradient)
        .addNumerically(values(), values -> termsAt(row, ties.at(row), values).weigh(sensitivity));
  }

  private Terms termsAt(int row, Ties network, Values values) {
    moved.clear();
    gather(row, network, values, moved);
    return moved;
  }

  @Override
  void finishGradient(Gradient gradient) {
    ties.finishGradient(state(), gradient);
  }
}
