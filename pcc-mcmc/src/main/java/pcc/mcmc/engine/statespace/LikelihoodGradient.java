package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.statespace.Tape.Snapshot;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.State;

/**
 * The whole gradient of one system's log-likelihood, from one reverse pass.
 *
 * <p>If the state were added to an observation with small weights, the derivative for those weights
 * would be u′a + P (w + h ∂L/∂error), in the terms of {@link ReversePass}. Its entries for the
 * positions are the derivative for the observation's row. Those for the velocities give the one for
 * delaying the observation. After an integrator the range only stretches time, so the delays of
 * fixes, folds and the cells' edges give its derivative, with none of T or Q. The noise variance's
 * follows from the others, because scaling all variances has a known effect.
 */
final class LikelihoodGradient {
  private final LinearSystem system;
  private final Filter filter;
  private final Blocks blocks;
  private final ReversePass reverse;
  private final Tape tape;
  private final @Nullable NoiseSlopes noiseSlopes;
  private final @Nullable StepSlopes stepSlopes;
  private final double[] velocity;

  /** Whether there is a range that only stretches time. */
  private final boolean stretches;

  private final double[] direction;
  private final double[] slopes;
  private final double[] byPosition;
  private final double[] byRow;
  private final double[][] foldedScores;
  private final double[][] informationRows;

  /** The derivative for the logarithm of the noise variance. */
  private double byLogNoise;

  /** Σ time since t₀ · the derivative for a delay, in the cascade's time. */
  private double byStretch;

  LikelihoodGradient(LinearSystem system, int tapeCapacity) {
    this.system = system;
    filter = new Filter(system, true);
    blocks = system.blocks;
    reverse = new ReversePass(system, filter);
    tape = new Tape(system, filter, tapeCapacity);
    noiseSlopes =
        system.noiseMixing.isEstimated()
            ? NoiseSlopes.derivative(system, reverse, system.noiseMixing::byCovariance)
            : null;
    stepSlopes =
        system.motion instanceof RangeMotion motion
            ? new StepSlopes(system, motion, reverse)
            : null;
    velocity = system.velocity();
    stretches = stepSlopes == null && system.chain.smoothing().isPresent();
    direction = new double[blocks.length];
    slopes = new double[blocks.length];
    byPosition = new double[blocks.tracks];
    byRow = new double[system.animals];
    foldedScores = new double[2][blocks.length];
    informationRows = new double[system.folds ? blocks.tracks : 0][blocks.length];
  }

  /** Returns the log-likelihood and adds its derivatives. The system must be at this state. */
  double add(State state, Gradient gradient) {
    tape.run();
    reverse.start();
    if (noiseSlopes != null) {
      noiseSlopes.start();
    }
    byLogNoise = 0;
    byStretch = 0;
    for (int e = system.events.length - 1; e > system.anchor; e--) {
      addEvent(e, tape.rewindTo(e), state, gradient);
    }
    if (noiseSlopes != null) {
      noiseSlopes.add(system.stationary, 0);
    }
    if (stepSlopes != null) {
      stepSlopes.finish(state, gradient);
    }
    system.positionMixing.finishGradient(state, gradient);
    system.velocityMixing.finishGradient(state, gradient);
    addVariancesAndRange(state, gradient);
    return filter.logLikelihood();
  }

  private void addEvent(int e, int slot, State state, Gradient gradient) {
    Event event = system.events[e];
    if (stretches && system.endsCell(e)) {
      addEdgeDelay(event, system.events[e + 1].cell(), state);
    }
    if (noiseSlopes != null) {
      noiseSlopes.beforeEvent(e);
    }
    if (event.isFix()) {
      reverse.absorb(e);
      if (noiseSlopes != null) {
        noiseSlopes.afterFix(e);
      }
      addObservation(e, slot, state, gradient);
    }
    if (event.fold() != Timeline.NONE) {
      addFold(event, tape.step(slot), gradient);
      reverse.unfold(e, true);
      if (noiseSlopes != null) {
        noiseSlopes.beforeStep(e);
      }
    }
    if (stepSlopes != null && event.step() != Timeline.NONE) {
      stepSlopes.addStep(event, tape.step(slot));
    }
    reverse.retreat(e, true);
  }

