package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.function.IntFunction;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.linear.Vectors;

/**
 * Gathers, for each cell, the sum over its steps of Q ∘ X, where X is r r′ − N or N alone, summed
 * over the columns, and Q ∘ X has one entry for each block. Half the first is the derivative for C.
 *
 * <p>Let Q(t) be all the cell's noise up to t. The sum is then Q(t) ∘ X at the cell's end, plus
 * Q(t) ∘ (h w′ + w h′) for what each fix adds to X, so no step costs a pass over N. Only a system
 * that folds is summed step by step.
 */
final class NoiseSlopes {
  private final LinearSystem system;
  private final ReversePass reverse;
  private final boolean informationOnly;
  private final double weight;
  private final IntFunction<double[]> sums;
  private final int states;

  /** Q(t) at each event. */
  private final double[][] gathered;

  private NoiseSlopes(
      LinearSystem system,
      ReversePass reverse,
      boolean informationOnly,
      double weight,
      IntFunction<double[]> sums) {
    this.system = system;
    this.reverse = reverse;
    this.informationOnly = informationOnly;
    this.weight = weight;
    this.sums = sums;
    states = system.blocks.states;
    gathered = new double[system.events.length][];
    for (int e = 0; e < gathered.length; e++) {
      boolean same = e > 0 && (system.folds || system.events[e].step() == Timeline.NONE);
      gathered[e] = same ? gathered[e - 1] : new double[states * states];
    }
  }

  /** Prepares to add the derivative for each cell's C to an array that is laid out like C. */
  static NoiseSlopes derivative(
      LinearSystem system, ReversePass reverse, IntFunction<double[]> sums) {
    return new NoiseSlopes(system, reverse, false, 0.5, sums);
  }

  /** Prepares likewise to add Σ Q ∘ N. */
  static NoiseSlopes information(
      LinearSystem system, ReversePass reverse, IntFunction<double[]> sums) {
    return new NoiseSlopes(system, reverse, true, system.columns, sums);
  }

  /** Takes up the system's present state. */
  void start() {
    for (int e = system.anchor + 1; e < gathered.length && !system.folds; e++) {
      int step = system.events[e].step();
      if (step != Timeline.NONE) {
        if (system.endsCell(e - 1)) {
          Arrays.fill(gathered[e], 0);
        } else {
          Vectors.copy(gathered[e - 1], gathered[e]);
          system.blocks.advance(system.transitions[step], gathered[e]);
        }
        Vectors.add(1, system.noises[step], gathered[e]);
      }
    }
  }

  /** Is called before the reverse pass absorbs an event. */
  void beforeEvent(int e) {
    if (!system.folds && system.endsCell(e)) {
      add(gathered[e], system.events[e].cell());
    }
  }

  /** Is called once it has absorbed a fix. */
  void afterFix(int e) {
    double[] w = informationOnly ? reverse.influence : reverse.direction;
    double[] q = gathered[e];
    double[] sum = sums.apply(system.events[e].cell());
    Row row = system.rows[e];
    boolean diagonal = system.noiseMixing.isDiagonal();
    int end = diagonal ? row.to() : system.blocks.tracks;
    for (int j = diagonal ? row.from() : 0; j < end; j++) {
      double slope = 0;
      for (int k = 0; k < states; k++) {
        slope += weight * q[k] * w[j * states + k];
      }
      for (int i = diagonal ? j : row.from(); i < (diagonal ? j + 1 : row.to()); i++) {
        if (system.coordinates == 1 || (i + j) % 2 == 0) {
          sum[system.index(i, j)] += row.weights()[i] * slope;
          sum[system.index(j, i)] += row.weights()[i] * slope;
        }
      }
    }
  }

  /** Is called once it has undone the event's fold. */
  void beforeStep(int e) {
    Event event = system.events[e];
    if (event.fold() != Timeline.NONE) {
      add(system.noises[event.step()], event.cell());
    }
  }

  /** Adds Q ∘ X as it now stands. */
  void add(double[] q, int cell) {
    reverse.information.settle();
    double[] sum = sums.apply(cell);
    int stride = system.coordinates;
    for (int i = 0; i < system.blocks.tracks; i++) {
      for (int j = system.noiseMixing.isDiagonal() ? i : i % stride; j <= i; j += stride) {
        double slope = weight * weigh(q, i, j);
        sum[system.index(i, j)] += slope;
        if (j < i) {
          sum[system.index(j, i)] += slope;
        }
      }
    }
  }

  private double weigh(double[] q, int i, int j) {
    double sum = 0;
    for (int k = 0; k < states; k++) {
      for (int l = 0; l < states; l++) {
        sum +=
            q[k * states + l]
                * (informationOnly
                    ? reverse.information.entry(i, k, j, l)
                    : reverse.excess(i, k, j, l));
      }
    }
    return sum;
  }
}
