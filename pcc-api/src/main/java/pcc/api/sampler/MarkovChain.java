package pcc.api.sampler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * One run of a {@link Sampler}: preparation, then warm-up, then draws. One thread calls it at a
 * time. Each call brings its own random stream; a Markov chain that uses no other, and no clock,
 * gives the same draws with any number of threads and after any interruption.
 */
public interface MarkovChain {
  /** The statistic that is 1 if a trajectory diverged, and otherwise 0. */
  String DIVERGENT = "divergent";

  /** The statistic that is 1 if a trajectory was cut short by a limit, and otherwise 0. */
  String SATURATED = "saturated";

  /** The statistic that is 1 if a proposal from the surrogate was accepted, and otherwise 0. */
  String SURROGATE_ACCEPTED = "surrogate-accepted";

  /**
   * Finds a starting point, or does a short piece of that work. Checkpoints fall between calls.
   *
   * @return roughly the share of the work done; calls go on until it is 1
   */
  double prepare(RandomGenerator random);

  /** Makes one move, and may tune later ones. Iterations count from 0. */
  default void warmUp(int iteration, RandomGenerator random) {
    draw(random);
  }

  /**
   * Makes one move that leaves the posterior unchanged. The caller copies the position returned.
   */
  double[] draw(RandomGenerator random);

  /** Returns named figures about the latest draw, which the framework sums and averages. */
  default Map<String, Double> statistics() {
    return Map.of();
  }

  /** Returns sentences that the user should read, once sampling ends. Repeats are dropped. */
  default List<String> notes() {
    return List.of();
  }

  /** Returns what to tell the other Markov chains at a {@link Sampler#poolingIterations}. */
  default double[] share(int iteration) {
    return new double[0];
  }

  /**
   * Learns from what every Markov chain shared.
   *
   * @param shared in the order of the Markov chains, this one included; not to be changed
   */
  default void pool(int iteration, List<double[]> shared) {}

  /**
   * Returns everything that later calls depend on. If it is empty, an interrupted fit resumes by
   * starting again.
   */
  default Optional<double[]> save() {
    return Optional.empty();
  }

  /** Puts a new Markov chain into a state that {@link #save} returned. */
  default void restore(double[] state) {
    throw new UnsupportedOperationException("a Markov chain that saves its state must restore it");
  }
}
