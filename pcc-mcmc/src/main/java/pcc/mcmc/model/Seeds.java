package pcc.mcmc.model;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Random streams named by a seed and a path, such as a purpose, a Markov chain and an iteration. A
 * stream depends on nothing else, so threads and interruptions cannot change a result.
 */
public final class Seeds {
  private Seeds() {}

  /** Returns the seed that a path leads to. */
  public static long derive(long seed, String purpose, long... path) {
    long derived = scramble(scramble(seed) + purpose.hashCode());
    for (long step : path) {
      derived = scramble(derived + step);
    }
    return derived;
  }

  /** Returns the stream that a path leads to. */
  public static RandomGenerator stream(long seed, String purpose, long... path) {
    UniformRandomProvider source =
        RandomSource.XO_SHI_RO_256_PP.create(derive(seed, purpose, path));
    return source::nextLong;
  }

  private static long scramble(long value) {
    return RandomSource.SPLIT_MIX_64.create(value).nextLong();
  }
}
