package pcc.mcmc.laplace;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pcc.mcmc.archive.Archive;
import pcc.mcmc.archive.Archived;
import pcc.mcmc.metric.Metric;
import pcc.mcmc.metric.Vectors;
import pcc.mcmc.optimiser.Point;

/** A normal distribution: its centre, and the map to it from a standard normal. */
record Normal(Point centre, Metric spread) implements Archived {
  Normal(int dimension) {
    this(new Point(dimension), new Metric(dimension));
  }

  double[] draw(RandomGenerator random) {
    double[] white = new double[centre.position.length];
    Arrays.setAll(white, i -> random.nextGaussian());
    double[] position = new double[white.length];
    spread.colour(white, position);
    Vectors.add(1, centre.position, position);
    return position;
  }

  /** Returns the covariance times a gradient: Newton's step. */
  double[] newtonStep(double[] gradient) {
    double[] white = new double[gradient.length];
    double[] step = new double[gradient.length];
    spread.whiten(gradient, white);
    spread.colour(white, step);
    return step;
  }

  @Override
  public void keepIn(Archive archive) {
    centre.keepIn(archive);
    spread.keepIn(archive);
  }
}
