package pcc.api.data;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The animals and fixes of a fit, in the model's units. Fixes are numbered in order of time, and
 * animals in order of name. A plugin gets them from {@link pcc.api.Values#data}. Immutable.
 */
public final class TrackData {
  private final List<String> animals;
  private final int[] animal;
  private final double[] time;
  private final double[] x;
  private final double[] y;
  private final OptionalDouble day;
  private final int[][] fixesOf;
  private final double[][] timesOf;
  private final Cells cells;

  /**
   * Copies fixes that are sorted by time.
   *
   * @param animal the index of each fix's animal
   * @param day the length of a day, if times are dates
   */
  public TrackData(
      List<String> animals,
      int[] animal,
      double[] time,
      double[] x,
      double[] y,
      OptionalDouble day) {
    this.animals = List.copyOf(animals);
    this.animal = animal.clone();
    this.time = time.clone();
    this.x = x.clone();
    this.y = y.clone();
    this.day = day;
    fixesOf = new int[animals.size()][];
    timesOf = new double[animals.size()][];
    Arrays.setAll(
        fixesOf, i -> IntStream.range(0, time.length).filter(k -> animal[k] == i).toArray());
    Arrays.setAll(timesOf, i -> Arrays.stream(fixesOf[i]).mapToDouble(k -> time[k]).toArray());
    cells = Cells.of(animal, time);
  }

  /** Returns the animals' names. */
  public List<String> animals() {
    return animals;
  }

  /** Returns the number of fixes. */
  public int fixes() {
    return time.length;
  }

  /** Returns the index of a fix's animal. */
  public int animal(int fix) {
    return animal[fix];
  }

  /** Returns a fix's time. */
  public double time(int fix) {
    return time[fix];
  }

  /** Returns a fix's x on the model's plane. */
  public double x(int fix) {
    return x[fix];
  }

  /** Returns a fix's y on the model's plane. */
  public double y(int fix) {
    return y[fix];
  }

  /** Returns one animal's fixes in order of time. There may be none, if all were held out. */
  public int[] fixesOf(int owner) {
    return fixesOf[owner].clone();
  }

  /** Returns an animal's last fix at or before a time, or −1 if there is none. */
  public int fixBefore(int owner, double moment) {
    int before = countUpTo(owner, moment) - 1;
    return before < 0 ? -1 : fixesOf[owner][before];
  }

  /** Returns an animal's first fix after a time, or −1 if there is none. */
  public int fixAfter(int owner, double moment) {
    int after = countUpTo(owner, moment);
    return after == fixesOf[owner].length ? -1 : fixesOf[owner][after];
  }

  /** Returns an animal's fix that is nearest to a time, or −1 if it has none. */
  public int nearestFix(int owner, double moment) {
    int before = fixBefore(owner, moment);
    int after = fixAfter(owner, moment);
    return before < 0 || (after >= 0 && time[after] - moment < moment - time[before])
        ? after
        : before;
  }

  private int countUpTo(int owner, double moment) {
    double[] times = timesOf[owner];
    int found = Arrays.binarySearch(times, moment);
    int count = found < 0 ? -found - 1 : found;
    while (count < times.length && times[count] <= moment) {
      count++;
    }
    return count;
  }

  /** Returns the length of a day, or nothing if the times are plain numbers. */
  public OptionalDouble day() {
    return day;
  }

  /** Returns the cells into which the time of these fixes is cut. */
  public Cells cells() {
    return cells;
  }
}
