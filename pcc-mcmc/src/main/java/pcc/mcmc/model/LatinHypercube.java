package pcc.mcmc.model;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * A set of random streams whose normal variables are stratified (McKay, Beckman and Conover 1979,
 * Technometrics 21:239). Each stream alone is an ordinary one. But of n streams, the kth normal
 * variables fall one into each nth of the distribution, so that an average over them varies less.
 */
public record LatinHypercube(int size, long seed) {
  /** The normal distribution as so many equally likely values, made when it is first needed. */
  private static final class Table {
    static final int SIZE = 2048;
    static final double[] QUANTILES =
        IntStream.range(0, SIZE)
            .mapToDouble(k -> (k + 0.5) / SIZE)
            .map(NormalDistribution.of(0, 1)::inverseCumulativeProbability)
            .toArray();
  }

  /** Returns one member's stream for a purpose. Different purposes are independent. */
  public RandomGenerator stream(int member, int purpose) {
    RandomGenerator shared = Seeds.stream(seed, "strata", purpose);
    RandomGenerator own = Seeds.stream(seed, "member", purpose, member);
    int[] strides = IntStream.rangeClosed(1, size).filter(this::visitsEveryStratum).toArray();
    return new RandomGenerator() {
      @Override
      public long nextLong() {
        return own.nextLong();
      }

      @Override
      public double nextGaussian() {
        long stride = strides[shared.nextInt(strides.length)];
        long stratum = (stride * member + shared.nextInt(size)) % size;
        return Table.QUANTILES[(int) ((stratum * Table.SIZE + own.nextInt(Table.SIZE)) / size)];
      }
    };
  }

  private boolean visitsEveryStratum(int stride) {
    int divisor = size;
    for (int rest = stride; rest > 0; ) {
      int next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return divisor == 1;
  }
}
