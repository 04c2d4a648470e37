package pcc.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pcc.api.data.Covariate;

/**
 * A setting that is never estimated. Options are told apart by name.
 *
 * @param <T> the type of its value
 */
public final class Option<T> implements Setting {
  /** What a model file writes for an option, with the limits on it. */
  public sealed interface Form {}

  /**
   * A real number, or a word that stands for one.
   *
   * @param domain the numbers allowed
   * @param words such as {@code normal} for infinite degrees of freedom
   */
  public record NumberForm(Domain domain, Map<String, Double> words) implements Form {}

  /**
   * A whole number.
   *
   * @param minimum the least allowed
   * @param maximum the greatest allowed
   */
  public record CountForm(int minimum, int maximum) implements Form {}

  /**
   * One of a few words.
   *
   * @param choices the words allowed
   */
  public record ChoiceForm(List<String> choices) implements Form {}

  /** An animal's name. The plugin receives its index. */
  public record AnimalForm() implements Form {}

  /**
   * The name of a CSV file. The plugin receives a {@link Table}.
   *
   * @param columns the columns that the file must have
   */
  public record TableForm(List<Table.Column> columns) implements Form {}

  /**
   * The header of a column of the track file. The plugin receives a {@link Covariate}.
   *
   * @param usual the headers that are tried, in order, if a model file names none
   */
  public record ColumnForm(List<String> usual) implements Form {}

  /** A list of headers of the track file. The plugin receives an array of {@link Covariate}. */
  public record ColumnsForm() implements Form {}

  private final String name;
  private final Unit unit;
  private final String description;
  private final Class<T> type;
  private final Form form;
  private final boolean required;
  private final Function<Scales, Optional<T>> fallback;

  private Option(
      String name,
      Unit unit,
      String description,
      Class<T> type,
      Form form,
      boolean required,
      Function<Scales, Optional<T>> fallback) {
    this.name = name;
    this.unit = unit;
    this.description = description;
    this.type = type;
    this.form = form;
    this.required = required;
    this.fallback = fallback;
  }

  private static <T> Option<T> required(
      String name, Unit unit, String description, Class<T> type, Form form) {
    return new Option<>(name, unit, description, type, form, true, scales -> Optional.empty());
  }

  /** Declares a required real number. */
  public static Option<Double> number(String name, Domain domain, Unit unit, String description) {
    return required(name, unit, description, Double.class, new NumberForm(domain, Map.of()));
  }

  /** Declares a required pure number, for which a model file may also write one of some words. */
  public static Option<Double> numberOrWord(
      String name, Domain domain, Map<String, Double> words, String description) {
    return required(
        name, Unit.NONE, description, Double.class, new NumberForm(domain, Map.copyOf(words)));
  }

  /** Declares a required whole number between two limits, both included. */
  public static Option<Integer> count(String name, int minimum, int maximum, String description) {
    return required(name, Unit.NONE, description, Integer.class, new CountForm(minimum, maximum));
  }

  /** Declares a choice of words, of which the first is the default. */
  public static Option<String> choice(String name, List<String> choices, String description) {
    return required(
            name, Unit.NONE, description, String.class, new ChoiceForm(List.copyOf(choices)))
        .withDefault(choices.get(0));
  }

  /** Declares a required animal. */
  public static Option<Integer> animal(String name, String description) {
    return required(name, Unit.NONE, description, Integer.class, new AnimalForm());
  }

  /** Declares a required table. */
  public static Option<Table> table(String name, List<Table.Column> columns, String description) {
    return required(name, Unit.NONE, description, Table.class, new TableForm(List.copyOf(columns)));
  }

  /**
   * Declares a column of the track file, which must be named unless it has one of the usual
   * headers.
   */
  public static Option<Covariate> column(String name, List<String> usual, String description) {
    Option<Covariate> option =
        required(name, Unit.NONE, description, Covariate.class, new ColumnForm(List.copyOf(usual)));
    return usual.isEmpty() ? option : option.optional();
  }

  /** Declares any number of columns of the track file, and by default none. */
  public static Option<Covariate[]> columns(String name, String description) {
    return required(name, Unit.NONE, description, Covariate[].class, new ColumnsForm())
        .withDefault(new Covariate[0]);
  }

  /** Returns this option with a default. */
  public Option<T> withDefault(T value) {
    return withScaledDefault(scales -> value);
  }

  /** Returns this option with a default that depends on the size of the data. */
  public Option<T> withScaledDefault(Function<Scales, T> value) {
    return new Option<>(name, unit, description, type, form, false, value.andThen(Optional::of));
  }

  /** Returns this option as one that may have no value. Read it with {@link Values#find}. */
  public Option<T> optional() {
    return new Option<>(name, unit, description, type, form, false, scales -> Optional.empty());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public String description() {
    return description;
  }

  /** Returns the class of the option's value. */
  public Class<T> type() {
    return type;
  }

  /** Returns what a model file writes for this option. */
  public Form form() {
    return form;
  }

  /** Returns whether a model file must give a value. */
  public boolean isRequired() {
    return required;
  }

  /** Returns the value taken when a model file gives none. */
  public Optional<T> defaultValue(Scales scales) {
    return fallback.apply(scales);
  }

  @Override
  public String toString() {
    return name;
  }
}
