package pcc.mcmc.engine.statespace;

import pcc.mcmc.linear.Vectors;

/** The centres of a stationary kernel. They never move, so the filter's last state holds them. */
final class Centres {
  private Centres() {}

  /**
   * Adds the x, y, var(x), cov(x, y) and var(y) of a weighted sum of one system's centres.
   *
   * @param weights one for each of the model's animals
   */
  static void add(LinearSystem system, Filter filter, double[] weights, double[] moments) {
    if (!(system.motion instanceof RangeMotion motion)) {
      throw new IllegalStateException("the chain has no stationary kernel");
    }
    Blocks blocks = system.blocks;
    double[] centre = motion.centre();
    double[][] looks = new double[2][blocks.length];
    double[][] gains = new double[2][blocks.length];
    for (int c = 0; c < 2; c++) {
      for (int i = 0; i < system.animals; i++) {
        int track = i * system.coordinates + c % system.coordinates;
        for (int k = 0; k < centre.length; k++) {
          looks[c][track * centre.length + k] = weights[system.firstAnimal + i] * centre[k];
        }
      }
      blocks.times(filter.covariance(), looks[c], gains[c]);
      moments[c] += Vectors.dot(looks[c], filter.means[c % system.columns]);
      moments[2 + 2 * c] += Math.max(0, Vectors.dot(looks[c], gains[c]));
    }
    moments[3] += system.coordinates == 2 ? Vectors.dot(looks[0], gains[1]) : 0;
  }
}
