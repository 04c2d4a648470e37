package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcc.api.kernel.Stationary;
import pcc.mcmc.engine.shape.FilterTimes;
import pcc.mcmc.engine.shape.LinearSteps;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * A stationary kernel's filter, at rest at the first node, and driven by a signal on cells. Its
 * rows come in layers, each laid out on the nodes: the output less the centre, and then each state.
 */
final class StationarySignal extends KernelSignal {
  private final Stationary kernel;
  private final Grid grid;
  private final int states;
  private final int layerRows;

  /**
   * For each distinct filter, cell and layer, the weights of the states at the cell's start and of
   * the input.
   */
  private final double[][] weights;

  private final double[][] byWeight;

  static StationarySignal of(Chain.Link link, Signal input, Grid grid) {
    int states = ((Stationary) link.kernel()).filter(link.component().values()).size();
    Points nodes = Points.everyone(grid.nodes(), grid.animals());
    Points layers = nodes;
    for (int s = 0; s < states; s++) {
      layers = layers.followedBy(nodes);
    }
    return new StationarySignal(link, input, grid, layers, states);
  }

  private StationarySignal(Chain.Link link, Signal input, Grid grid, Points layers, int states) {
    super(link, input, layers);
    kernel = (Stationary) link.kernel();
    this.grid = grid;
    this.states = states;
    layerRows = layers.size() / (states + 1);
    int filters = kernel.differsByAnimal(link.component().values()) ? animals : 1;
    byWeight = new double[filters][grid.cells() * (states + 1) * (states + 1)];
    weights = new double[filters][];
  }

  @Override
  void update(State state) {
    super.update(state);
    for (int f = 0; f < weights.length; f++) {
      Stationary.Filter filter = kernel.filter(f, values());
      weights[f] = weights(filter);
      if (FilterTimes.ifStable(filter).isEmpty()) {
        Arrays.fill(weights[f], Double.NaN);
      }
    }
  }

  /** The input is level within a cell, so it is one more state, which does not change. */
  private double[] weights(Stationary.Filter filter) {
    int size = states + 1;
    double[] drift = new double[size * size];
    for (int e = 0; e < states * size; e++) {
      drift[e] = e % size < states ? filter.drift(e / size, e % size) : filter.input(e / size);
    }
    LinearSteps steps = new LinearSteps(drift, new double[size]);
    double[] all = new double[byWeight[0].length];
    for (int cell = 0; cell < grid.cells(); cell++) {
      double[] change = steps.over(grid.width(cell));
      for (int e = 0; e < states * size; e++) {
        double weight = change[e] + (e / size == e % size ? 1 : 0);
        all[cell * size * size + size + e] = weight;
        all[cell * size * size + e % size] += filter.output(e / size) * weight;
      }
    }
    return all;
  }

  private int filterOf(int row) {
    return row % weights.length;
  }

  private int node(int row) {
    return row % layerRows / animals;
  }

  private int firstWeight(int row) {
    return ((node(row) - 1) * (states + 1) + row / layerRows) * (states + 1);
  }

  @Override
  void describe(int row, Terms sum) {
    if (node(row) > 0) {
      int before = row % layerRows - animals;
      for (int s = 0; s < states; s++) {
        sum.add(this, (1 + s) * layerRows + before, weights[filterOf(row)][firstWeight(row) + s]);
      }
      sum.add(input, before, weights[filterOf(row)][firstWeight(row) + states]);
    }
  }

  /** Works forwards from the last node that is known, as recursion would overflow the stack. */
  @Override
  void evaluate(int row) {
    int place = row % layerRows;
    int known = place;
    while (known >= animals && (known == place || !hasValue(layerRows + known))) {
      known -= animals;
    }
    for (; known < place; known += animals) {
      for (int state = layerRows + known; state < size(); state += layerRows) {
        if (!hasValue(state)) {
          super.evaluate(state);
        }
      }
    }
    super.evaluate(row);
  }

  /** A row's adjoint is complete only once all later nodes have been pulled. */
  @Override
  void pull(@Nullable Gradient gradient) {
    for (int place = layerRows - 1; place >= 0; place--) {
      for (int row = place; row < size(); row += layerRows) {
        if (hasAdjoint(row)) {
          if (gradient != null && node(row) > 0) {
            addGradient(row, adjoint(row), gradient);
          }
          pullRow(row);
        }
      }
    }
  }

  @Override
  void addGradient(int row, double[] adjoint, Gradient gradient) {
    int before = row % layerRows - animals;
    for (int s = 0; s <= states; s++) {
      double[] term = s < states ? value((1 + s) * layerRows + before) : input.value(before);
      byWeight[filterOf(row)][firstWeight(row) + s] += Vectors.dot(adjoint, term, columns());
    }
  }

  @Override
  void finishGradient(Gradient gradient) {
    for (int k = 0; k < weights.length; k++) {
      int f = k;
      Stationary.Filter own = kernel.filter(f, values());
      ownPart(gradient)
          .addNumerically(
              values(),
              moved -> {
                Stationary.Filter filter = kernel.filter(f, moved);
                return Vectors.dot(byWeight[f], filter.equals(own) ? weights[f] : weights(filter));
              });
      Arrays.fill(byWeight[f], 0);
    }
  }
}
