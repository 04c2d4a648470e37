package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * Some animals of a model, at one state, as a linear Gaussian system with scalar observations. One
 * thread uses an instance.
 *
 * <p>With circular errors, each animal is one track, and x and y are two columns of data that share
 * a covariance. Otherwise an animal's x and y are two tracks, and the second column stays 0. A fix
 * is then two independent observations: x, and y − βx with β = cov(x, y) / var(x).
 */
final class LinearSystem {
  /** The fewest tracks for which a {@link LaggedCovariance} is quicker than blocks. */
  static final int FEWEST_LAGGED = 10;

  final Model model;
  final StateSpaceChain chain;

  /** The system's animals are those from this one on. */
  final int firstAnimal;

  final int animals;

  /** The tracks of an animal. */
  final int coordinates;

  /** The columns of data that are in use. */
  final int columns;

  /** Whether there are mixers between the smoother and the integrator. */
  final boolean folds;

  final Event[] events;
  final int anchor;
  final Motion motion;
  final Blocks blocks;
  final IncrementMixing fold;
  final NoiseMixing noiseMixing;
  final MixerRows velocityMixing;
  final MixerRows positionMixing;

  /** Each length of step, and its T and Q. */
  final double[] durations;

  final double[][] transitions;
  final double[][] noises;

  /** The covariance of one track at the start, but for {@link #ownVariance}. */
  final double[] stationary;

  /** For each fold, the rows that mix the tracks' increments. */
  final Row[][] mixes;

  /** For each event, what it sees. */
  final Row[] rows;

  /** For each fix's event, the error variance. */
  final double[] errors;

  /** For each column, each event's observation. */
  final double[][] data;

  /** The variance of each position at the start that is independent of all else. */
  double ownVariance;

  private final int[] animalOfRow;
  private final double[] mixerRow;

  /**
   * Lays out a system.
   *
   * @param byCell whether steps must end at the cells' edges, even if the chain has no need
   */
  LinearSystem(
      Model model,
      StateSpaceChain chain,
      NoiseMixing noiseMixing,
      int firstAnimal,
      int animals,
      Points points,
      boolean byCell) {
    this.model = model;
    this.chain = chain;
    this.noiseMixing = noiseMixing;
    this.firstAnimal = firstAnimal;
    this.animals = animals;
    coordinates = model.errors().isCircular() ? 1 : 2;
    columns = 3 - coordinates;
    folds = !chain.velocityMixers().isEmpty();
    motion =
        Motion.of(model, chain, animals == 1 ? OptionalInt.of(firstAnimal) : OptionalInt.empty());
    Timeline timeline =
        new Timeline(
            model.fixes(),
            points,
            i -> i >= firstAnimal && i < firstAnimal + animals,
            new Timeline.Plan(
                coordinates,
                folds,
                motion instanceof RangeMotion,
                byCell || chain.hasCells(model) ? model.cells() : null));
    events = timeline.events();
    anchor = timeline.anchor();
    durations = timeline.durations();
    int tracks = animals * coordinates;
    blocks = Blocks.of(tracks, motion);
    fold = new IncrementMixing(blocks);
    Points seen = timeline.rows();
    animalOfRow = seen.animal();
    positionMixing = new MixerRows(model, chain.positionMixers(), seen);
    Points midpoints = timeline.midpoints(animals);
    velocityMixing = new MixerRows(model, chain.velocityMixers(), midpoints);
    mixerRow = new double[animals];
    int area = motion.size() * motion.size();
    transitions = new double[durations.length][area];
    noises = new double[durations.length][area];
    stationary = new double[area];
    mixes = new Row[midpoints.size() / animals][tracks];
    for (Row[] mix : mixes) {
      Arrays.setAll(mix, i -> Row.full(tracks));
    }
    rows = new Row[events.length];
    errors = new double[events.length];
    data = new double[2][events.length];
    layOutObservations();
  }

  /** Sets all that is the same for every state. Events that see one track share its row. */
  private void layOutObservations() {
    int tracks = blocks.tracks;
    Row[] units = IntStream.range(0, tracks).mapToObj(i -> Row.unit(i, tracks)).toArray(Row[]::new);
    Row none = new Row(new double[tracks], 0, 0);
    for (int e = 0; e < events.length; e++) {
      Event event = events[e];
      if (event.row() == Timeline.NONE) {
        rows[e] = none;
        continue;
      }
      int track = (animalOfRow[event.row()] - firstAnimal) * coordinates + event.coordinate();
      if (!chain.positionMixers().isEmpty()) {
        rows[e] = Row.full(tracks);
      } else if (event.isFix() && event.coordinate() == 1) {
        rows[e] = new Row(units[track].weights().clone(), track - 1, track + 1);
      } else {
        rows[e] = units[track];
      }
      if (event.isFix() && event.coordinate() == 0) {
        data[0][e] = model.fixes().x()[event.fix()] - model.origin().x();
        data[1][e] = coordinates == 1 ? model.fixes().y()[event.fix()] - model.origin().y() : 0;
      }
    }
  }

