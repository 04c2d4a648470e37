package pcc.mcmc.sampler.optimiser;

import java.util.Arrays;
import java.util.Optional;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;

/** Finds the peak of a density of a few parameters, in one call. */
public final class Peak {
  private static final int EM_ROUNDS = 4;

  private Peak() {}

  /**
   * Returns the position that {@link Newton} climbs to. Local coordinates are not climbed, but
   * settled between climbs.
   */
  public static double[] find(Target target, double[] start) {
    double[] position = start.clone();
    Conditional conditional = new Conditional(target, position);
    Newton climb = new Newton(conditional);
    Optional<Target.LocalMoves> locals = target.localMoves();
    for (int round = locals.isPresent() ? EM_ROUNDS : 1; round > 0; round--) {
      climb.startAt(Arrays.copyOf(position, conditional.dimension()));
      while (!climb.isOver()) {
        climb.step();
      }
      Vectors.copy(climb.point().position, position);
      locals.ifPresent(moves -> moves.settle(position));
    }
    return position;
  }
}
