package pcc.mcmc.engine;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import pcc.api.kernel.Ties;
import pcc.api.network.TieRows;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/** The network at each of some points, and the derivatives on their way back to it. */
public final class PointTies {
  private static final double STEP = 1e-6;

  private final int animals;
  private final int[] animal;
  private final boolean ownOnly;
  private final boolean estimated;
  private final double[] time;
  private final int[] moment;
  private final TieRows rows;
  private final double[] ties;
  private final double[] matrix;
  private final Ties view;
  private double[] tieGradient = {};
  private int viewed = -1;

  /** Prepares each point's own row of the network, or else all of the network at its time. */
  public PointTies(Model model, Points points, boolean ownOnly) {
    this.ownOnly = ownOnly;
    animals = model.animals();
    animal = points.animal();
    time = points.time();
    estimated = model.network().latentSize() > 0 || !model.networkPrior().estimated().isEmpty();
    DistinctTimes moments = DistinctTimes.of(points);
    moment = moments.ofPoint();
    Points needed = ownOnly ? points : Points.everyone(moments.times(), animals);
    rows = model.network().rows(animals, needed.animal(), needed.time());
    ties = new double[needed.size() * animals];
    matrix = new double[animals * animals];
    view = new Ties(animals, matrix);
  }

  /** Returns whether the ties depend on any unknown. */
  public boolean isEstimated() {
    return estimated;
  }

  public void update(State state) {
    rows.evaluate(state.network(), state.latent(), ties);
    viewed = -1;
  }

  /** Returns the ties at a point. They are valid until the next call. */
  public Ties at(int point) {
    if (viewed != offset(point)) {
      viewed = offset(point);
      System.arraycopy(ties, viewed, matrix, firstEntry(point), entries());
    }
    return view.at(time[point]);
  }

  private int offset(int point) {
    return ownOnly ? point * animals : moment[point] * matrix.length;
  }

  private int firstEntry(int point) {
    return ownOnly ? animal[point] * animals : 0;
  }

  private int entries() {
    return ownOnly ? animals : matrix.length;
  }

  /** Moves derivatives out of a matrix that is laid out like the ties, leaving zeros. */
  public void take(int point, double[] byTie) {
    int first = firstEntry(point);
    for (int e = 0; e < entries(); e++) {
      if (estimated) {
        derivatives()[offset(point) + e] += byTie[first + e];
      }
      byTie[first + e] = 0;
    }
  }

  /** Adds the derivatives of a function of all the ties at a point, by central differences. */
  public void addNumerically(int point, ToDoubleFunction<Ties> function) {
    Ties base = at(point);
    for (int a = 0; estimated && a < animals; a++) {
      for (int b = a + 1; b < animals; b++) {
        double weight = base.weight(a, b);
        double above = Math.min(1, weight + STEP);
        double below = Math.max(0, weight - STEP);
        double rise =
            function.applyAsDouble(set(base, a, b, above))
                - function.applyAsDouble(set(base, a, b, below));
        set(base, a, b, weight);
        derivatives()[offset(point) + a * animals + b] += rise / (above - below);
      }
    }
  }

  private Ties set(Ties base, int a, int b, double weight) {
    matrix[a * animals + b] = weight;
    matrix[b * animals + a] = weight;
    return base;
  }

  private double[] derivatives() {
    if (tieGradient.length == 0) {
      tieGradient = new double[ties.length];
    }
    return tieGradient;
  }

  /** Carries the derivatives so far back through the network, and starts again from zero. */
  public void finishGradient(State state, Gradient gradient) {
    if (estimated) {
      rows.addGradient(
          state.network(),
          state.latent(),
          ties,
          derivatives(),
          gradient.network(),
          gradient.latent());
      Arrays.fill(tieGradient, 0);
    }
  }
}