  private void addObservation(int e, int slot, State state, Gradient gradient) {
    Event event = system.events[e];
    double byError = reverse.byError;
    double[] w = reverse.direction;
    blocks.spread(byError, system.rows[e], w);
    byLogNoise +=
        0.5 * (filter.standardisedSquares(e) - system.columns) - byError * system.errors[e];
    if (event.coordinate() == 0) {
      gradient.errorCovariance()[3 * event.fix()] += byError;
    } else {
      addSecondError(e, byError, state, gradient.errorCovariance());
    }
    if (stretches && !system.folds) {
      byStretch += event.elapsed() * tape.velocitySlope(e, w, reverse.smoothingErrors);
    }
    if (system.positionMixing.isEstimated()) {
      tape.positionSlopes(slot, w, reverse.smoothingErrors, byPosition);
      if (system.coordinates == 2) {
        double beta = event.coordinate() == 0 ? 0 : LinearSystem.beta(event.fix(), state);
        for (int i = 0; i < byRow.length; i++) {
          byRow[i] = byPosition[2 * i + event.coordinate()] - beta * byPosition[2 * i];
        }
      }
      system.positionMixing.addRowGradient(
          event.row(), system.coordinates == 2 ? byRow : byPosition, gradient);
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
                - Vectors.dot(filter.gains[e - 1], reverse.direction));
    byCovariance[3 * fix] += beta * (beta * byError - byCross);
    byCovariance[3 * fix + 1] += byCross - 2 * beta * byError;
    byCovariance[3 * fix + 2] += byError;
  }

  /** Delaying an edge gives the last state, where the noise enters, the earlier C for longer. */
  private void addEdgeDelay(Event event, int laterCell, State state) {
    double[] before = system.noiseMixing.covariance(event.cell());
    double[] after = system.noiseMixing.covariance(laterCell);
    reverse.information.settle();
    int last = blocks.states - 1;
    int stride = system.coordinates;
    double sum = 0;
    for (int i = 0; i < blocks.tracks; i++) {
      for (int j = system.noiseMixing.isDiagonal() ? i : i % stride; j <= i; j += stride) {
        int n = system.index(i, j);
        sum += (j < i ? 1 : 0.5) * (before[n] - after[n]) * reverse.excess(i, last, j, last);
      }
    }
    byStretch += event.elapsed() * sum * state.noiseVariance() / speed();
  }

  private double speed() {
    return ((IntegratedMotion) system.motion).speed;
  }

  /** A fold adds increments to positions, as an observation adds positions to a datum. */
  private void addFold(Event event, Snapshot before, Gradient gradient) {
    Row[] mix = system.mixes[event.fold()];
    for (int c = 0; c < system.columns; c++) {
      Vectors.copy(reverse.scores[c], foldedScores[c]);
      system.fold.backwardVector(mix, foldedScores[c]);
    }
    blocks.rows(reverse.informationBlocks(), IncrementMixing.POSITION, informationRows);
    for (int i = 0; i < blocks.tracks; i++) {
      findFoldSlopes(before, i, IncrementMixing.POSITION, mix);
      for (int k = 0; k < velocity.length; k++) {
        byStretch += event.elapsed() * velocity[k] * blocks.weigh(mix[i], k, slopes);
      }
      if (system.velocityMixing.isEstimated()) {
        for (int j = 0; j < system.animals; j++) {
          int track = j * system.coordinates + i % system.coordinates;
          byRow[j] = slopes[track * blocks.states + IncrementMixing.INCREMENT];
        }
        int row = event.fold() * system.animals + i / system.coordinates;
        system.velocityMixing.addRowGradient(row, byRow, gradient);
      }
    }
    // What a later fold adds to this step's increment, it takes from the next step's.
    blocks.rows(reverse.informationBlocks(), IncrementMixing.INCREMENT, informationRows);
    for (int i = 0; i < blocks.tracks && stretches; i++) {
      findFoldSlopes(before, i, IncrementMixing.INCREMENT, mix);
      for (int k = 0; k < velocity.length; k++) {
        byStretch -= event.elapsed() * velocity[k] * slopes[i * blocks.states + k];
      }
    }
  }

  private void findFoldSlopes(Snapshot before, int track, int state, Row[] mix) {
    int at = track * blocks.states + state;
    system.fold.backwardVector(mix, informationRows[track]);
    Arrays.fill(direction, 0);
    blocks.addScaled(-system.columns, informationRows[track], direction);
    for (int c = 0; c < system.columns; c++) {
      blocks.addScaled(reverse.scores[c][at], foldedScores[c], direction);
    }
    blocks.times(before.covariance(), direction, slopes);
    for (int c = 0; c < system.columns; c++) {
      blocks.addScaled(reverse.scores[c][at], before.means()[c], slopes);
    }
  }

  private void addVariancesAndRange(State state, Gradient gradient) {
    reverse.information.settle();
    double byOwn = 0;
    for (int i = 0; i < blocks.tracks; i++) {
      byOwn += reverse.excess(i, 0, i, 0) / 2;
    }
    StateSpaceChain chain = system.chain;
    if (chain.integrator().isPresent()) {
      gradient.kernels().get(chain.integrator().getAsInt()).add(system.motion.ownVariance(), byOwn);
    }
    byLogNoise -= byOwn * system.ownVariance;
    gradient.noise().add(Noise.VARIANCE, byLogNoise / state.noiseVariance());
    if (stretches) {
      int kernel = chain.smoothing().orElseThrow().kernel();
      double range = state.kernels().get(kernel).get(Smoother.RANGE);
      gradient
          .kernels()
          .get(kernel)
          .add(Smoother.RANGE, (byLogNoise - speed() * byStretch) / range);
    }
  }
}
