package pcc.mcmc.engine.covariance;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import pcc.api.Values;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Interval;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.mcmc.engine.shape.FilterTimes;
import pcc.mcmc.engine.shape.ShapeTable;

/**
 * How far kernels spread their input over time.
 *
 * @param width of the narrowest, as of a moving average; infinite if none averages
 * @param tails how far the smoothers and stationary kernels reach together, either way
 * @param shift how far the general kernels reach together, either way
 * @param smooths whether any takes the roughness out of a path, which a stationary kernel does not
 * @param growth how fast a grid's cells may widen with their distance from a fix
 */
record Spread(double width, double tails, double shift, boolean smooths, double growth) {
  private static final double GROWTH = 0.08;

  /** Keeps the number of cells in hand for a filter that rings for hundreds of cycles. */
  private static final double LEAST_GROWTH = 0.001;

  private static final Spread NONE = new Spread(Double.POSITIVE_INFINITY, 0, 0, false, GROWTH);

  /** The timescales in which a stationary kernel forgets all but e⁻²⁰ of a variance. */
  private static final double MEMORY = 10;

  static Spread of(Chain chain, List<Values> kernels) {
    return chain.links().stream()
        .map(link -> of(link, kernels.get(link.index())))
        .reduce(NONE, Spread::plus);
  }

  static Spread of(Chain.Link link, Values values) {
    if (link.smoother().isPresent()) {
      ShapeTable table = link.shapes().table(values);
      DoubleSummaryStatistics slopes = link.shapes().warp().slopes();
      double range = values.get(Smoother.RANGE);
      return new Spread(
          table.width() * range / slopes.getMax(),
          farther(table.from(), table.to()) * range / slopes.getMin(),
          0,
          true,
          GROWTH);
    }
    if (link.kernel() instanceof Stationary stationary) {
      FilterTimes times = FilterTimes.of(stationary, values);
      // Most of the variance is from the distant past, where cells must still resolve any cycle.
      double growth = Math.max(LEAST_GROWTH, GROWTH / 2 * times.damping());
      return new Spread(2 * times.shortest(), MEMORY * times.longest(), 0, false, growth);
    }
    if (link.kernel() instanceof GeneralKernel general) {
      DoubleSummaryStatistics lags = link.pointLags(values);
      lags.accept(0);
      Optional<Interval> density = general.lags(values);
      density.ifPresent(interval -> lags.accept(farther(interval.from(), interval.to())));
      double width =
          density.map(interval -> (interval.to() - interval.from()) / 2).orElse(NONE.width);
      return new Spread(
          width, 0, farther(lags.getMin(), lags.getMax()), density.isPresent(), GROWTH);
    }
    return NONE;
  }

  private static double farther(double a, double b) {
    return Math.max(Math.abs(a), Math.abs(b));
  }

  private Spread plus(Spread other) {
    return new Spread(
        Math.min(width, other.width),
        tails + other.tails,
        shift + other.shift,
        smooths || other.smooths,
        Math.min(growth, other.growth));
  }
}
