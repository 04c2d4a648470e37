package pcc.mcmc.covariance;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.mcmc.engine.Points;

/**
 * The distinct times of some points.
 *
 * @param times in increasing order
 * @param ofPoint the index of each point's time
 */
record Moments(double[] times, int[] ofPoint) {
  static Moments of(Points points) {
    double[] sorted = Arrays.stream(points.time()).sorted().toArray();
    double[] times =
        IntStream.range(0, sorted.length)
            .filter(k -> k == 0 || Double.compare(sorted[k], sorted[k - 1]) != 0)
            .mapToDouble(k -> sorted[k])
            .toArray();
    return new Moments(
        times, Arrays.stream(points.time()).mapToInt(t -> Arrays.binarySearch(times, t)).toArray());
  }

  /** Returns every animal at each time, with animal j at time m as point m · animals + j. */
  static Points everyone(double[] times, int animals) {
    int[] animal = new int[times.length * animals];
    double[] time = new double[animal.length];
    Arrays.setAll(animal, k -> k % animals);
    Arrays.setAll(time, k -> times[k / animals]);
    return new Points(animal, time);
  }

  static Points join(Points first, Points second) {
    return new Points(
        IntStream.concat(Arrays.stream(first.animal()), Arrays.stream(second.animal())).toArray(),
        DoubleStream.concat(Arrays.stream(first.time()), Arrays.stream(second.time())).toArray());
  }
}
