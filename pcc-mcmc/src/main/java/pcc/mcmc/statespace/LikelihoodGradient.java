package pcc.mcmc.statespace;

import pcc.api.kernel.Integrator;
import pcc.api.kernel.Smoother;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.State;
import pcc.mcmc.statespace.Tape.Moments;
import pcc.mcmc.statespace.Timeline.Event;

/**
 * The whole gradient of one system's log-likelihood, from one reverse pass.
 *
 * <p>If a quantity z were added to an observation with a small weight, the derivative for that
 * weight would be u · E(z | data) − Cov(z, state) · d, summed over columns. Positions as z give the
 * derivative for the observation's row. Its own velocity as z gives that for delaying it, and since
 * the range only stretches time, the delays give the range's. Folds are treated alike. The noise
 * variance's follows from the others, because scaling all variances has a known effect. So the pass
 * needs no derivative of T or Q, and no whole covariance is stored.
 */
final class LikelihoodGradient {
  private final LinearSystem system;
  private final Filter filter;
  private final Blocks blocks;
  private final ReversePass reverse;
  private final Tape tape;
  private final int columns;

  /** Σ u r − columns · d, for the observation or the row of a fold at hand. */
  private final double[] direction;

  private final double[] factors;
  private final double[] byRow;
  private final double[][] foldedScores;
  private final double[][] informationRows;

  /** The derivative for the logarithm of the noise variance. */
  private double byLogNoise;

  /** The derivative for the logarithm of the cascade's speed, at a constant Q per unit of u. */
  private double byLogSpeed;

  LikelihoodGradient(LinearSystem system, Filter filter, int tapeCapacity) {
    this.system = system;
    this.filter = filter;
    blocks = system.blocks;
    columns = system.columns;
    reverse = new ReversePass(system, filter);
    boolean timed =
        system
            .chain
            .smoothing()
            .map(s -> !system.model.chain().get(s.kernel()).estimated().isEmpty())
            .orElse(false);
    tape = new Tape(system, filter, tapeCapacity, timed);
    direction = new double[blocks.length()];
    factors = new double[columns];
    byRow = new double[system.model.animals()];
    foldedScores = new double[columns][blocks.length()];
    informationRows = new double[blocks.tracks][blocks.length()];
  }

  /** Runs the filter and adds the derivatives. The system must be at this state. */
  void add(State state, Gradient gradient) {
    tape.run();
    reverse.start();
    byLogNoise = 0;
    byLogSpeed = 0;
    for (int e = system.events.length - 1; e > system.anchor; e--) {
      tape.rewindTo(e);
      Event event = system.events[e];
      if (event.fix() != Timeline.NONE) {
        addObservation(e, state, gradient);
      }
      if (event.fold() != Timeline.NONE) {
        addFold(e, state, gradient);
      }
      reverse.retreatScores(e);
      reverse.retreatInformation(e);
    }
    system.positionMixing.finishGradient(state, gradient);
    system.velocityMixing.finishGradient(state, gradient);
    addVariancesAndRange(state, gradient);
  }

  private void addObservation(int e, State state, Gradient gradient) {
    Event event = system.events[e];
    reverse.absorbScores(e);
    reverse.absorbInformation(e);
    System.arraycopy(reverse.smoothingErrors, 0, factors, 0, columns);
    aim(reverse.scores, reverse.influence);

    double byError = -0.5 * columns * reverse.errorPrecision;
    for (double u : factors) {
      byError += 0.5 * u * u;
    }
    byLogNoise += 0.5 * (filter.standardisedSquares(e) - columns) - byError * system.errors[e];
    if (event.coordinate() == 0) {
      gradient.errorCovariance()[3 * event.fix()] += byError;
    } else {
      addSecondError(e, byError, state, gradient.errorCovariance());
    }

    Moments velocities = tape.velocities(e);
    if (system.mixes.length == 0 && velocities.covariances().length > 0) {
      byLogSpeed += system.speed * event.elapsed() * slope(velocities, 0);
    }
    if (system.positionMixing.isEstimated()) {
      Moments positions = tape.positions(e);
      double beta = event.coordinate() == 0 ? 0 : LinearSystem.beta(event.fix(), state);
      for (int i = 0; i < system.animals; i++) {
        int x = i * system.coordinates;
        byRow[i] =
            event.coordinate() == 0
                ? slope(positions, x)
                : slope(positions, x + 1) - beta * slope(positions, x);
      }
      system.positionMixing.addRowGradient(event.row(), byRow, state, gradient);
    }
  }

