package pcc.app.report;

import java.util.stream.IntStream;

/** Every so many of some values, which keeps a page small. */
public record Thinning(int size, int stride) {
  /** Keeps at most {@code most} of {@code size} values. */
  public static Thinning of(int size, int most) {
    return new Thinning(size, Math.max(1, (size + most - 1) / most));
  }

  /** Returns the indices that are kept. */
  public IntStream indices() {
    return IntStream.iterate(0, k -> k < size, k -> k + stride);
  }

  /** Returns the values that are kept. */
  public double[] kept(double[] values) {
    return indices().mapToDouble(k -> values[k]).toArray();
  }
}
