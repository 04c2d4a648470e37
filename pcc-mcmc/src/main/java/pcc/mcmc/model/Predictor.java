package pcc.mcmc.model;

/** Finds the paths at fixed {@link Points}. It shares its engine's thread. */
@FunctionalInterface
public interface Predictor {
  /** Returns the paths given the fixes and a state. They are valid until the next call. */
  ConditionalPaths given(State state);
}
