package pcc.mcmc.sampler.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import pcc.api.sampler.MarkovChain;
import pcc.mcmc.sampler.diagnostics.Diagnostics;
import pcc.mcmc.sampler.diagnostics.Verdict;

/**
 * What a sampler drew after warm-up. The arrays are shared, and not to be changed.
 *
 * @param positions by Markov chain, iteration and coordinate
 * @param approximate whether they follow only an approximation, so that R-hat means nothing
 * @param monitored the diagnostics of each monitored quantity, in order; undefined if approximate
 * @param statistics the sum of each of {@link MarkovChain#statistics} over all draws
 * @param effort of all Markov chains, warm-up included
 * @param notes sentences for the user, from the sampler and about any limit that was reached
 */
public record Draws(
    double[][][] positions,
    boolean approximate,
    Map<String, Diagnostics> monitored,
    Map<String, Double> statistics,
    Effort effort,
    Ending ending,
    List<String> notes) {

  /** Wraps positions that were kept from an earlier fit, or made up. */
  public static Draws of(double[][][] positions, boolean approximate) {
    return new Draws(
        positions, approximate, Map.of(), Map.of(), Effort.NONE, Ending.AS_PLANNED, List.of());
  }

  /** Returns the number of Markov chains. */
  public int chains() {
    return positions.length;
  }

  /** Returns the number of draws of each Markov chain. */
  public int iterations() {
    return positions[0].length;
  }

  /** Returns the number of draws in all. */
  public int size() {
    return chains() * iterations();
  }

  /** Returns every position, the first Markov chain's first. */
  public List<double[]> all() {
    return Arrays.stream(positions).flatMap(Arrays::stream).toList();
  }

  /** Returns a quantity by Markov chain and iteration, as {@link Diagnostics#of} takes it. */
  public double[][] series(ToDoubleFunction<double[]> quantity) {
    return Arrays.stream(positions)
        .map(chain -> Arrays.stream(chain).mapToDouble(quantity).toArray())
        .toArray(double[][]::new);
  }

  /** Returns a quantity's diagnostics, which are undefined if the draws are approximate. */
  public Diagnostics diagnose(ToDoubleFunction<double[]> quantity) {
    return approximate ? Diagnostics.UNDEFINED : Diagnostics.of(series(quantity));
  }

  /** Returns how many draws ended a trajectory that diverged. */
  public int divergences() {
    return count(MarkovChain.DIVERGENT);
  }

  /** Returns how many draws ended a trajectory that reached the greatest depth. */
  public int saturations() {
    return count(MarkovChain.SATURATED);
  }

  /** Returns the share of the surrogate's proposals that were accepted, if it made the draws. */
  public OptionalDouble surrogateAcceptance() {
    return statistics.containsKey(MarkovChain.SURROGATE_ACCEPTED)
        ? OptionalDouble.of((double) count(MarkovChain.SURROGATE_ACCEPTED) / size())
        : OptionalDouble.empty();
  }

  /** Returns whether the monitored quantities converged, and what to try if not. */
  public Verdict verdict() {
    return approximate
        ? Verdict.APPROXIMATE
        : Verdict.of(monitored, size(), divergences(), saturations());
  }

  private int count(String statistic) {
    return (int) Math.round(statistics.getOrDefault(statistic, 0.0));
  }
}
