package pcc.mcmc.sampler.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import pcc.mcmc.sampler.diagnostics.Diagnostics;

/**
 * The quantities by which convergence is judged.
 *
 * @param names a different one for each, as the user should see it
 * @param values from a position to the quantities; called only on the thread that began sampling
 */
public record Monitor(List<String> names, UnaryOperator<double[]> values) {
  /** Returns the diagnostics that sampling gave for these draws. */
  public Map<String, Diagnostics> diagnose(Draws draws) {
    List<List<double[]>> chains = Arrays.stream(draws.positions()).map(Arrays::asList).toList();
    return new MonitoredDraws(this, chains, draws.approximate()).diagnose();
  }
}
