package pcc.mcmc.covariance;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcc.api.Values;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.Points;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.State;
import pcc.mcmc.shape.ShapeTable;
import pcc.mcmc.shape.Shapes;

/**
 * The output of a smoother whose input is on the grid. The kernel is integrated exactly against
 * that input, so the weights keep their sum and change smoothly however short the range is.
 */
final class Smoothing extends KernelSignal {
  /** Across less than this many ranges, a difference of integrals is mostly rounding. */
  private static final double NARROWEST = 1e-6;

  private final Shapes shapes;
  private final Grid grid;
  private final Grid.Basis basis;
  private final Terms moved = new Terms();
  private @Nullable ShapeTable table;

  /** The weights at the last time, from row {@code first} on. All animals share them. */
  private final double[] weights;

  private double time = Double.NaN;
  private int first;
  private int count;

  Smoothing(Chain.Link link, Signal input, Grid grid, Grid.Basis basis, Points points) {
    super(link, input, points);
    shapes = link.shapes();
    this.grid = grid.warp(shapes.warp());
    this.basis = basis;
    weights = new double[grid.cells() + 1];
  }

  @Override
  void update(State state) {
    super.update(state);
    table = shapes.table(values());
    time = Double.NaN;
  }

  @Override
  void describe(int row, Terms sum) {
    if (points.time()[row] != time) {
      time = points.time()[row];
      findWeights(time, Objects.requireNonNull(table), values().get(Smoother.RANGE));
    }
    copyWeights(row, sum);
  }

  private void copyWeights(int row, Terms sum) {
    int animal = points.animal()[row];
    for (int m = 0; m < count; m++) {
      sum.add(input, (first + m) * animals + animal, weights[m]);
    }
  }

  private void findWeights(double at, ShapeTable shape, double range) {
    double now = shapes.warp().at(at);
    first = grid.cellOf(now - shape.to() * range);
    count = grid.cellOf(now - shape.from() * range) + 1 - first;
    if (basis == Grid.Basis.CELLS) {
      weighCells(now, shape, 1 / range);
    } else {
      weighNodes(now, shape, 1 / range);
    }
  }

  /** A cell's weight is the kernel's area over it. */
  private void weighCells(double now, ShapeTable shape, double rate) {
    double later = shape.area((now - grid.node(first)) * rate);
    for (int m = 0; m < count; m++) {
      double next = shape.area((now - grid.node(first + m + 1)) * rate);
      weights[m] = later - next;
      later = next;
    }
  }

  /** By parts, a node's weight is the fall in the mean of F from one of its cells to the next. */
  private void weighNodes(double now, ShapeTable shape, double rate) {
    double u = (now - grid.node(first)) * rate;
    double integral = shape.areaIntegral(u);
    double lastMean = 1;
    for (int m = 0; m < count; m++) {
      double nextU = (now - grid.node(first + m + 1)) * rate;
      double nextIntegral = shape.areaIntegral(nextU);
      double mean =
          u - nextU > NARROWEST
              ? (integral - nextIntegral) / (u - nextU)
              : shape.area((u + nextU) / 2);
      weights[m] = lastMean - mean;
      lastMean = mean;
      u = nextU;
      integral = nextIntegral;
    }
    weights[count++] = lastMean;
  }

  @Override
  void addGradient(int row, double[] adjoint, Gradient gradient) {
    Sensitivity sensitivity = sensitivity(adjoint);
    ownPart(gradient).addNumerically(values(), values -> termsAt(row, values).weigh(sensitivity));
  }

  private Terms termsAt(int row, Values values) {
    time = Double.NaN;
    findWeights(points.time()[row], shapes.table(values), values.get(Smoother.RANGE));
    moved.clear();
    copyWeights(row, moved);
    return moved;
  }
}