  /** Returns whether P and N are best kept lagging behind the present. */
  boolean lags() {
    return lags(chain, motion, blocks.tracks);
  }

  static boolean lags(StateSpaceChain chain, Motion motion, int tracks) {
    return motion instanceof IntegratedMotion
        && motion.size() == 2
        && chain.velocityMixers().isEmpty()
        && chain.positionMixers().isEmpty()
        && tracks >= FEWEST_LAGGED;
  }

  BlockMatrix newBlockMatrix() {
    return new BlockMatrix(blocks, !noiseMixing.isDiagonal(), seenVelocity());
  }

  /** Returns the weight of each state in a position's rate of change, per unit of cascade time. */
  double[] velocity() {
    return motion instanceof IntegratedMotion integrated
        ? integrated.cascade.velocity()
        : new double[0];
  }

  /** Returns the same for the position that fixes see, which stands still between folds. */
  double[] seenVelocity() {
    return folds ? new double[0] : velocity();
  }

  /** Writes a cell's C between the tracks. Entries that are always 0 are left alone. */
  void writeMixing(int cell, double[][] mixing) {
    double[] c = noiseMixing.covariance(cell);
    for (int i = 0; i < mixing.length; i++) {
      if (noiseMixing.isDiagonal()) {
        mixing[i][i] = c[index(i, i)];
      } else if (coordinates == 1) {
        System.arraycopy(c, i * animals, mixing[i], 0, animals);
      } else {
        for (int j = i % 2; j < mixing.length; j += 2) {
          mixing[i][j] = c[index(i, j)];
        }
      }
    }
  }

  /** Returns where C holds the entry for two tracks of the same coordinate. */
  int index(int i, int j) {
    int shift = coordinates - 1;
    return noiseMixing.index(firstAnimal + (i >> shift), firstAnimal + (j >> shift));
  }

  /** Returns whether the next event's step is in another cell. */
  boolean endsCell(int e) {
    return e + 1 < events.length && events[e + 1].cell() != events[e].cell();
  }

  /** Returns the variance of one track's unmixed move over some time. */
  double moveVariance(double duration) {
    int m = motion.size();
    double[] t = new double[m * m];
    double[] q = new double[m * m];
    motion.step(duration, t, q);
    int x = folds ? IncrementMixing.INCREMENT : IncrementMixing.POSITION;
    t[x * m + x] -= 1;
    double variance = q[x * m + x];
    for (int k = 0; k < m; k++) {
      for (int l = 0; l < m; l++) {
        variance += t[x * m + k] * stationary[k * m + l] * t[x * m + l];
      }
    }
    return variance;
  }

  /** Moves to a state, at which the noise mixing must already be. */
  void setState(State state) {
    ownVariance = motion.ownVariance(state);
    motion.setState(state);
    motion.stationary(stationary);
    for (int s = 0; s < durations.length; s++) {
      motion.step(durations[s], transitions[s], noises[s]);
    }
    velocityMixing.setState(state);
    for (int f = 0; f < mixes.length; f++) {
      for (int i = 0; i < animals; i++) {
        setRows(velocityMixing, f * animals + i, mixes[f], i * coordinates);
      }
    }
    positionMixing.setState(state);
    boolean mixed = !chain.positionMixers().isEmpty();
    for (int e = 0; e < events.length; e++) {
      Event event = events[e];
      if (mixed && event.row() != Timeline.NONE && event.coordinate() == 0) {
        setRows(positionMixing, event.row(), rows, e);
      }
      if (event.isFix() && event.coordinate() == 0) {
        errors[e] = state.errorCovariance()[3 * event.fix()];
      } else if (event.isFix()) {
        setSecondObservation(e, event.fix(), state);
      }
    }
  }

  /** Writes a mixer's row over the animals into one row for each coordinate. */
  private void setRows(MixerRows mixing, int k, Row[] targets, int first) {
    if (coordinates == 1) {
      mixing.row(k, targets[first].weights());
    } else {
      mixing.row(k, mixerRow);
      for (int i = 0; i < animals; i++) {
        targets[first].weights()[2 * i] = mixerRow[i];
        targets[first + 1].weights()[2 * i + 1] = mixerRow[i];
      }
    }
  }

  private void setSecondObservation(int e, int fix, State state) {
    double beta = beta(fix, state);
    Row row = rows[e];
    for (int i = row.from(); i < row.to(); i += 2) {
      row.weights()[i] = -beta * row.weights()[i + 1];
    }
    errors[e] = state.errorCovariance()[3 * fix + 2] - beta * state.errorCovariance()[3 * fix + 1];
    data[0][e] = model.fixes().y()[fix] - model.origin().y() - beta * data[0][e - 1];
  }

  static double beta(int fix, State state) {
    return state.errorCovariance()[3 * fix + 1] / state.errorCovariance()[3 * fix];
  }
}
