package pcc.app.results;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A fix that a heavy-tailed model distrusts.
 *
 * @param weight the posterior mean of its precision, as a share of what the error model gives it
 */
public record Outlier(int fix, double weight) {
  /** With 4 degrees of freedom, this is a fix about 7.5 standard deviations from its path. */
  private static final double DISTRUSTED = 0.1;

  static List<Outlier> among(Sample sample) {
    return IntStream.range(0, sample.unknowns().multipliers())
        .mapToObj(fix -> new Outlier(fix, weight(sample, fix)))
        .filter(outlier -> outlier.weight < DISTRUSTED)
        .toList();
  }

  private static double weight(Sample sample, int fix) {
    double sum = 0;
    for (double[] position : sample.positions()) {
      sum += 1 / sample.unknowns().multiplier(position, fix);
    }
    return sum / sample.size();
  }
}
