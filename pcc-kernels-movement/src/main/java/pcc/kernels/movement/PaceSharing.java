package pcc.kernels.movement;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcc.api.data.PreliminaryFit;
import pcc.api.data.TrackData;

/**
 * How far animals share a pace, from 0 to 1. It is the squared correlation of their noise. In a fit
 * that does not mix the noise it is their nearness, since a hidden animal that had another pace
 * than its companion could not follow it.
 */
final class PaceSharing {
  /** Nearness falls by a factor of e over so many moves of one step. */
  private static final double MOVES = 5;

  private final PreliminaryFit fit;
  private final TrackData data;
  private final int animals;
  private final boolean mixed;
  private final double reach;

  PaceSharing(PreliminaryFit fit, TrackData data) {
    this.fit = fit;
    this.data = data;
    animals = data.animals().size();
    mixed =
        IntStream.range(0, data.cells().count() * animals)
            .anyMatch(
                n ->
                    IntStream.range(0, n % animals)
                        .anyMatch(j -> fit.noiseCovariance(n / animals, n % animals, j) != 0));
    reach = MOVES * Math.sqrt(fit.moveVariance(data.cells().step()));
  }

  /** Returns the weight of every animal for one of them, in a cell. */
  double[] of(int cell, int i) {
    double[] weights = new double[animals];
    double time = data.cells().middle(cell);
    int before = data.fixBefore(i, time);
    int after = data.fixAfter(i, time);
    if (mixed) {
      Arrays.setAll(
          weights,
          j ->
              Math.pow(fit.noiseCovariance(cell, i, j), 2)
                  / (fit.noiseCovariance(cell, i, i) * fit.noiseCovariance(cell, j, j)));
    } else if (before >= 0 && after >= 0) {
      // The distance is linear between the animal's fixes, so that a gap parts nobody.
      double share = (time - data.time(before)) / (data.time(after) - data.time(before));
      Arrays.setAll(
          weights,
          j -> Math.exp(-((1 - share) * distance(before, j) + share * distance(after, j)) / reach));
    }
    weights[i] = 1;
    return weights;
  }

  private double distance(int fix, int j) {
    int edge = data.cells().at(data.time(fix) + data.cells().step() / 2);
    double dx = fit.x(edge, data.animal(fix)) - fit.x(edge, j);
    double dy = fit.y(edge, data.animal(fix)) - fit.y(edge, j);
    return Math.sqrt(dx * dx + dy * dy);
  }
}
