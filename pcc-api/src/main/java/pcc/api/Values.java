package pcc.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pcc.api.data.TrackData;

/**
 * The values of one plugin's settings, with the data that they apply to. Immutable, and quick
 * enough to read in an inner loop.
 */
public final class Values {
  /** No values at all. */
  public static final Values NONE =
      new Values(new String[0], new double[0], new Fixed(Map.of(), null), new double[0]);

  /** What stays the same from draw to draw, with whatever was worked out from it. */
  private record Fixed(
      Map<String, Object> options, @Nullable TrackData data, Map<Object, Object> derived) {
    Fixed(Map<String, Object> options, @Nullable TrackData data) {
      this(options, data, new ConcurrentHashMap<>());
    }
  }

  private final String[] names;
  private final double[] numbers;
  private final Fixed fixed;
  private final double[] learnt;

  private Values(String[] names, double[] numbers, Fixed fixed, double[] learnt) {
    this.names = names;
    this.numbers = numbers;
    this.fixed = fixed;
    this.learnt = learnt;
  }

  /**
   * Returns the defaults of a plugin's options, and of its fixed parameters that have no elements.
   */
  public static Values defaults(Plugin plugin, Scales scales) {
    Values values = NONE;
    for (Setting setting : plugin.allSettings()) {
      if (setting instanceof Option<?> option) {
        values = values.withDefault(option, scales);
      } else if (setting instanceof Parameter parameter
          && !parameter.hasElements()
          && parameter.defaultValue().isPresent()) {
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

  /** Returns the value of one of a parameter's {@link #elements}, such as one animal's. */
  public double get(Parameter parameter, int element) {
    return get(elements(parameter).get(element));
  }

  /** Returns the parameters that one stands for: one for each animal or label, or else itself. */
  public List<Parameter> elements(Parameter parameter) {
    return derived(parameter, parameter::elements);
  }

  /** Returns the animals and fixes. */
  public TrackData data() {
    TrackData data = fixed.data();
    if (data == null) {
      throw new IllegalStateException("these values come with no fixes");
    }
    return data;
  }

  /**
   * Returns what a {@link pcc.api.data.Learner} has learnt, which at first is nothing. Do not
   * change it.
   */
  public double[] learnt() {
    return learnt;
  }

  /**
   * Returns something that is slow to work out from the options and the data, and keeps it for all
   * later draws and threads.
   *
   * @param recipe a constant, which is given no parameters and nothing learnt
   */
  public <T> T once(Function<Values, T> recipe) {
    return derived(recipe, recipe);
  }

  @SuppressWarnings("unchecked") // A key always comes with the same recipe.
  private <T> T derived(Object key, Function<Values, T> recipe) {
    Object kept = fixed.derived().get(key);
    if (kept == null) {
      // Not computeIfAbsent, since one recipe may call another.
      kept = recipe.apply(new Values(NONE.names, NONE.numbers, fixed, NONE.learnt));
      fixed.derived().put(key, kept);
    }
    return (T) kept;
  }

  /** Returns the value of an option that is required or has a default. */
  public <T> T get(Option<T> option) {
    Object value = fixed.options().get(option.name());
    if (value == null) {
      throw undeclared(option);
    }
    return option.type().cast(value);
  }

  /** Returns the value of an {@linkplain Option#optional optional} option. */
  public <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable(fixed.options().get(option.name())).map(option.type()::cast);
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
    return new Values(newNames, newNumbers, fixed, learnt);
  }

  /** Returns a copy with one option set. */
  public <T> Values with(Option<T> option, T value) {
    Map<String, Object> newOptions = new HashMap<>(fixed.options());
    newOptions.put(option.name(), value);
    return new Values(names, numbers, new Fixed(newOptions, fixed.data()), learnt);
  }

  /** Returns a copy that comes with some fixes. */
  public Values withData(TrackData data) {
    return new Values(names, numbers, new Fixed(fixed.options(), data), learnt);
  }

  /** Returns a copy with other learnt numbers, which are not copied. */
  public Values withLearnt(double[] newLearnt) {
    return new Values(names, numbers, fixed, newLearnt);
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
