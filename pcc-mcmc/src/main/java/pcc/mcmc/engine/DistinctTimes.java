package pcc.mcmc.engine;

import java.util.Arrays;
import pcc.mcmc.model.Points;

/**
 * The distinct times of some points.
 *
 * @param times in increasing order
 * @param ofPoint the index of each point's time
 */
public record DistinctTimes(double[] times, int[] ofPoint) {
  public static DistinctTimes of(Points points) {
    double[] times = points.distinctTimes();
    return new DistinctTimes(
        times, Arrays.stream(points.time()).mapToInt(t -> Arrays.binarySearch(times, t)).toArray());
  }
}
