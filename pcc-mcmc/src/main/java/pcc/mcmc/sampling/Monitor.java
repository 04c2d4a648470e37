package pcc.mcmc.sampling;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The quantities by which convergence is judged.
 *
 * @param names a different one for each, as the user should see it
 * @param values from a position to the quantities; called only on the thread that began sampling
 */
public record Monitor(List<String> names, UnaryOperator<double[]> values) {}
