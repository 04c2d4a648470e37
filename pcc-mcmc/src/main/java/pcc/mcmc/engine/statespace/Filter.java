package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import pcc.mcmc.engine.statespace.Timeline.Event;

/**
 * The Kalman filter, one scalar observation at a time (Durbin and Koopman, <i>Time Series Analysis
 * by State Space Methods</i>, 2012, section 6.4). The state has mean a and covariance P. An event
 * has g = P h, variance F = h′g + error, and innovation v = datum − h′a.
 */
final class Filter {
  /** How many events pass between flushes of vanishing numbers. */
  static final int FLUSH_EVERY = 32;

  final double[] covariance;

  /** The mean for each column of data. */
  final double[][] means;

  /** g for each event. */
  final double[][] gains;

  /** h′g for each event. */
  final double[] spreads;

  /** 1 / F for each event, which is 0 where nothing is observed. */
  final double[] precisions;

  /** For each column, each event's v. */
  final double[][] innovations;

  private final LinearSystem system;
  private final Blocks blocks;
  private final double[] initialBlock;

  Filter(LinearSystem system) {
    this.system = system;
    blocks = system.blocks;
    int events = system.events.length;
    covariance = blocks.newMatrix();
    means = new double[system.columns][blocks.length()];
    gains = new double[events][blocks.length()];
    spreads = new double[events];
    precisions = new double[events];
    innovations = new double[system.columns][events];
    initialBlock = new double[system.stationary.length];
  }

  /** Filters the system's own data. */
  void run() {
    start(system.initialVariance);
    for (int e = system.anchor + 1; e < system.events.length; e++) {
      step(e);
      fold(e);
      observe(e);
    }
  }

  /** Filters other data with the gains of the last run. */
  void rerun(double[][] data) {
    for (int c = 0; c < means.length; c++) {
      Arrays.fill(means[c], 0);
      for (int e = system.anchor + 1; e < system.events.length; e++) {
        Event event = system.events[e];
        if (event.step() != Timeline.NONE) {
          blocks.advanceVector(system.transitions[event.step()], means[c]);
        }
        if (event.fold() != Timeline.NONE) {
          system.fold.forwardVector(system.mixes[event.fold()], means[c]);
        }
        observeMean(e, c, data[c][e]);
      }
    }
  }

  void start(double positionVariance) {

    initialBlock[0] = positionVariance;
    Arrays.fill(covariance, 0);
    blocks.addToDiagonal(covariance, initialBlock);
    system.addNoise(covariance, system.stationary, 0);
    for (double[] mean : means) {
      Arrays.fill(mean, 0);
    }
  }

  /** Moves through time to an event. */
  void step(int e) {
    int step = system.events[e].step();
    if (step != Timeline.NONE) {
      blocks.advance(system.transitions[step], covariance);
      system.addNoise(covariance, system.noises[step], system.events[e].cell());
      for (double[] mean : means) {
        blocks.advanceVector(system.transitions[step], mean);
      }
    }
    if (e % FLUSH_EVERY == 0) {
      Blocks.flush(covariance);
      for (double[] mean : means) {
        Blocks.flush(mean);
      }
    }
  }

  /** Mixes the step's increments into the positions. */
  void fold(int e) {
    Event event = system.events[e];
    if (event.fold() != Timeline.NONE) {
      system.fold.forward(system.mixes[event.fold()], covariance);
      for (double[] mean : means) {
        system.fold.forwardVector(system.mixes[event.fold()], mean);
      }
    }
  }

  void observe(int e) {
    project(e);
    precisions[e] = 1 / (spreads[e] + system.errors[e]);
    if (precisions[e] != 0) {
      blocks.subtractOuter(covariance, precisions[e], gains[e]);
    }
    for (int c = 0; c < means.length; c++) {
      observeMean(e, c, system.data[c][e]);
    }
  }

  /** Finds g and h′g for an event's row, from the covariance as it now stands. */
  void project(int e) {
    blocks.project(covariance, system.rows[e], gains[e]);
    spreads[e] = blocks.weigh(system.rows[e], 0, gains[e]);
  }

  private void observeMean(int e, int column, double datum) {
    double innovation = datum - blocks.weigh(system.rows[e], 0, means[column]);
    innovations[column][e] = innovation;
    blocks.addScaled(innovation * precisions[e], gains[e], means[column]);
  }

  /** Returns the log-likelihood of the last run: NaN if rounding made a variance negative. */
  double logLikelihood() {
    double sum = 0;
    for (int e = system.anchor + 1; e < precisions.length; e++) {
      if (system.events[e].fix() != Timeline.NONE) {
        sum += system.columns * Math.log(precisions[e] / (2 * Math.PI)) - standardisedSquares(e);
      }
    }
    return sum / 2;
  }

  /** Returns Σ v² / F over the columns of an event. */
  double standardisedSquares(int e) {
    double squares = 0;
    for (double[] column : innovations) {
      squares += column[e] * column[e];
    }
    return squares * precisions[e];
  }
}
