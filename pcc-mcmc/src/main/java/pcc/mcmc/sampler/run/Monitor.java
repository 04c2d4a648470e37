package pcc.mcmc.sampler.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pcc.mcmc.sampler.diagnostics.Diagnostics;

/**
 * The quantities by which convergence is judged.
 *
 * @param names a different one for each, as the user should see it
 * @param values from a position to the quantities; called only on the thread that began sampling
 * @param ties how many of the last quantities are ties
 * @param outlook told once, in a sentence, if the fit looks unable to converge within its limits
 */
public record Monitor(
    List<String> names, UnaryOperator<double[]> values, int ties, Consumer<String> outlook) {
  /** Monitors quantities that are not ties, and tells nobody of the outlook. */
  public Monitor(List<String> names, UnaryOperator<double[]> values) {
    this(names, values, 0, sentence -> {});
  }

  /** Returns the diagnostics that sampling gave for these draws. */
  public Map<String, Diagnostics> diagnose(Draws draws) {
    List<List<double[]>> chains = Arrays.stream(draws.positions()).map(Arrays::asList).toList();
    return new MonitoredDraws(this, chains, draws.approximate()).diagnose();
  }
}
