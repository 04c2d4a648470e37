package pcc.mcmc.engine.shape;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import pcc.api.Table;

/**
 * An increasing map of the clock, linear between the rows of a table and of slope 1 outside them.
 */
public final class Warp {
  static final Warp NONE = new Warp(new double[] {0}, new double[] {0});

  private final double[] times;
  private final double[] warped;

  private Warp(double[] times, double[] warped) {
    this.times = times;
    this.warped = warped;
  }

  static Warp of(Table table) {
    double[] times = new double[table.rows()];
    double[] warped = new double[table.rows()];
    for (int row = 0; row < times.length; row++) {
      times[row] = table.number("time", row);
      warped[row] = table.number("warped", row);
      if (row > 0 && (times[row] <= times[row - 1] || warped[row] <= warped[row - 1])) {
        throw table.refuse(row, "a warp's 'time' and 'warped' must both increase from row to row");
      }
    }
    return times.length == 0 ? NONE : new Warp(times, warped);
  }

  /** Returns the warped time. */
  public double at(double time) {
    int found = Arrays.binarySearch(times, time);
    int row = Math.max(0, found >= 0 ? found : -found - 2);
    boolean inside = time >= times[0] && row < times.length - 1;
    return warped[row] + (time - times[row]) * (inside ? slope(row) : 1);
  }

  /** Returns the times at which the slope may jump. */
  public DoubleStream corners() {
    return Arrays.stream(times);
  }

  /** Returns the least and greatest slopes. */
  public DoubleSummaryStatistics slopes() {
    DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
    slopes.accept(1);
    for (int row = 0; row < times.length - 1; row++) {
      slopes.accept(slope(row));
    }
    return slopes;
  }

  private double slope(int row) {
    return (warped[row + 1] - warped[row]) / (times[row + 1] - times[row]);
  }
}
