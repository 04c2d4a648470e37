package pcc.mcmc.engine.statespace;

import java.util.random.RandomGenerator;
import pcc.mcmc.engine.statespace.Timeline.Event;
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

  /** For the second event of a point, the covariance of its x and y before the reverse pass. */
  private final double[] crossSpreads;

  PathSmoother(LinearSystem system) {
    this.system = system;
    blocks = system.blocks;
    filter = new Filter(system);
    reverse = new ReversePass(system, filter);
    prior = new PriorDraw(system);
    simulated = new double[system.columns][system.events.length];
    informed = new double[blocks.length()];
    crossSpreads = new double[system.events.length];
  }

  void setState(State state) {
    system.setState(state);
    filter.run();
    for (int e = system.anchor + 1; e < crossSpreads.length; e++) {
      keepCrossSpread(e);
    }
    for (int e = 0; e < system.anchor; e++) {
      if (system.events[e].point() != Timeline.NONE && system.events[e].coordinate() == 0) {
        lookBack(e);
      }
    }
  }

  private void keepCrossSpread(int e) {
    if (system.events[e].coordinate() == 1) {
      crossSpreads[e] = blocks.weigh(system.rows[e], 0, filter.gains[e - 1]);
    }
  }

  /**
   * Relates a point before t₀ to the state at t₀. Its position is that at t₀, less the movement D
   * in between. Running from position 0 with no fixes gives the covariance of D with b at t₀. The
   * position at t₀ is independent of both.
   */
  private void lookBack(int point) {
    filter.start(0);
    for (int e = point + 1; e <= system.anchor; e++) {
      filter.step(e);
      filter.fold(e);
    }
    for (int e = point; e < point + system.coordinates; e++) {
      filter.project(e);
      keepCrossSpread(e);
    }
    for (int e = point; e < point + system.coordinates; e++) {
      double[] gain = filter.gains[e];
      for (int k = 0; k < gain.length; k++) {
        gain[k] =
            k % blocks.states() == 0
                ? system.initialVariance * system.rows[e][k / blocks.states()]
                : -gain[k];
      }
      filter.spreads[e] += blocks.weigh(system.rows[e], 0, gain);
    }
  }

  void means(double[] means) {
    smooth(system.data, means);
  }

  /**
   * Draws by the simulation smoother of Durbin and Koopman (Biometrika 89, 2002): a draw from the
   * prior, plus the smoothed difference between the real fixes and its own.
   */
  void draw(RandomGenerator random, double[] positions) {
    prior.draw(random, simulated);
    for (int c = 0; c < system.columns; c++) {
      for (int e = 0; e < system.events.length; e++) {
        simulated[c][e] = system.data[c][e] - simulated[c][e];
      }
    }
    smooth(simulated, positions);
  }

  /** Writes each point's smoothed mean less its own datum, which is 0 or minus a prior draw. */
  private void smooth(double[][] data, double[] positions) {
    filter.rerun(data);
    reverse.start();
    Model.Origin origin = system.model.origin();
    for (int e = system.events.length - 1; e >= 0; e--) {
      Event event = system.events[e];
      for (int c = 0; c < system.columns && event.point() != Timeline.NONE; c++) {
        int coordinate = c + event.coordinate();
        double innovation = e > system.anchor ? filter.innovations[c][e] : data[c][e];
        positions[2 * event.point() + coordinate] =
            (coordinate == 0 ? origin.x() : origin.y())
                - innovation
                + blocks.dot(filter.gains[e], reverse.scores[c]);
      }
      if (event.fix() != Timeline.NONE) {
        reverse.absorbScores(e);
      }
      if (e > system.anchor) {
        reverse.retreatScores(e);
      }
    }
  }

  void covariances(double[] covariances) {
    reverse.start();
    for (int e = system.events.length - 1; e >= 0; e--) {
      Event event = system.events[e];
      if (event.point() != Timeline.NONE) {
        writeCovariance(e, 3 * event.point(), covariances);
      } else if (event.fix() != Timeline.NONE) {
        reverse.absorbInformation(e);
      }
      if (e > system.anchor) {
        reverse.retreatInformation(e);
      }
    }
  }

  private void writeCovariance(int e, int at, double[] covariances) {
    blocks.times(reverse.information, filter.gains[e], informed);
    double variance = Math.max(0, filter.spreads[e] - blocks.dot(filter.gains[e], informed));
    if (system.events[e].coordinate() == 1) {
      covariances[at + 1] = crossSpreads[e] - blocks.dot(filter.gains[e - 1], informed);
      covariances[at + 2] = variance;
    } else {
      covariances[at] = variance;
      if (system.coordinates == 1) {
        covariances[at + 2] = variance;
      }
    }
  }
}
