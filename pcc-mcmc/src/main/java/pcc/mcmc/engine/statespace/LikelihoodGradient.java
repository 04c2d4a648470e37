package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.statespace.Tape.Snapshot;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.State;

/**
 * The whole gradient of one system's log-likelihood, from one reverse pass.
 *
 * <p>If the state were added to an observation with small weights, the derivative for those weights
 * would be u (a + P r) − P d, summed over columns (see {@link ReversePass}). Its entries for the
 * positions are the derivative for the observation's row. Those for the velocities give the one for
 * delaying the observation, and since the range only stretches time, the delays give the range's.
 * Folds are treated alike. The noise variance's follows from the others, because scaling all
 * variances has a known effect. So the pass needs no derivative of T or Q.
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

  /** The derivative for adding each state to it. */
  private final double[] slopes;

  private final double[] factors;
  private final double[] byRow;
  private final double[] ownTrack;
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
    tape = new Tape(system, filter, tapeCapacity);
    direction = new double[blocks.length()];
    slopes = new double[blocks.length()];
    factors = new double[columns];
    ownTrack = new double[blocks.tracks];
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
    int laterCell = system.events[system.events.length - 1].cell();
    for (int e = system.events.length - 1; e > system.anchor; e--) {
      int slot = tape.rewindTo(e);
      Event event = system.events[e];
      if (event.fix() != Timeline.NONE) {
        addObservation(e, tape.beforeObservation(slot), state, gradient);
      }
      if (event.fold() != Timeline.NONE) {
        addFold(event, tape.beforeFold(slot), state, gradient);
      }
      reverse.unfold(e, true);
      if (event.step() != Timeline.NONE) {
        if (event.cell() != laterCell) {
          addEdgeDelay(event, laterCell, state);
          laterCell = event.cell();
        }
        addNoise(system.noises[event.step()], event.cell());
      }
      reverse.retreat(e, true);
    }
    addNoise(system.stationary, 0);
    system.positionMixing.finishGradient(state, gradient);
    system.velocityMixing.finishGradient(state, gradient);
    addVariancesAndRange(state, gradient);
  }

  private void addNoise(double[] q, int cell) {
    if (system.noiseMixing.isEstimated()) {
      reverse.addNoiseSlopes(q, 0.5, -0.5, system.noiseMixing.byCovariance(cell));
    }
  }

  /** Delaying an edge gives the last state the earlier cell's noise for longer. */
  private void addEdgeDelay(Event event, int laterCell, State state) {
    double[] rate = new double[system.stationary.length];
    rate[rate.length - 1] = state.noiseVariance() * event.elapsed();
    double[] before = system.noiseMixing.covariance(event.cell());
    double[] after = system.noiseMixing.covariance(laterCell);
    double[] by = new double[before.length];
    reverse.addNoiseSlopes(rate, 0.5, -0.5, by);
    for (int n = 0; n < by.length; n++) {
      byLogSpeed += by[n] * (before[n] - after[n]);
    }
  }

  private void addObservation(int e, Snapshot before, State state, Gradient gradient) {
    Event event = system.events[e];
    reverse.absorbScores(e);
    reverse.absorbInformation(e);
    findSlopes(before, reverse.smoothingErrors, reverse.scores, reverse.influence);

    double byError = -0.5 * columns * reverse.errorPrecision;
    for (double u : reverse.smoothingErrors) {
      byError += 0.5 * u * u;
    }
    byLogNoise += 0.5 * (filter.standardisedSquares(e) - columns) - byError * system.errors[e];
    if (event.coordinate() == 0) {
      gradient.errorCovariance()[3 * event.fix()] += byError;
    } else {
      addSecondError(e, byError, state, gradient.errorCovariance());
    }
    if (system.mixes.length == 0) {
      addDelay(event, 1, system.rows[e]);
    }
    if (system.positionMixing.isEstimated()) {
      double beta = event.coordinate() == 0 ? 0 : LinearSystem.beta(event.fix(), state);
      for (int i = 0; i < system.animals; i++) {
        int x = i * system.coordinates * blocks.states();
        byRow[i] = slopes[x + event.coordinate() * blocks.states()] - beta * slopes[x];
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
            * (reverse.smoothingErrors[0] * filter.innovations[0][e - 1]
                - blocks.dot(filter.gains[e - 1], direction));
    byCovariance[3 * fix] += beta * (beta * byError - byCross);
    byCovariance[3 * fix + 1] += byCross - 2 * beta * byError;
    byCovariance[3 * fix + 2] += byError;
  }

  /** A fold adds increments to positions, as an observation adds positions to a datum. */
  private void addFold(Event event, Snapshot before, State state, Gradient gradient) {
    double[][] mix = system.mixes[event.fold()];
    for (int c = 0; c < columns; c++) {
      System.arraycopy(reverse.scores[c], 0, foldedScores[c], 0, direction.length);
      system.fold.backwardVector(mix, foldedScores[c]);
    }
    blocks.rows(reverse.information, IncrementMixing.POSITION, informationRows);
    for (int i = 0; i < blocks.tracks; i++) {
      findFoldSlopes(before, i, IncrementMixing.POSITION, mix);
      addDelay(event, 1, mix[i]);
      if (system.velocityMixing.isEstimated()) {
        for (int j = 0; j < system.animals; j++) {
          int track = j * system.coordinates + i % system.coordinates;
          byRow[j] = slopes[track * blocks.states() + IncrementMixing.INCREMENT];
        }
        int row = event.fold() * system.animals + i / system.coordinates;
        system.velocityMixing.addRowGradient(row, byRow, state, gradient);
      }
    }
    // What a later fold adds to this step's increment, it takes from the next step's.
    blocks.rows(reverse.information, IncrementMixing.INCREMENT, informationRows);
    for (int i = 0; i < blocks.tracks; i++) {
      findFoldSlopes(before, i, IncrementMixing.INCREMENT, mix);
      Arrays.fill(ownTrack, 0);
      ownTrack[i] = 1;
      addDelay(event, -1, ownTrack);
    }
  }

  private void findFoldSlopes(Snapshot before, int track, int state, double[][] mix) {
    for (int c = 0; c < columns; c++) {
      factors[c] = reverse.scores[c][track * blocks.states() + state];
    }
    system.fold.backwardVector(mix, informationRows[track]);
    findSlopes(before, factors, foldedScores, informationRows[track]);
  }

  private void findSlopes(Snapshot before, double[] u, double[][] scores, double[] influence) {
    blocks.setScaled(-columns, influence, direction);
    for (int c = 0; c < columns; c++) {
      blocks.addScaled(u[c], scores[c], direction);
    }
    blocks.times(before.covariance(), direction, slopes);
    for (int c = 0; c < columns; c++) {
      blocks.addScaled(u[c], before.means()[c], slopes);
    }
  }

  /** Stretching time delays an event in proportion to its age, and a delay adds velocities. */
  private void addDelay(Event event, double sign, double[] row) {
    double[] velocity = system.cascade.velocity();
    for (int k = 0; k < velocity.length; k++) {
      if (velocity[k] != 0) {
        byLogSpeed +=
            sign * system.speed * event.elapsed() * velocity[k] * blocks.weigh(row, k, slopes);
      }
    }
  }

  private void addVariancesAndRange(State state, Gradient gradient) {
    blocks.rows(reverse.information, IncrementMixing.POSITION, informationRows);
    double byInitial = 0;
    for (int i = 0; i < blocks.tracks; i++) {
      int position = i * blocks.states();
      for (double[] score : reverse.scores) {
        byInitial += 0.5 * (score[position] * score[position] - informationRows[i][position]);
      }
    }
    if (system.chain.integrator().isPresent()) {
      gradient
          .kernels()
          .get(system.chain.integrator().getAsInt())
          .add(Integrator.INITIAL_VARIANCE, byInitial);
    }
    byLogNoise -= byInitial * system.initialVariance;
    gradient.noise().add(Noise.VARIANCE, byLogNoise / state.noiseVariance());
    if (system.chain.smoothing().isPresent()) {
      int kernel = system.chain.smoothing().get().kernel();
      double range = state.kernels().get(kernel).get(Smoother.RANGE);
      gradient.kernels().get(kernel).add(Smoother.RANGE, (byLogNoise - byLogSpeed) / range);
    }
  }
}
