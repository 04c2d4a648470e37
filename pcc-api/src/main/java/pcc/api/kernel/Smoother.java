package pcc.api.kernel;

import java.util.List;
import java.util.Optional;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Table;
import pcc.api.Unit;
import pcc.api.Values;

/**
 * A kernel that averages each animal's own path over time: h(t, τ) ∝ shape(u), where u = (t − τ) /
 * range. The framework scales it to unit area. Only {@link #shape} is required.
 */
public non-sealed interface Smoother extends Kernel {
  /** The time over which the kernel averages. */
  Parameter RANGE =
      Parameter.estimated(
          "range",
          Domain.POSITIVE,
          Unit.TIME,
          "The time over which movement is smoothed.",
          scales -> new Prior.LogNormal(0.003 * scales.time(), 2));

  /**
   * A known, increasing warp g of the clock, linear between rows and of slope 1 outside them. With
   * it, h(t, τ) ∝ shape((g(t) − g(τ)) / range) g′(τ), so the local range is range / g′.
   */
  Option<Table> WARP =
      Option.table(
              "warp",
              List.of(
                  new Table.Column("time", Table.Content.TIME),
                  new Table.Column("warped", Table.Content.TIME)),
              "A table that warps the clock: the range is shorter where warped time runs faster.")
          .optional();

  @Override
  default List<Setting> standardSettings() {
    return List.of(RANGE, WARP);
  }

  /**
   * Returns the kernel's height, on any scale. Positive u looks into the past. It must have a
   * finite area above zero, and must not depend on {@link #RANGE} other than through u.
   */
  double shape(double u, Values values);

  /** Returns the values of u outside which the shape is zero. Otherwise the framework searches. */
  default Optional<Interval> support(Values values) {
    return Optional.empty();
  }

  /** Returns an exact Markov form, if there is one, which lets the fast engine run the kernel. */
  default Optional<MarkovForm> markovForm(Values values) {
    return Optional.empty();
  }
}
