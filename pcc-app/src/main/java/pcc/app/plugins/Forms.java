package pcc.app.plugins;

import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Setting;
import pcc.api.Table;

/** Says in words what a model file may write for a setting. */
public final class Forms {
  private Forms() {}

  /** Returns words that follow "must be". */
  public static String describe(Domain domain) {
    return switch (domain) {
      case REAL -> "finite";
      case POSITIVE -> "above 0";
      case NON_NEGATIVE -> "0 or above";
      case FRACTION -> "from 0 to 1";
    };
  }

  /** Returns the word that stands for a number, if there is one. */
  public static Optional<String> word(Option.NumberForm form, Object number) {
    return form.words().keySet().stream()
        .filter(word -> number.equals(form.words().get(word)))
        .sorted()
        .findFirst();
  }

  /** Returns words such as "a whole number from 1 to 10". */
  public static String describe(Setting setting) {
    if (setting instanceof Parameter parameter) {
      return "a number ("
          + describe(parameter.domain())
          + ") or a prior"
          + (parameter.hasElements() ? ", for all its elements or under each one's name" : "");
    }
    Option.Form form = ((Option<?>) setting).form();
    if (form instanceof Option.NumberForm number) {
      return new TreeSet<>(number.words().keySet())
          .stream()
              .map(word -> " or " + word)
              .collect(Collectors.joining("", "a number (" + describe(number.domain()) + ")", ""));
    } else if (form instanceof Option.CountForm count) {
      return "a whole number from " + count.minimum() + " to " + count.maximum();
    } else if (form instanceof Option.ChoiceForm choice) {
      return String.join(" or ", choice.choices());
    } else if (form instanceof Option.TableForm table) {
      return table.columns().stream()
          .map(Table.Column::name)
          .collect(Collectors.joining(",", "a CSV file with columns ", ""));
    } else if (form instanceof Option.ColumnForm) {
      return "the header of a column of the track file";
    } else if (form instanceof Option.ColumnsForm) {
      return "a list of headers of the track file";
    }
    return "an animal's name";
  }
}
