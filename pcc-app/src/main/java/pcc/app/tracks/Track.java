package pcc.app.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.mcmc.model.Fixes;

/**
 * One animal's fixes.
 *
 * @param index where they stand among all fixes, in order of time
 */
public record Track(String animal, Fixes all, int[] index) {
  /** Returns the tracks of the animals that have fixes. */
  public static List<Track> split(Fixes fixes) {
    return split(fixes, k -> true);
  }

  static List<Track> split(Fixes fixes, IntPredicate wanted) {
    List<IntStream.Builder> indices =
        Stream.generate(IntStream::builder).limit(fixes.animals().size()).toList();
    IntStream.range(0, fixes.size())
        .filter(wanted)
        .forEach(k -> indices.get(fixes.animal()[k]).add(k));
    return IntStream.range(0, indices.size())
        .mapToObj(a -> new Track(fixes.animals().get(a), fixes, indices.get(a).build().toArray()))
        .filter(track -> track.size() > 0)
        .toList();
  }

  public int size() {
    return index.length;
  }

  public double time(int k) {
    return all.time()[index[k]];
  }

  public double start() {
    return time(0);
  }

  public double end() {
    return time(size() - 1);
  }

  public double distance(int j, int k) {
    double east = all.x()[index[j]] - all.x()[index[k]];
    double north = all.y()[index[j]] - all.y()[index[k]];
    return Math.sqrt(east * east + north * north);
  }

  /** Tells whether every fix is at one place. */
  public boolean isStill() {
    return IntStream.range(1, size()).allMatch(k -> distance(0, k) == 0);
  }

  /** Returns the time from each fix to the next. */
  double[] steps() {
    return IntStream.range(1, size()).mapToDouble(k -> time(k) - time(k - 1)).toArray();
  }

  /** Returns the median time between fixes at different times, or 0 if there are none. */
  double usualStep() {
    double[] steps = Arrays.stream(steps()).filter(step -> step > 0).sorted().toArray();
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }
}
