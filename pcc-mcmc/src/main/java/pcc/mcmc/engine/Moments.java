package pcc.mcmc.engine;

import java.util.Arrays;

/**
 * The distinct times of some points.
 *
 * @param times in increasing order
 * @param ofPoint the index of each point's time
 */
public record Moments(double[] times, int[] ofPoint) {
  public static Moments of(Points points) {
    double[] times = points.distinctTimes();
    return new Moments(
        times, Arrays.stream(points.time()).mapToInt(t -> Arrays.binarySearch(times, t)).toArray());
  }
}
