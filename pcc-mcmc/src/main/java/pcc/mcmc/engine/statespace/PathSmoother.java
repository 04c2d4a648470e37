package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/**
 * The paths of one system's animals at its points, given the fixes. A point is an event that
 * observes nothing, so its mean is h′a + g′r and its variance h′g − g′N g. Results go into arrays
 * laid out as {@link ConditionalPaths} says.
 */
final class PathSmoother {
  private final LinearSystem system;
  private final Blocks blocks;
  private final Filter filter;
  private final ReversePass reverse;
  private final PriorDraw prior;
  private final double[][] simulated;
  private final double[] informed;

  /** For each event before t₀, the covariance of its movement until then with the state's. */
  private final double[][] moves;

  /** For each point, its first event, if it is of this system. */
  private final int[] eventOf;

  PathSmoother(LinearSystem system, int points) {
    this.system = system;
    blocks = system.blocks;
    filter = new Filter(system, true);
    reverse = new ReversePass(system, filter);
    prior = new PriorDraw(system);
    simulated = new double[2][system.events.length];
    informed = new double[blocks.length];
    moves = new double[system.anchor][];
    eventOf = new int[points];
    Arrays.fill(eventOf, Timeline.NONE);
    for (int e = system.events.length - 1; e >= 0; e--) {
      if (system.events[e].point() != Timeline.NONE) {
        eventOf[system.events[e].point()] = e;
      }
    }
  }

  /** Runs the filter, once the system is at a new state. */
  void filter() {
    filter.run();

    int end = system.anchor;
    for (int e = end - 1; e >= 0; e--) {
      if (e == 0 || system.events[e].step() != Timeline.NONE) {
        lookBack(e, end);
        end = e;
      }
    }
  }

  /**
   * Relates the points of some events, at one time before t₀, to the state at t₀. A position is
   * that at t₀, less the movement D in between. Running from position 0 with no fixes gives the
   * covariance of D with b at t₀. The position at t₀ is independent of both.
   */
  private void lookBack(int from, int to) {
    if (system.events[from].point() == Timeline.NONE) {
      return;
    }
    filter.start(0);
    for (int e = to; e <= system.anchor; e++) {
      filter.step(e);
      filter.fold(e);
    }
    for (int e = from; e < to; e++) {
      filter.project(e, null);
      double[] gain = filter.gains[e];
      moves[e] = gain.clone();
      for (int k = 0; k < gain.length; k++) {
        gain[k] =
            k % blocks.states == 0
                ? system.ownVariance * system.rows[e].weights()[k / blocks.states]
                : -gain[k];
      }
    }
  }

  void means(double[] means) {
    smooth(filter.innovations, means);
  }

  /**
   * Draws by the simulation smoother of Durbin and Koopman (Biometrika 89, 2002): a draw from the
   * prior, plus the smoothed difference between the real fixes and its own.
   */
  void draw(State state, RandomGenerator random, double[] positions) {
    prior.draw(state, random, simulated);
    for (int c = 0; c < system.columns; c++) {
      for (int e = 0; e < system.events.length; e++) {
        simulated[c][e] = system.data[c][e] - simulated[c][e];
      }
    }
    filter.rerun(simulated);
    smooth(simulated, positions);
  }

  /** Writes each point's smoothed mean less its own datum, which is 0 or minus a prior draw. */
  private void smooth(double[][] innovations, double[] positions) {
    reverse.start();
    Model.Origin origin = system.model.origin();
    for (int e = system.events.length - 1; e >= 0; e--) {
      Event event = system.events[e];
      for (int c = 0; c < system.columns && event.point() != Timeline.NONE; c++) {
        int coordinate = c + event.coordinate();

        positions[2 * event.point() + coordinate] =
            (coordinate == 0 ? origin.x() : origin.y())
                - innovations[c][e]
                + Vectors.dot(filter.gains[e], reverse.scores[c]);
      }
      if (event.isFix()) {
        reverse.absorbScores(e, innovations);
      }
      if (e > system.anchor) {
        reverse.unfold(e, false);
        reverse.retreat(e, false);
      }
    }
  }

  /** Adds, for each cell, the derivative for its C and H, as {@link CellSummary} defines them. */
  void addNoiseEvidence(double[][] slopes, double[][] information) {
    List<NoiseSlopes> sums =
        List.of(
            NoiseSlopes.derivative(system, reverse, cell -> slopes[cell]),
            NoiseSlopes.information(system, reverse, cell -> information[cell]));
    sums.forEach(NoiseSlopes::start);
    reverse.start();
    for (int e = system.events.length - 1; e > system.anchor; e--) {
      int event = e;
      sums.forEach(sum -> sum.beforeEvent(event));
      if (system.events[e].isFix()) {
        reverse.absorb(e);
        sums.forEach(sum -> sum.afterFix(event));
      }
      reverse.unfold(e, true);
      sums.forEach(sum -> sum.beforeStep(event));
      reverse.retreat(e, true);
    }
  }

  /** Writes the covariances of those pairs whose points are both of this system. */
  void covariances(int[] first, int[] second, double[] covariances) {
    // Each event heads a linked list of the pairs whose first point it is.
    int[] head = new int[system.events.length];
    int[] next = new int[first.length];
    Arrays.fill(head, Timeline.NONE);
    for (int k = 0; k < first.length; k++) {
      if (eventOf[first[k]] != Timeline.NONE && eventOf[second[k]] != Timeline.NONE) {
        next[k] = head[eventOf[first[k]]];
        head[eventOf[first[k]]] = k;
      }
    }
    reverse.start();
    for (int e = system.events.length - 1; e >= 0; e--) {
      for (int c = 0; c < system.coordinates && head[e] != Timeline.NONE; c++) {
        reverse.information.times(filter.gains[e + c], informed);
        for (int k = head[e]; k != Timeline.NONE; k = next[k]) {
          addCovariance(e + c, eventOf[second[k]], 3 * k, covariances);
        }
      }
      if (system.events[e].isFix()) {
        reverse.absorb(e);
      }
      if (e > system.anchor) {
        reverse.unfold(e, true);
        reverse.retreat(e, true);
      }
    }
  }

  private void addCovariance(int e, int other, int at, double[] covariances) {
    for (int d = 0; d < system.coordinates; d++) {
      Row row = system.rows[other + d];
      double covariance =
          blocks.weigh(row, 0, filter.gains[e]) - Vectors.dot(filter.gains[other + d], informed);
      if (e < system.anchor) {
        covariance += blocks.weigh(row, 0, moves[e]);
      }
      if (e == other + d) {
        covariance = Math.max(0, covariance);
      }
      int entry = system.events[e].coordinate() + d;
      covariances[at + entry] += entry == 1 ? covariance / 2 : covariance;
    }
    if (system.coordinates == 1) {
      covariances[at + 2] = covariances[at];
    }
  }
}