  /**
   * Adds the derivatives for the error of y − βx, whose variance is var(y) − β cov(x, y). Raising β
   * adds the error of x to that observation. After the first event took x in, that error has mean
   * var(x) v / F and covariance −var(x) g / F with the state.
   */
  private void addSecondError(int e, double byError, State state, double[] byCovariance) {
    int fix = system.events[e].fix();
    double beta = LinearSystem.beta(fix, state);
    double byCross =
        filter.precisions[e - 1]
            * (factors[0] * filter.innovations[0][e - 1]
                - blocks.dot(filter.gains[e - 1], direction));
    byCovariance[3 * fix] += beta * (beta * byError - byCross);
    byCovariance[3 * fix + 1] += byCross - 2 * beta * byError;
    byCovariance[3 * fix + 2] += byError;
  }

  /** A fold adds increments to positions, as an observation adds them to a datum. */
  private void addFold(int e, State state, Gradient gradient) {
    Event event = system.events[e];
    double[][] mix = system.mixes[event.fold()];
    for (int c = 0; c < columns; c++) {
      System.arraycopy(reverse.scores[c], 0, foldedScores[c], 0, direction.length);
      system.fold.backwardVector(mix, foldedScores[c]);
    }
    Moments velocities = tape.velocities(e);
    boolean timed = velocities.covariances().length > 0;
    double byDelay = 0;
    blocks.rows(reverse.information, Fold.POSITION, informationRows);
    for (int i = 0; i < blocks.tracks; i++) {
      aimAtState(i, Fold.POSITION, mix);
      for (int j = 0; timed && j < blocks.tracks; j++) {
        byDelay += mix[i][j] * slope(velocities, j);
      }
      if (system.velocityMixing.isEstimated()) {
        for (int j = 0; j < system.animals; j++) {
          byRow[j] = slope(tape.increments(e), j * system.coordinates + i % system.coordinates);
        }
        int row = event.fold() * system.animals + i / system.coordinates;
        system.velocityMixing.addRowGradient(row, byRow, state, gradient);
      }
    }
    if (timed) {
      // What a later fold adds to this step's increment, it takes from the next step's.
      blocks.rows(reverse.information, Fold.INCREMENT, informationRows);
      for (int i = 0; i < blocks.tracks; i++) {
        aimAtState(i, Fold.INCREMENT, mix);
        byDelay -= slope(velocities, i);
      }
      byLogSpeed += system.speed * event.elapsed() * byDelay;
    }
  }

  private void aimAtState(int track, int state, double[][] mix) {
    for (int c = 0; c < columns; c++) {
      factors[c] = reverse.scores[c][track * blocks.states() + state];
    }
    system.fold.backwardVector(mix, informationRows[track]);
    aim(foldedScores, informationRows[track]);
  }

  private void aim(double[][] scores, double[] influence) {
    double[] first = scores[0];
    double[] last = scores[columns - 1];
    double firstFactor = factors[0];
    double lastFactor = columns == 2 ? factors[1] : 0;
    for (int k = 0; k < direction.length; k++) {
      direction[k] = firstFactor * first[k] + lastFactor * last[k] - columns * influence[k];
    }
  }

  /** Returns the derivative for adding one taped quantity to what {@link #aim} last aimed at. */
  private double slope(Moments moments, int index) {
    double slope = blocks.dot(moments.covariances()[index], direction);
    for (int c = 0; c < columns; c++) {
      slope += factors[c] * moments.means()[c][index];
    }
    return slope;
  }

  private void addVariancesAndRange(State state, Gradient gradient) {
    blocks.rows(reverse.information, Fold.POSITION, informationRows);
    double byInitial = 0;
    for (int i = 0; i < blocks.tracks; i++) {
      int position = i * blocks.states();
      for (double[] score : reverse.scores) {
        byInitial += 0.5 * (score[position] * score[position] - informationRows[i][position]);
      }
    }
    gradient.kernels().get(system.chain.integrator()).add(Integrator.INITIAL_VARIANCE, byInitial);
    byLogNoise -= byInitial * system.initialVariance;
    gradient.noise().add(Noise.VARIANCE, byLogNoise / state.noiseVariance());
    if (system.chain.smoothing().isPresent()) {
      int kernel = system.chain.smoothing().get().kernel();
      double range = state.kernels().get(kernel).get(Smoother.RANGE);
      gradient.kernels().get(kernel).add(Smoother.RANGE, (byLogNoise - byLogSpeed) / range);
    }
  }
}
