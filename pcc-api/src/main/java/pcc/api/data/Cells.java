package pcc.api.data;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The stretches of time within which a pace, or a tie taken from distances, is constant. They run
 * from the first fix to the last, and are one {@link #step} wide, except that a long silence of all
 * tags is cut into wider ones. The first cell also holds all earlier time, and the last all later.
 */
public final class Cells {
  private static final int MOST_IN_A_SILENCE = 200;

  /** Cells widen to keep to this number, or to two for each fix if that is more. */
  private static final int MOST = 2000;

  private final double step;
  private final double[] edges;

  private Cells(double step, double[] edges) {
    this.step = step;
    this.edges = edges;
  }

  /** Lays out the cells for fixes that are sorted by time. */
  public static Cells of(int[] animal, double[] time) {
    for (double step = medianStep(animal, time); ; step *= 2) {
      double[] edges = edges(time, step);
      if (edges.length <= 1 + Math.max(MOST, 2 * time.length)) {
        return new Cells(step, edges);
      }
    }
  }

  private static double medianStep(int[] animal, double[] time) {
    double[] last = new double[Arrays.stream(animal).max().orElseThrow() + 1];
    Arrays.fill(last, Double.NaN);
    DoubleStream.Builder steps = DoubleStream.builder();
    for (int k = 0; k < time.length; k++) {
      steps.add(time[k] - last[animal[k]]);
      last[animal[k]] = time[k];
    }
    double[] sorted = steps.build().filter(step -> step > 0).sorted().toArray();
    double span = time[time.length - 1] - time[0];
    return sorted.length > 0 ? sorted[(sorted.length - 1) / 2] : span > 0 ? span : 1;
  }

  private static double[] edges(double[] time, double step) {
    DoubleStream.Builder edges = DoubleStream.builder().add(time[0]);
    double reached = 0;
    for (double moment : time) {
      // The margin keeps a fix that is on an edge, but for rounding, from opening another cell.
      double needed = Math.max(1, Math.ceil((moment - time[0]) / step - 1e-6));
      double stride = Math.ceil((needed - reached) / MOST_IN_A_SILENCE);
      while (reached < needed) {
        reached = Math.max(reached + 1, Math.min(reached + stride, needed - 1));
        edges.add(time[0] + reached * step);
      }
    }
    return edges.build().distinct().toArray();
  }

  /** Returns the usual width of a cell: the median time between one animal's fixes. */
  public double step() {
    return step;
  }

  /** Returns the number of cells, which is at least 1. */
  public int count() {
    return edges.length - 1;
  }

  /** Returns the time at which a cell starts, or for {@link #count} that at which the last ends. */
  public double edge(int cell) {
    return edges[cell];
  }

  /** Returns the time at a cell's middle. */
  public double middle(int cell) {
    return (edges[cell] + edges[cell + 1]) / 2;
  }

  /** Returns the cell that holds a time. An edge belongs to the cell that it starts. */
  public int at(double time) {
    int guess = (int) Math.max(0, Math.min(count() - 1, (time - edges[0]) / step));
    if (edges[guess] <= time && time < edges[guess + 1]) {
      return guess;
    }
    int found = Arrays.binarySearch(edges, time);
    return Math.max(0, Math.min(count() - 1, found >= 0 ? found : -found - 2));
  }
}
