package pcc.mcmc.sampler.quick;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The first third of warm-up trains the emulator, in rounds. The rest is kept for NUTS, should it
 * take over.
 */
record TrainingPlan(int warmup) {
  private static final int MOST_ROUNDS = 10;
  private static final int SHORTEST_ROUND = 10;

  /** Returns the number of iterations after which training has ended. */
  int end() {
    return warmup / 3;
  }

  /** Returns 0, and the end of each round. */
  List<Integer> poolings() {
    int rounds = Math.max(1, Math.min(MOST_ROUNDS, end() / SHORTEST_ROUND));
    return IntStream.rangeClosed(0, rounds).mapToObj(n -> n * end() / rounds).distinct().toList();
  }
}
