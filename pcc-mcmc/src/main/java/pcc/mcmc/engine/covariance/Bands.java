package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcc.api.Values;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.DistinctTimes;
import pcc.mcmc.engine.shape.Shapes;
import pcc.mcmc.model.Points;

/** A smoother's weights at each of some points. Points at one moment share them. */
final class Bands {
  private static final int MOST_KEPT_WEIGHTS = 2_000_000;

  private final Shapes shapes;
  private final Grid grid;
  private final Grid.Basis basis;
  private final DistinctTimes moments;
  private final @Nullable Band[] kept;
  private long keptWeights;
  private Values values = Values.NONE;

  Bands(Shapes shapes, Grid grid, Grid.Basis basis, Points points) {
    this.shapes = shapes;
    this.grid = grid.warp(shapes.warp());
    this.basis = basis;
    moments = DistinctTimes.of(points);
    kept = new Band[moments.times().length];
  }

  void update(Values newValues) {
    values = newValues;
    forget();
  }

  private void forget() {
    Arrays.fill(kept, null);
    keptWeights = 0;
  }

  Band at(int point) {
    Band band = kept[moments.ofPoint()[point]];
    if (band == null) {
      if (keptWeights > MOST_KEPT_WEIGHTS) {
        forget();
      }
      band = at(point, values);
      kept[moments.ofPoint()[point]] = band;
      keptWeights += band.weights().length;
    }
    return band;
  }

  /** Returns a point's weights at other values than those of the last update. */
  Band at(int point, Values other) {
    double time = shapes.warp().at(moments.times()[moments.ofPoint()[point]]);
    return Band.of(grid, basis, time, shapes.table(other), other.get(Smoother.RANGE));
  }
}
