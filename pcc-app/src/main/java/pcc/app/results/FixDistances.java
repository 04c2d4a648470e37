package pcc.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import pcc.api.data.TrackData;
import pcc.app.tracks.Pair;
import pcc.mcmc.sampler.diagnostics.Quantiles;

/** How far apart animals were at the moments when both had a fix. It rests on no model. */
public record FixDistances(TrackData data) {
  /** Fixes are simultaneous within this share of the usual time between an animal's fixes. */
  private static final double SIMULTANEOUS = 0.05;

  private static final int FEWEST = 5;

  /** Returns the longest time between two fixes that count as simultaneous. */
  public double tolerance() {
    return SIMULTANEOUS * data.cells().step();
  }

  /** Returns the median over some pairs, at the times that pass a test, unless they are few. */
  public OptionalDouble median(List<Pair> pairs, BiPredicate<Pair, Double> when) {
    return quantile(0.5, pairs, when);
  }

  /** Returns any quantile of the same. */
  public OptionalDouble quantile(double share, List<Pair> pairs, BiPredicate<Pair, Double> when) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (Pair pair : pairs) {
      for (int fix : data.fixesOf(pair.first())) {
        double time = data.time(fix);
        int other = data.nearestFix(pair.second(), time);
        if (other >= 0
            && Math.abs(data.time(other) - time) <= tolerance()
            && when.test(pair, time)) {
          found.add(Math.hypot(data.x(fix) - data.x(other), data.y(fix) - data.y(other)));
        }
      }
    }
    double[] distances = found.build().toArray();
    Arrays.sort(distances);
    return distances.length < FEWEST
        ? OptionalDouble.empty()
        : OptionalDouble.of(Quantiles.ofSorted(distances, share));
  }
}
