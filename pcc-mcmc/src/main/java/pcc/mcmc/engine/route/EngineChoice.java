package pcc.mcmc.engine.route;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import pcc.api.BadInputException;
import pcc.api.Domain;

/** The engine that a model file asks for. */
public sealed interface EngineChoice {
  /** The fastest exact route. */
  record Auto() implements EngineChoice {}

  /** The state-space engine, or a refusal if it cannot run the chain. */
  record StateSpace() implements EngineChoice {}

  /**
   * The dense engine, with no surrogate. What is left out is chosen from the model.
   *
   * @param grid the number of equal cells from the first fix to the last
   * @param padding how long the grid goes on past each end, in the model's unit of time
   */
  record Dense(OptionalInt grid, OptionalDouble padding) implements EngineChoice {
    /** The most cells that a model file may ask for. */
    public static final int MOST_CELLS = 100_000;

    /** Checks the limits. */
    public Dense {
      if (grid.isPresent() && (grid.getAsInt() < 1 || grid.getAsInt() > MOST_CELLS)) {
        throw new BadInputException(
            "grid must be from 1 to "
                + MOST_CELLS
                + " cells, not "
                + grid.getAsInt()
                + "; leave it out to have it chosen from the model");
      }
      if (padding.isPresent() && !Domain.NON_NEGATIVE.contains(padding.getAsDouble())) {
        throw new BadInputException("padding must be 0 or more, not " + padding.getAsDouble());
      }
    }

    /** Leaves the grid to the engine. */
    public Dense() {
      this(OptionalInt.empty(), OptionalDouble.empty());
    }
  }
}
