package pcc.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A real number that a model file may fix or give a prior. Left out, it takes its default, which is
 * one or the other. Parameters are told apart by name.
 */
public final class Parameter implements Setting {
  private final String name;
  private final Domain domain;
  private final Unit unit;
  private final String description;
  private final OptionalDouble value;
  private final Function<Scales, Optional<Prior>> prior;
  private final @Nullable Function<Values, List<String>> labels;

  private Parameter(
      String name,
      Domain domain,
      Unit unit,
      String description,
      OptionalDouble value,
      Function<Scales, Optional<Prior>> prior,
      @Nullable Function<Values, List<String>> labels) {
    this.name = name;
    this.domain = domain;
    this.unit = unit;
    this.description = description;
    this.value = value;
    this.prior = prior;
    this.labels = labels;
  }

  /** Declares a parameter that is estimated by default, with a prior scaled to the data. */
  public static Parameter estimated(
      String name, Domain domain, Unit unit, String description, Function<Scales, Prior> prior) {
    return new Parameter(
        name, domain, unit, description, OptionalDouble.empty(), prior.andThen(Optional::of), null);
  }

  /** Declares a parameter that keeps one value unless the model file gives it a prior. */
  public static Parameter fixed(
      String name, Domain domain, Unit unit, String description, double value) {
    return new Parameter(
        name,
        domain,
        unit,
        description,
        OptionalDouble.of(value),
        scales -> Optional.empty(),
        null);
  }

  /**
   * Returns this parameter as one for each animal, with names such as {@code speed[A]}. Read it
   * with {@link Values#get(Parameter, int)}.
   */
  public Parameter forEachAnimal() {
    return forEach(options -> options.data().animals());
  }

  /**
   * Returns this parameter as one for each of some labels, which may depend on the options and the
   * data.
   */
  public Parameter forEach(Function<Values, List<String>> newLabels) {
    return new Parameter(name, domain, unit, description, value, prior, newLabels);
  }

  /** Returns whether this stands for several parameters, which are its {@link Values#elements}. */
  public boolean hasElements() {
    return labels != null;
  }

  List<Parameter> elements(Values options) {
    return labels == null
        ? List.of(this)
        : labels.apply(options).stream()
            .map(
                label ->
                    new Parameter(
                        name + "[" + label + "]", domain, unit, description, value, prior, null))
            .toList();
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the values that the parameter may take. */
  public Domain domain() {
    return domain;
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public String description() {
    return description;
  }

  /** Returns the default value, if the parameter is fixed by default. */
  public OptionalDouble defaultValue() {
    return value;
  }

  /** Returns the default prior, if the parameter is estimated by default. */
  public Optional<Prior> defaultPrior(Scales scales) {
    return prior.apply(scales);
  }

  @Override
  public String toString() {
    return name;
  }
}
