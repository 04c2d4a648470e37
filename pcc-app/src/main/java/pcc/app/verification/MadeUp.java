package pcc.app.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Plugin;
import pcc.api.Scales;
import pcc.api.Setting;
import pcc.api.Table;
import pcc.api.Values;
import pcc.api.data.Covariate;
import pcc.api.data.TrackData;
import pcc.app.tracks.Pair;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.PriorDensity;

/** Fixes, columns, tables and values on which any plugin can be tried. Time runs from 0 to 1. */
final class MadeUp {
  static final Scales SCALES = new Scales(1, 1);

  private static final int FIXES_EACH = 16;

  private MadeUp() {}

  /** Returns wavy tracks over five days, with each animal's fixes at its own times. */
  static TrackData tracks(int animals) {
    int fixes = animals * FIXES_EACH;
    return new TrackData(
        IntStream.range(0, animals).mapToObj(i -> Character.toString('A' + i)).toList(),
        IntStream.range(0, fixes).map(k -> k % animals).toArray(),
        IntStream.range(0, fixes).mapToDouble(k -> k / (fixes - 1.0)).toArray(),
        IntStream.range(0, fixes).mapToDouble(k -> Math.sin(0.2 * k + k % animals)).toArray(),
        IntStream.range(0, fixes).mapToDouble(k -> Math.cos(0.1 * k) + k % animals).toArray(),
        OptionalDouble.of(0.2));
  }

  /** Returns values for all settings, with each parameter at a quantile of its default prior. */
  static Values values(Plugin plugin, TrackData data, double share) {
    Values values = Values.defaults(plugin, SCALES).withData(data);
    for (Setting setting : plugin.allSettings()) {
      if (setting instanceof Option<?> option) {
        values = withValue(values, option);
      }
    }
    for (Parameter parameter : parameters(plugin, values)) {
      values = values.with(parameter, value(parameter, share));
      // Elements that were all equal would hide a mix-up between them.
      share = parameter.name().endsWith("]") ? 0.98 * share : share;
    }
    return values;
  }

  /** Returns a plugin's parameters, with their elements in place of those that have some. */
  static List<Parameter> parameters(Plugin plugin, Values options) {
    return plugin.allSettings().stream()
        .filter(Parameter.class::isInstance)
        .flatMap(setting -> options.elements((Parameter) setting).stream())
        .toList();
  }

  private static double value(Parameter parameter, double share) {
    return parameter
        .defaultPrior(SCALES)
        .map(prior -> new PriorDensity(new Component.Estimated(parameter, prior)).quantile(share))
        .orElseGet(() -> parameter.defaultValue().orElseThrow());
  }

  private static <T> Values withValue(Values values, Option<T> option) {
    Option.Form form = option.form();
    Object value;
    if (form instanceof Option.ColumnForm) {
      value = column(values.data(), 1);
    } else if (form instanceof Option.ColumnsForm) {
      value = new Covariate[] {column(values.data(), 1), column(values.data(), 2)};
    } else if (!option.isRequired()) {
      return values;
    } else if (form instanceof Option.TableForm table) {
      value = table(table.columns(), values.data().animals().size());
    } else if (form instanceof Option.CountForm count) {
      value = count.minimum();
    } else if (form instanceof Option.NumberForm) {
      value = 0.5;
    } else {
      value = 0;
    }
    return values.with(option, option.type().cast(value));
  }

  /** Returns numbers between 0 and 1, with few enough levels to serve as text too. */
  private static Covariate column(TrackData data, int number) {
    double[] numbers =
        IntStream.range(0, data.fixes())
            .mapToDouble(k -> (1 + k / (4 + number) % 3) / 4.0)
            .toArray();
    return new Covariate(
        "column-" + number,
        data,
        numbers,
        Arrays.stream(numbers).mapToObj(String::valueOf).toList(),
        k -> "the made-up fix " + (k + 1));
  }

  /**
   * Returns a row for each pair, or each animal, with times and numbers that rise within (0, 1).
   */
  private static Table table(List<Table.Column> columns, int animals) {
    List<Pair> pairs = Pair.among(animals);
    List<Table.Column> ids =
        columns.stream().filter(column -> column.content() == Table.Content.ANIMAL).toList();
    int rows = ids.size() > 1 ? pairs.size() : animals;
    Map<String, double[]> numbers = new HashMap<>();
    Map<String, List<String>> texts = new HashMap<>();
    for (Table.Column column : columns) {
      double[] cells = new double[rows];
      List<String> words = new ArrayList<>();
      for (int row = 0; row < rows; row++) {
        words.add(row % 2 == 0 ? "a" : "b");
        if (!ids.contains(column)) {
          cells[row] = (row + 1.0) / (rows + 1);
        } else if (ids.size() == 1) {
          cells[row] = row;
        } else {
          cells[row] = ids.indexOf(column) == 0 ? pairs.get(row).first() : pairs.get(row).second();
        }
      }
      if (column.content() == Table.Content.TEXT) {
        texts.put(column.name(), words);
      } else {
        numbers.put(column.name(), cells);
      }
    }
    return new Table("the made-up table", IntStream.range(2, rows + 2).toArray(), numbers, texts);
  }
}
