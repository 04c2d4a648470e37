package pcc.mcmc.engine.shape;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pcc.api.Parameter;
import pcc.api.Values;
import pcc.api.kernel.Smoother;

/** One smoother of a model, with its warp and the tables of its recent shapes. Threads share it. */
public final class Shapes {
  private static final int MOST_TABLES = 48;

  private final Smoother smoother;
  private final Warp warp;
  private final boolean warped;
  private final List<Parameter> parameters;
  private final Map<List<Double>, ShapeTable> tables = new ConcurrentHashMap<>();

  /** Reads the warp, or refuses one that does not increase. */
  public Shapes(Smoother smoother, Values values) {
    this.smoother = smoother;
    warp = values.find(Smoother.WARP).map(Warp::of).orElse(Warp.NONE);
    warped = values.find(Smoother.WARP).isPresent();
    parameters =
        smoother.settings().stream()
            .filter(Parameter.class::isInstance)
            .map(Parameter.class::cast)
            .toList();
  }

  public Warp warp() {
    return warp;
  }

  public boolean isWarped() {
    return warped;
  }

  /** Returns the table for some values. The range only stretches time, so it needs no new one. */
  public ShapeTable table(Values values) {
    if (tables.size() > MOST_TABLES) {
      tables.clear();
    }
    return tables.computeIfAbsent(
        parameters.stream().map(values::get).toList(), key -> new ShapeTable(smoother, values));
  }
}
