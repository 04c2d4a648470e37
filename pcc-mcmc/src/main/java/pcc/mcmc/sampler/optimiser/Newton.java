package pcc.mcmc.sampler.optimiser;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/**
 * Climbs to the peak of a density of a few coordinates, and measures the curvature there. It takes
 * BFGS steps from a measured curvature, so their number hardly depends on the coordinates' scales.
 */
public final class Newton implements Archived {
  private static final int MOST_STEPS = 150;
  private static final int LINE_TRIES = 12;
  private static final double DIFFERENCE = 1e-4;
  private static final double LEAST_CURVATURE = 1e-6;

  /** Coordinates are mostly logarithms, so a longer move is a wild one. */
  private static final double LONGEST_MOVE = 2;

  /** The peak is reached when a step promises less than this. */
  private static final double LEAST_GAIN = 0.02;

  /** The curvature is measured again if the log density has since risen by more than this. */
  private static final double STALE_GAIN = 0.5;

  private static final int STALE_STEPS = 20;

  private final Target target;
  private final int size;
  private final Point point;
  private final Point trial;
  private final double[][] axes;

  /** The inverse of the curvature, as BFGS has updated it. */
  private final double[][] inverse;

  private double measuredAt;
  private int steps;
  private int nextMeasurement;
  private boolean over;

  public Newton(Target target) {
    this.target = target;
    size = target.dimension();
    point = new Point(size);
    trial = new Point(size);
    axes = new double[size][size];
    inverse = new double[size][size];
  }

  /** Begins a new climb. */
  public void startAt(double[] position) {
    point.moveTo(position, target);
    steps = 0;
    nextMeasurement = 0;
    over = size == 0;
  }

  /** Returns the highest point so far. */
  public Point point() {
    return point;
  }

  /**
   * Returns the principal axes of the normal distribution that has the curvature last measured.
   * Each is one standard deviation long.
   */
  public double[][] axes() {
    return axes;
  }

  public boolean isOver() {
    return over;
  }

  /** Measures the curvature, at one gradient for each coordinate, or else searches one line. */
  public void step() {
    if (steps == nextMeasurement) {
      measure();
    } else if (!rise()) {
      over = !(point.logDensity() - measuredAt > STALE_GAIN);
      nextMeasurement = steps + 1;
    }
    over |= ++steps >= MOST_STEPS;
  }

  private void measure() {
    DMatrixRMaj curvature = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      double[] moved = point.position.clone();
      moved[i] += DIFFERENCE;
      trial.moveTo(moved, target);
      for (int j = 0; j < size; j++) {
        double half = (point.gradient[j] - trial.gradient[j]) / (2 * DIFFERENCE);
        if (Double.isFinite(half + trial.logDensity())) {
          curvature.add(i, j, half);
          curvature.add(j, i, half);
        }
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    eigen.decompose(curvature);
    Arrays.stream(inverse).forEach(row -> Arrays.fill(row, 0));
    for (int k = 0; k < size; k++) {
      double[] axis = axes[k];
      Vectors.copy(eigen.getEigenVector(k).data, axis);
      double least =
          Math.max(LEAST_CURVATURE, Math.abs(Vectors.dot(axis, point.gradient)) / LONGEST_MOVE);
      Vectors.scale(
          axis, 1 / Math.sqrt(Math.max(least, Math.abs(eigen.getEigenvalue(k).real))), size);
      for (int i = 0; i < size; i++) {
        Vectors.add(axis[i], axis, inverse[i]);
      }
    }
    measuredAt = point.logDensity();
    nextMeasurement = steps + STALE_STEPS;
  }

  /** Takes a step, unless there is too little to gain. */
  private boolean rise() {
    double[] direction = timesInverse(point.gradient);
    double slope = Vectors.dot(direction, point.gradient);
    double longest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
    double length = Math.min(1, 2 * LONGEST_MOVE / longest);
    for (int tries = 0; tries < LINE_TRIES && slope > 2 * LEAST_GAIN; tries++, length *= 0.3) {
      trial.moveTo(Vectors.along(point.position, length, direction), target);
      if (trial.logDensity() > point.logDensity() + 1e-4 * length * slope) {
        update(
            Vectors.along(trial.position, -1, point.position),
            Vectors.along(point.gradient, -1, trial.gradient));
        point.set(trial);
        return true;
      }
    }
    return false;
  }

  /** The BFGS update, for a move along which the gradient fell. */
  private void update(double[] move, double[] fall) {
    double curvature = Vectors.dot(move, fall);
    if (curvature > 0) {
      double[] expected = timesInverse(fall);
      double stretch = 1 + Vectors.dot(fall, expected) / curvature;
      for (int i = 0; i < size; i++) {
        Vectors.add((stretch * move[i] - expected[i]) / curvature, move, inverse[i]);
        Vectors.add(-move[i] / curvature, expected, inverse[i]);
      }
    }
  }

  private double[] timesInverse(double[] vector) {
    return Arrays.stream(inverse).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
  }

  @Override
  public void keepIn(Archive archive) {
    point.keepIn(archive);
    Arrays.stream(axes).forEach(archive::keep);
    Arrays.stream(inverse).forEach(archive::keep);
    measuredAt = archive.keep(measuredAt);
    steps = archive.keep(steps);
    nextMeasurement = archive.keep(nextMeasurement);
    over = archive.keep(over);
  }
}
