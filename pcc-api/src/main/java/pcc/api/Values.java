package pcc.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The values of one plugin's settings. Immutable, and quick enough to read in an inner loop. */
public final class Values {
  /** No values at all. */
  public static final Values NONE = new Values(new String[0], new double[0], Map.of());

  private final String[] names;
  private final double[] numbers;
  private final Map<String, Object> options;

  private Values(String[] names, double[] numbers, Map<String, Object> options) {
    this.names = names;
    this.numbers = numbers;
    this.options = options;
  }

  /** Returns the defaults of a plugin's options and fixed parameters. */
  public static Values defaults(Plugin plugin, Scales scales) {
    Values values = NONE;
    for (Setting setting : plugin.allSettings()) {
      if (setting instanceof Option<?> option) {
        values = values.withDefault(option, scales);
      } else if (setting instanceof Parameter parameter && parameter.defaultValue().isPresent()) {
        values = values.with(parameter, parameter.defaultValue().getAsDouble());
      }
    }
    return values;
  }

  private <T> Values withDefault(Option<T> option, Scales scales) {
    return option.defaultValue(scales).map(value -> with(option, value)).orElse(this);
  }

  /** Returns a parameter's value. */
  public double get(Parameter parameter) {
    int index = indexOf(parameter);
    if (index < 0) {
      throw undeclared(parameter);
    }
    return numbers[index];
  }

  /** Returns the value of an option that is required or has a default. */
  public <T> T get(Option<T> option) {
    Object value = options.get(option.name());
    if (value == null) {
      throw undeclared(option);
    }
    return option.type().cast(value);
  }

  /** Returns the value of an {@linkplain Option#optional optional} option. */
  public <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable(options.get(option.name())).map(option.type()::cast);
  }

  /** Returns a copy with one parameter set. */
  public Values with(Parameter parameter, double value) {
    int index = indexOf(parameter);
    String[] newNames = names;
    if (index < 0) {
      index = names.length;
      newNames = Arrays.copyOf(names, index + 1);
      newNames[index] = parameter.name();
    }
    double[] newNumbers = Arrays.copyOf(numbers, newNames.length);
    newNumbers[index] = value;
    return new Values(newNames, newNumbers, options);
  }

  /** Returns a copy with one option set. */
  public <T> Values with(Option<T> option, T value) {
    Map<String, Object> newOptions = new HashMap<>(options);
    newOptions.put(option.name(), value);
    return new Values(names, numbers, newOptions);
  }

  private int indexOf(Parameter parameter) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(parameter.name())) {
        return i;
      }
    }
    return -1;
  }

  private static IllegalArgumentException undeclared(Setting setting) {
    return new IllegalArgumentException(
        "'" + setting.name() + "' has no value; is it listed in settings()?");
  }
}
