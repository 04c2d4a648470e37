package pcc.mcmc.sampler.archive;

import java.util.Arrays;
import java.util.List;

/**
 * A sequence of numbers that is being either written or read. One method of an {@link Archived}
 * serves for both, so saving and restoring cannot drift apart. Each {@code keep} returns its
 * argument when saving, and the saved value when restoring.
 */
public final class Archive {
  private final boolean restoring;
  private double[] numbers;
  private int next;

  private Archive(boolean restoring, double[] numbers) {
    this.restoring = restoring;
    this.numbers = numbers;
  }

  /** Returns something's state. */
  public static double[] save(Archived source) {
    Archive archive = new Archive(false, new double[64]);
    source.keepIn(archive);
    return Arrays.copyOf(archive.numbers, archive.next);
  }

  /** Overwrites something's state with one that was saved, and returns it. */
  public static <T extends Archived> T restore(T destination, double[] state) {
    destination.keepIn(new Archive(true, state));
    return destination;
  }

  public boolean isRestoring() {
    return restoring;
  }

  /** Returns whether more can be kept: always when saving, and when restoring if any is left. */
  public boolean goesOn() {
    return !restoring || next < numbers.length;
  }

  public double keep(double value) {
    if (!restoring) {
      reserve(1);
      numbers[next] = value;
    }
    return numbers[next++];
  }

  public int keep(int value) {
    return (int) keep((double) value);
  }

  public boolean keep(boolean value) {
    return keep(value ? 1 : 0) == 1;
  }

  /** Keeps an array whose length never changes, in place. */
  public void keep(double[] values) {
    if (restoring) {
      System.arraycopy(numbers, next, values, 0, values.length);
    } else {
      reserve(values.length);
      System.arraycopy(values, 0, numbers, next, values.length);
    }
    next += values.length;
  }

  /** Keeps a list of arrays, in place. */
  public void keep(List<double[]> rows) {
    int size = keep(rows.size());
    if (restoring) {
      rows.clear();
    }
    for (int i = 0; i < size; i++) {
      int length = keep(restoring ? 0 : rows.get(i).length);
      if (restoring) {
        rows.add(new double[length]);
      }
      keep(rows.get(i));
    }
  }

  private void reserve(int more) {
    if (next + more > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * (next + more));
    }
  }
}
