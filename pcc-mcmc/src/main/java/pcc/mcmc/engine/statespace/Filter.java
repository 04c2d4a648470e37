package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcc.mcmc.engine.statespace.Timeline.Event;

/**
 * The Kalman filter, one scalar observation at a time (Durbin and Koopman, <i>Time Series Analysis
 * by State Space Methods</i>, 2012, section 6.4). The state has mean a and covariance P. An event
 * has g = P h, variance F = h′g + error, and innovation v = datum − h′a.
 */
final class Filter {
  /** How many events pass between flushes of vanishing numbers from a vector. */
  static final int FLUSH_EVERY = 32;

  /** The mean for each column of data. */
  final double[][] means;

  /** g for each event that sees something. */
  final double[][] gains;

  /** 1 / F for each event, which is 0 where nothing is observed. */
  final double[] precisions;

  /** For each column, each event's v. */
  final double[][] innovations;

  private final LinearSystem system;
  private final Blocks blocks;
  private final Covariance covariance;
  private int cell;

  /** Prepares a filter. One that needs only the likelihood does not keep its gains. */
  Filter(LinearSystem system, boolean keepsGains) {
    this.system = system;
    blocks = system.blocks;
    covariance = system.lags() ? new LaggedCovariance(blocks.tracks) : system.newBlockMatrix();
    int events = system.events.length;
    means = new double[2][blocks.length];
    gains = new double[events][];
    double[][] reused = new double[2][blocks.length];
    for (int e = 0, seen = 0; e < events; e++) {
      boolean sees = system.events[e].row() != Timeline.NONE;
      seen += sees ? 1 : 0;
      gains[e] = sees && keepsGains ? new double[blocks.length] : reused[seen % 2];
    }
    precisions = new double[events];
    innovations = new double[2][events];
  }

  /** Returns P as {@link Blocks} lay it out, to read or change. The system must not lag. */
  double[] covariance() {
    return ((BlockMatrix) covariance).settled();
  }

  /** Filters the system's own data. */
  void run() {
    start(system.ownVariance);
    for (int e = system.anchor + 1; e < system.events.length; e++) {
      step(e);
      fold(e);
      observe(e, null);
    }
  }

  /** Filters other data with the gains of the last run, and replaces them by their innovations. */
  void rerun(double[][] data) {
    clearMeans();
    for (int e = system.anchor + 1; e < system.events.length; e++) {
      stepMeans(e);
      foldMeans(e);
      observeMeans(e, data, data);
    }
  }

  void start(double positionVariance) {
    setCell(0);
    covariance.start(system.stationary, positionVariance);
    clearMeans();
  }

  private void clearMeans() {
    Arrays.fill(means[0], 0);
    Arrays.fill(means[1], 0);
  }

  private void setCell(int next) {
    cell = next;
    system.writeMixing(cell, covariance.newMixing());
  }

  /** Moves through time to an event. */
  void step(int e) {
    Event event = system.events[e];
    if (event.step() != Timeline.NONE) {
      if (event.cell() != cell) {
        setCell(event.cell());
      }
      covariance.advance(system.transitions[event.step()], system.noises[event.step()]);
    }
    stepMeans(e);
  }

  private void stepMeans(int e) {
    int step = system.events[e].step();
    if (step != Timeline.NONE) {
      blocks.advanceVectors(system.transitions[step], means[0], means[1]);
    }
    if (e % FLUSH_EVERY == 0) {
      Blocks.flush(means[0]);
      Blocks.flush(means[1]);
    }
  }

  /** Mixes the step's increments into the positions. */
  void fold(int e) {
    int fold = system.events[e].fold();
    if (fold != Timeline.NONE) {
      system.fold.forward(system.mixes[fold], covariance());
      foldMeans(e);
    }
  }

  private void foldMeans(int e) {
    int fold = system.events[e].fold();
    for (int c = 0; c < system.columns && fold != Timeline.NONE; c++) {
      system.fold.forwardVector(system.mixes[fold], means[c]);
    }
  }

  void observe(int e, @Nullable Extract extract) {
    Event event = system.events[e];
    if (event.row() != Timeline.NONE) {
      project(e, extract);
      if (event.isFix()) {
        precisions[e] = 1 / (blocks.weigh(system.rows[e], 0, gains[e]) + system.errors[e]);
        covariance.subtractOuter(precisions[e], gains[e]);
      }
      observeMeans(e, system.data, innovations);
    }
  }

  /** Finds g for an event's row, from the covariance as it now stands. */
  void project(int e, @Nullable Extract extract) {
    covariance.project(system.rows[e], gains[e], extract);
  }

  private void observeMeans(int e, double[][] data, double[][] surprises) {
    double[] x = means[0];
    double[] y = means[1];
    Row row = system.rows[e];
    double vx = data[0][e];
    double vy = data[1][e];
    for (int i = row.from(); i < row.to(); i++) {
      vx -= row.weights()[i] * x[i * blocks.states];
      vy -= row.weights()[i] * y[i * blocks.states];
    }
    surprises[0][e] = vx;
    surprises[1][e] = vy;
    if (precisions[e] != 0) {
      double[] gain = gains[e];
      vx *= precisions[e];
      vy *= precisions[e];
      for (int k = 0; k < gain.length; k++) {
        x[k] += vx * gain[k];
        y[k] += vy * gain[k];
      }
    }
  }

  /** Returns the log-likelihood of the last run: NaN if rounding made a variance negative. */
  double logLikelihood() {
    double logs = 0;
    double squares = 0;
    double product = 1;
    for (int e = system.anchor + 1; e < precisions.length; e++) {
      if (system.events[e].isFix()) {
        squares += standardisedSquares(e);
        // Logarithms are slow, so one is taken only before the product leaves a safe range.
        product *= precisions[e] * (0.5 / Math.PI);
        if (product < 1e-100 || product > 1e100) {
          logs += Math.log(product);
          product = 1;
        }
      }
    }
    return (system.columns * (logs + Math.log(product)) - squares) / 2;
  }

  /** Returns Σ v² / F over the columns of an event. */
  double standardisedSquares(int e) {
    return (innovations[0][e] * innovations[0][e] + innovations[1][e] * innovations[1][e])
        * precisions[e];
  }
}
