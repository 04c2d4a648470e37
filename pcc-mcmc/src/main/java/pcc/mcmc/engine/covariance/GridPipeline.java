package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import pcc.api.data.Cells;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Stationary;
import pcc.mcmc.engine.covariance.Grid.Basis;
import pcc.mcmc.model.Points;

/**
 * Turns a chain into signals, starting from its end. Each kernel is asked for its output either at
 * points or as means over cells, and asks the same of the kernel before it. So the last kernels act
 * at the exact times of the points, and whatever is integrated keeps its exact area.
 */
final class GridPipeline {

  private final Sources sources;
  private final Grid grid;
  private final int animals;
  private final Pipeline pipeline;

  private GridPipeline(Sources sources, Grid grid) {
    this.sources = sources;
    this.grid = grid;
    animals = grid.animals();
    pipeline = new Pipeline(sources.size());
  }

  /** Returns the map from the sources to the output of a chain that is not white. */
  static Pipeline of(Chain chain, Sources sources, Grid grid, Points points) {
    GridPipeline builder = new GridPipeline(sources, grid);
    builder.atPoints(chain, points);
    return builder.pipeline;
  }

  /**
   * Returns that map, followed by a sum of a stationary kernel's centres for each row of weights.
   */
  static Pipeline withCentres(
      Chain chain, Sources sources, Grid grid, Points points, double[][] weights) {
    GridPipeline builder = new GridPipeline(sources, grid);
    Signal paths = builder.atPoints(chain, points);
    int kernel = chain.model().stationary().orElseThrow();
    builder.fixed(
        points.size() + weights.length,
        (sum, row) -> {
          if (row < points.size()) {
            sum.add(paths, row, 1);
            return;
          }
          for (int j = 0; j < grid.animals(); j++) {
            sum.add(
                builder.pipeline.source(),
                sources.constantRow(kernel, j),
                weights[row - points.size()][j]);
          }
        });
    return builder.pipeline;
  }

  private Signal atPoints(Chain chain, Points points) {
    Chain.Link link = chain.last();
    Chain before = chain.withoutLast();
    if (link.kernel() instanceof Mixer) {
      return pipeline.append(
          new MixerSignal(link, atPoints(before, MixerSignal.inputs(points, animals)), points));
    }
    if (link.kernel() instanceof Integrator) {
      return integral(link, before, points);
    }
    if (link.kernel() instanceof Stationary) {
      Signal filtered = pipeline.append(StationarySignal.of(link, onCells(before), grid));
      return fixed(
          points.size(),
          (sum, row) -> {
            grid.interpolate(filtered, points.animal()[row], points.time()[row], 1, sum);
            sum.add(pipeline.source(), sources.constantRow(link.index(), points.animal()[row]), 1);
          });
    }
    Basis basis = before.isWhite() ? Basis.CELLS : Basis.NODES;
    Signal input = basis == Basis.CELLS ? onCells(before) : atPoints(before, nodes());
    return pipeline.append(
        link.smoother().isPresent()
            ? new Smoothing(link, input, grid, basis, points)
            : new GeneralKernelSignal(link, input, grid, basis, points));
  }

  private Signal integral(Chain.Link link, Chain before, Points points) {
    ObjIntConsumer<Terms> initial =
        (sum, animal) -> sum.add(pipeline.source(), sources.constantRow(link.index(), animal), 1);
    if (before.endsInSteadySmoother()) {
      Points starts = Points.everyone(new double[] {grid.node(grid.origin())}, animals);
      Signal smoothed = smoothedIntegral(before, starts.followedBy(points));
      return fixed(
          points.size(),
          (sum, row) -> {
            sum.add(smoothed, animals + row, 1);
            sum.add(smoothed, points.animal()[row], -1);
            initial.accept(sum, points.animal()[row]);
          });
    }
    Signal sums = pipeline.append(new RunningSum(onCells(before), grid, initial));
    if (Arrays.equals(points.time(), nodes().time())
        && Arrays.equals(points.animal(), nodes().animal())) {
      return sums;
    }
    return fixed(
        points.size(),
        (sum, row) -> grid.interpolate(sums, points.animal()[row], points.time()[row], 1, sum));
  }

  /**
   * Returns the integral of a chain that ends in a steady smoother, up to a constant. The two
   * commute, and integrating first means smoothing only at the points.
   */
  private Signal smoothedIntegral(Chain chain, Points points) {
    Signal sums =
        pipeline.append(new RunningSum(onCells(chain.withoutLast()), grid, (sum, animal) -> {}));
    return pipeline.append(new Smoothing(chain.last(), sums, grid, Basis.NODES, points));
  }

  private Signal onCells(Chain chain) {
    if (chain.links().isEmpty()) {
      return pipeline.source();
    }
    if (chain.last().isSteadySmoother()) {
      Signal integral = smoothedIntegral(chain, nodes());
      return fixed(
          grid.cells() * animals,
          (sum, row) -> {
            sum.add(integral, row, -1 / grid.width(row / animals));
            sum.add(integral, row + animals, 1 / grid.width(row / animals));
          });
    }
    Points midpoints = Points.everyone(grid.midpoints(), animals);
    if (chain.last().kernel() instanceof Mixer) {
      return pipeline.append(
          new MixerSignal(
              chain.last(),
              onCells(chain.withoutLast()),
              midpoints,
              chain.last().index() < chain.model().noiseMixers()
                  ? heldOutside(chain.model().cells())
                  : midpoints));
    }
    if (chain.isWhite()) {
      return pipeline.append(
          new GeneralKernelSignal(
              chain.last(), onCells(chain.withoutLast()), grid, Basis.CELLS, midpoints));
    }
    Signal atNodes = atPoints(chain, nodes());
    return fixed(
        grid.cells() * animals,
        (sum, row) -> {
          sum.add(atNodes, row, 0.5);
          sum.add(atNodes, row + animals, 0.5);
        });
  }

  /** Returns the grid's midpoints, with those outside some cells moved to the nearest's middle. */
  private Points heldOutside(Cells cells) {
    return Points.everyone(
        Arrays.stream(grid.midpoints())
            .map(
                t ->
                    t < cells.edge(0) || t > cells.edge(cells.count())
                        ? cells.middle(cells.at(t))
                        : t)
            .toArray(),
        animals);
  }

  private Points nodes() {
    return Points.everyone(grid.nodes(), animals);
  }

  /** Appends a signal whose weights do not depend on the state. */
  private Signal fixed(int size, ObjIntConsumer<Terms> terms) {
    return pipeline.append(
        new Signal(size) {
          @Override
          void describe(int row, Terms sum) {
            terms.accept(sum, row);
          }
        });
  }
}
