package pcc.mcmc.sampler.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/**
 * Limited-memory BFGS, climbing a log density one step at a time. Its diagonal preconditioner is
 * that of Gilbert and Lemaréchal (1989), Mathematical Programming 45, 407–435.
 */
public final class Lbfgs implements Archived {
  private static final int MEMORY = 15;
  private static final int LINE_TRIES = 25;

  /** Coordinates are mostly logarithms or standard normal, so a longer move is a wild one. */
  private static final double LONGEST_FIRST_TRY = 2;

  /** The climb ends after this many steps in a row that each gain less than the next constant. */
  private static final int PATIENCE = 3;

  private static final double LEAST_GAIN = 1e-4;

  private final Target target;
  private final int mostSteps;
  private final Point point;
  private final Point trial;
  private final double[] diagonal;
  private final List<double[]> moves = new ArrayList<>();

  /** How far the gradient fell along each move. */
  private final List<double[]> falls = new ArrayList<>();

  private int steps;
  private int idleSteps;

  public Lbfgs(Target target, int mostSteps) {
    this.mostSteps = mostSteps;
    this.target = target;
    point = new Point(target.dimension());
    trial = new Point(target.dimension());
    diagonal = new double[target.dimension()];
  }

  /** Begins a new climb. */
  public void startAt(double[] position) {
    point.moveTo(position, target);
    forget();
    steps = 0;
    idleSteps = 0;
  }

  /** Returns the highest point so far. */
  public Point point() {
    return point;
  }

  public boolean isOver() {
    return idleSteps >= PATIENCE || steps >= mostSteps;
  }

  public void step() {
    steps++;
    if (!searchLine(direction())) {
      idleSteps = moves.isEmpty() ? PATIENCE : idleSteps + 1;
      forget();
      return;
    }
    idleSteps = trial.logDensity() - point.logDensity() < LEAST_GAIN ? idleSteps + 1 : 0;
    remember(
        Vectors.along(trial.position, -1, point.position),
        Vectors.along(point.gradient, -1, trial.gradient));
    point.set(trial);
  }

  private void forget() {
    moves.clear();
    falls.clear();
    Arrays.fill(diagonal, 1);
  }

  /** The two-loop recursion. */
  private double[] direction() {
    double[] direction = point.gradient.clone();
    double[] weights = new double[moves.size()];
    double[] curvatures = new double[moves.size()];
    for (int k = moves.size() - 1; k >= 0; k--) {
      curvatures[k] = Vectors.dot(moves.get(k), falls.get(k));
      weights[k] = Vectors.dot(moves.get(k), direction) / curvatures[k];
      Vectors.add(-weights[k], falls.get(k), direction);
    }
    Arrays.setAll(direction, i -> direction[i] * diagonal[i]);
    for (int k = 0; k < moves.size(); k++) {
      double back = Vectors.dot(falls.get(k), direction) / curvatures[k];
      Vectors.add(weights[k] - back, moves.get(k), direction);
    }
    return direction;
  }

  /** Bisects until {@link #trial} meets the weak Wolfe conditions, and returns whether it rose. */
  private boolean searchLine(double[] direction) {
    double slope = Vectors.dot(point.gradient, direction);
    if (!(slope > 0) || point.logDensity() == Double.NEGATIVE_INFINITY) {
      return false;
    }
    double longest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
    double length = Math.min(1, LONGEST_FIRST_TRY / longest);
    double tooShort = 0;
    double tooLong = Double.POSITIVE_INFINITY;
    for (int tries = 0; tries < LINE_TRIES; tries++) {
      trial.moveTo(Vectors.along(point.position, length, direction), target);
      if (trial.logDensity() < point.logDensity() + 1e-4 * length * slope) {
        tooLong = length;
      } else if (Vectors.dot(trial.gradient, direction) > 0.9 * slope) {
        tooShort = length;
      } else {
        return true;
      }
      length = Double.isFinite(tooLong) ? tooShort + 0.3 * (tooLong - tooShort) : 3 * length;
    }
    return trial.logDensity() > point.logDensity();
  }

  private void remember(double[] move, double[] fall) {
    double curvature = Vectors.dot(move, fall);
    if (!(curvature > 1e-12 * Vectors.dot(fall, fall))) {
      return;
    }
    if (moves.size() == MEMORY) {
      moves.remove(0);
      falls.remove(0);
    }
    moves.add(move);
    falls.add(fall);
    double fallNorm = 0;
    double moveNorm = 0;
    for (int i = 0; i < diagonal.length; i++) {
      fallNorm += fall[i] * fall[i] * diagonal[i];
      moveNorm += move[i] * move[i] / diagonal[i];
    }
    for (int i = 0; i < diagonal.length; i++) {
      double share = move[i] * move[i] / diagonal[i] / moveNorm;
      double updated = curvature / (fallNorm * (1 - share) / diagonal[i] + fall[i] * fall[i]);
      diagonal[i] = updated > 0 && Double.isFinite(updated) ? updated : diagonal[i];
    }
  }

  @Override
  public void keepIn(Archive archive) {
    point.keepIn(archive);
    archive.keep(diagonal);
    archive.keep(moves);
    archive.keep(falls);
    steps = archive.keep(steps);
    idleSteps = archive.keep(idleSteps);
  }
}
