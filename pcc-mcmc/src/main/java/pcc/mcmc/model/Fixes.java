package pcc.mcmc.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcc.api.Scales;
import pcc.api.data.TrackData;
import pcc.api.error.Accuracy;
import pcc.api.network.Group;

/**
 * The fixes of a group, on a plane and sorted by time. Nobody changes the arrays.
 *
 * @param animals the names, which {@code animal} indexes
 */
public record Fixes(
    List<String> animals,
    int[] animal,
    double[] time,
    double[] x,
    double[] y,
    List<Accuracy> accuracy) {
  /** Checks that there are fixes, in order. */
  public Fixes {
    if (time.length == 0) {
      throw new IllegalArgumentException("no fixes");
    }
    for (int k = 1; k < time.length; k++) {
      if (time[k] < time[k - 1]) {
        throw new IllegalArgumentException("fixes must be sorted by time");
      }
    }
  }

  public int size() {
    return time.length;
  }

  /** Returns the animals and their time, which is taken as 1 long if all fixes share a moment. */
  public Group group() {
    double end = time[size() - 1];
    return new Group(animals.size(), time[0], end > time[0] ? end : end + 1);
  }

  /** Returns the fixes as plugins see them, given the length of a day if times are dates. */
  public TrackData data(OptionalDouble day) {
    return new TrackData(animals, animal, time, x, y, day);
  }

  public double meanX() {
    return Arrays.stream(x).sum() / size();
  }

  public double meanY() {
    return Arrays.stream(y).sum() / size();
  }

  /** Returns the size of the data. The length is taken as 1 if all fixes share a place. */
  public Scales scales() {
    double meanX = meanX();
    double meanY = meanY();
    double squares = 0;
    for (int k = 0; k < size(); k++) {
      squares += (x[k] - meanX) * (x[k] - meanX) + (y[k] - meanY) * (y[k] - meanY);
    }
    return new Scales(group().span(), squares > 0 ? Math.sqrt(squares / (2.0 * size())) : 1);
  }

  /** Returns the fixes whose indices pass a test. Every animal keeps its name and index. */
  public Fixes keep(IntPredicate test) {
    int[] kept = IntStream.range(0, size()).filter(test).toArray();
    return new Fixes(
        animals,
        Arrays.stream(kept).map(k -> animal[k]).toArray(),
        Arrays.stream(kept).mapToDouble(k -> time[k]).toArray(),
        Arrays.stream(kept).mapToDouble(k -> x[k]).toArray(),
        Arrays.stream(kept).mapToDouble(k -> y[k]).toArray(),
        Arrays.stream(kept).mapToObj(accuracy::get).toList());
  }
}
