package pcc.mcmc.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where paths are wanted: one animal at each time, in any order, also outside the fixes' span. */
public record Points(int[] animal, double[] time) {
  public static final Points NONE = new Points(new int[0], new double[0]);

  /** Returns every animal at each time, with animal j at time m as point m · animals + j. */
  public static Points everyone(double[] times, int animals) {
    int[] animal = new int[times.length * animals];
    double[] time = new double[animal.length];
    Arrays.setAll(animal, k -> k % animals);
    Arrays.setAll(time, k -> times[k / animals]);
    return new Points(animal, time);
  }

  public int size() {
    return time.length;
  }

  /** Returns the indices of one animal's points, in order of time. */
  public int[] of(int owner) {
    return IntStream.range(0, size())
        .filter(k -> animal[k] == owner)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> time[k]))
        .mapToInt(k -> k)
        .toArray();
  }

  /** Returns each time once, in order. */
  public double[] distinctTimes() {
    return Arrays.stream(time).sorted().distinct().toArray();
  }

  public Points followedBy(Points more) {
    return new Points(
        IntStream.concat(Arrays.stream(animal), Arrays.stream(more.animal)).toArray(),
        DoubleStream.concat(Arrays.stream(time), Arrays.stream(more.time)).toArray());
  }
}
