package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.List;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * Some animals of a model, at one state, as a linear Gaussian system with scalar observations. One
 * thread uses an instance.
 *
 * <p>With circular errors, each animal is one track, and x and y are two columns of data that share
 * a covariance. Otherwise an animal's x and y are two tracks and there is one column. A fix is then
 * two independent observations: x, and y − βx with β = cov(x, y) / var(x).
 */
final class LinearSystem {
  final Event[] events;
  final int anchor;
  final Cascade cascade;
  final Blocks blocks;
  final IncrementMixing fold;

  /** The tracks of an animal. */
  final int coordinates;

  /** The columns of data. */
  final int columns;

  final NoiseMixing noiseMixing;
  final MixerRows positionMixing;
  final MixerRows velocityMixing;

  /** T for each length of step. */
  final double[][] transitions;

  /** Q for each length of step. */
  final double[][] noises;

  /** The covariance of one track whose position is known to be 0. */
  final double[] stationary;

  /** For each fold, the matrix that mixes the tracks' increments. */
  final double[][][] mixes;

  /** For each event, the weight h of each track's position. */
  final double[][] rows;

  /** For each event, the error variance: infinite where nothing is observed. */
  final double[] errors;

  /** For each column, each event's observation. */
  final double[][] data;

  final Model model;
  final StateSpaceChain chain;

  /** The system's animals are those from this one on. */
  final int firstAnimal;

  final int animals;

  /** The variance of each position at t₀. */
  double initialVariance;

  /** The cascade's time u per unit of the model's. */
  double speed;

  private final double[] durations;

  LinearSystem(
      Model model,
      StateSpaceChain chain,
      NoiseMixing noiseMixing,
      int firstAnimal,
      int animals,
      Points points,
      boolean byCell) {
    this.noiseMixing = noiseMixing;
    this.model = model;
    this.chain = chain;
    this.firstAnimal = firstAnimal;
    this.animals = animals;
    coordinates = model.errors().isCircular() ? 1 : 2;
    columns = 3 - coordinates;
    boolean folds = !chain.velocityMixers().isEmpty();
    Timeline timeline =
        new Timeline(
            model.fixes(),
            points,
            i -> i >= firstAnimal && i < firstAnimal + animals,
            coordinates,
            folds,
            byCell || hasCells(model, chain) ? model.cells() : null);
    events = timeline.events();
    anchor = timeline.anchor();
    durations = timeline.durations();
    cascade = new Cascade(chain.smoothing().map(s -> s.form().weights()).orElse(List.of()), folds);
    int tracks = animals * coordinates;
    blocks = folds ? new Blocks(tracks, cascade.size()) : Blocks.of(tracks, cascade.size());
    fold = new IncrementMixing(blocks);
    positionMixing = new MixerRows(model, chain.positionMixers(), timeline.rows());
    Points midpoints = timeline.midpoints(animals);
    velocityMixing = new MixerRows(model, chain.velocityMixers(), midpoints);
    int area = cascade.size() * cascade.size();
    transitions = new double[durations.length][area];
    noises = new double[durations.length][area];
    stationary = new double[area];
    mixes = new double[midpoints.size() / animals][tracks][tracks];
    rows = new double[events.length][tracks];
    errors = new double[events.length];
    Arrays.fill(errors, Double.POSITIVE_INFINITY);
    data = new double[columns][events.length];
  }

  /** Returns whether anything before the integrator changes at the edges of the cells. */
  static boolean hasCells(Model model, StateSpaceChain chain) {
    return !chain.noiseMixers().isEmpty()
        || chain.velocityMixers().stream()
            .anyMatch(
                k ->
                    model.network().isStepwise()
                        || ((Mixer) model.chain().get(k).plugin()).dependsOnTime());
  }

  /** Adds Q ⊗ C for a cell. */
  void addNoise(double[] covariance, double[] q, int cell) {
    double[] c = noiseMixing.covariance(cell);
    for (int i = 0; i < blocks.tracks; i++) {
      for (int j = noiseMixing.isDiagonal() ? i : i % coordinates; j <= i; j += coordinates) {
        blocks.addToBlock(covariance, i, j, c[index(i, j)], q);
      }
    }
  }

  /** Returns where C holds the entry for two tracks of the same coordinate. */
  int index(int i, int j) {
    return noiseMixing.index(firstAnimal + i / coordinates, firstAnimal + j / coordinates);
  }

  /** Returns the variance of one track's unmixed move over some time, at the last state. */
  double moveVariance(double duration, State state) {
    double[] t = new double[stationary.length];
    double[] q = new double[stationary.length];
    cascade.step(speed * duration, state.noiseVariance() / speed, t, q);
    double[] covariance = stationary.clone();
    new Blocks(1, cascade.size()).advance(t, covariance);
    int x = chain.velocityMixers().isEmpty() ? 0 : cascade.size() + 1;
    return covariance[x] + q[x];
  }

  /** Moves to a state, at which the noise mixing must already be. */
  void setState(State state) {
    initialVariance =
        chain.integrator().isPresent()
            ? state.kernels().get(chain.integrator().getAsInt()).get(Integrator.INITIAL_VARIANCE)
            : model.fixes().scales().area();
    speed =
        chain
            .smoothing()
            .map(s -> s.form().rate() / state.kernels().get(s.kernel()).get(Smoother.RANGE))
            .orElse(1.0);
    double noise = state.noiseVariance() / speed;
    cascade.stationary(noise, stationary);
    for (int s = 0; s < durations.length; s++) {
      cascade.step(speed * durations[s], noise, transitions[s], noises[s]);
    }
    velocityMixing.setState(state);
    for (int f = 0; f < mixes.length; f++) {
      for (int i = 0; i < animals; i++) {
        double[] row = velocityMixing.row(f * animals + i, state);
        for (int c = 0; c < coordinates; c++) {
          place(row, c, 1, mixes[f][i * coordinates + c]);
        }
      }
    }
    positionMixing.setState(state);
    for (int e = 0; e < events.length; e++) {
      if (events[e].row() != Timeline.NONE && events[e].coordinate() == 0) {
        setObservation(e, state);
      }
    }
  }

  /** Sets the one or two events of a fix or point. */
  private void setObservation(int e, State state) {
    double[] row = positionMixing.row(events[e].row(), state);
    for (int c = 0; c < coordinates; c++) {
      place(row, c, 1, rows[e + c]);
    }
    int fix = events[e].fix();
    if (fix == Timeline.NONE) {
      return;
    }
    double[] covariance = state.errorCovariance();
    double x = model.fixes().x()[fix] - model.origin().x();
    double y = model.fixes().y()[fix] - model.origin().y();
    errors[e] = covariance[3 * fix];
    data[0][e] = x;
    if (coordinates == 1) {
      data[1][e] = y;
    } else {
      double beta = beta(fix, state);
      place(row, 0, -beta, rows[e + 1]);
      errors[e + 1] = covariance[3 * fix + 2] - beta * covariance[3 * fix + 1];
      data[0][e + 1] = y - beta * x;
    }
  }

  static double beta(int fix, State state) {
    return state.errorCovariance()[3 * fix + 1] / state.errorCovariance()[3 * fix];
  }

  /** Writes a row over animals into one coordinate's tracks. */
  private void place(double[] row, int coordinate, double factor, double[] tracks) {
    for (int i = 0; i < animals; i++) {
      tracks[i * coordinates + coordinate] = factor * row[firstAnimal + i];
    }
  }
}
