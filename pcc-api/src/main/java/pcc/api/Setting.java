package pcc.api;

/** One key that a plugin takes in a model file. Checking, help and output columns come from it. */
public sealed interface Setting permits Parameter, Option {
  /** Returns the key: lower-case words joined by hyphens. */
  String name();

  /** Returns the physical dimension of a numeric value. */
  Unit unit();

  /** Returns what the setting means, in one sentence. */
  String description();
}
