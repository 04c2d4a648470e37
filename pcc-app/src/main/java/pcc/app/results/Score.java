package pcc.app.results;

import java.util.List;

/**
 * How well some positions were predicted.
 *
 * @param squaredError the mean squared distance from the posterior mean
 * @param radius the mean 95% radius
 * @param coverage the share of the positions inside that radius
 */
public record Score(int count, double squaredError, double radius, double coverage) {
  /** Scores one position. */
  public static Score of(Estimate estimate, double x, double y) {
    double distance = estimate.distanceTo(x, y);
    return new Score(
        1, distance * distance, estimate.radius95(), distance <= estimate.radius95() ? 1 : 0);
  }

  /** Returns the score of all positions together. */
  public static Score pool(List<Score> scores) {
    int count = scores.stream().mapToInt(Score::count).sum();
    return new Score(
        count,
        scores.stream().mapToDouble(s -> s.count * s.squaredError).sum() / count,
        scores.stream().mapToDouble(s -> s.count * s.radius).sum() / count,
        scores.stream().mapToDouble(s -> s.count * s.coverage).sum() / count);
  }

  /** Returns the root mean squared distance. */
  public double error() {
    return Math.sqrt(squaredError);
  }
}
