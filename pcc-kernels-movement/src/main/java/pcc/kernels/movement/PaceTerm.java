package pcc.kernels.movement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import pcc.api.Values;
import pcc.api.data.Covariate;
import pcc.api.data.TrackData;

/**
 * One column of the regression of log pace on covariates.
 *
 * @param label such as {@code temperature} or {@code habitat=forest}
 * @param values for each cell and animal, at {@code cell * animals + animal}
 */
record PaceTerm(String label, double[] values) {
  private static final int MOST_LEVELS = 30;

  /**
   * Returns a standardised term for each number, and one for each level of a text but the first.
   */
  static List<PaceTerm> all(Values options) {
    List<PaceTerm> terms = new ArrayList<>();
    for (Covariate column : options.get(Pace.COVARIATES)) {
      List<String> levels = column.levels();
      if (column.isNumeric() ? levels.size() == 1 || column.sd() == 0 : levels.size() == 1) {
        throw column.refuse(0, "is the value of every fix, so the column can explain nothing");
      } else if (column.isNumeric()) {
        terms.add(
            of(
                column.name(),
                options.data(),
                (i, t) -> (column.numberAt(i, t) - column.mean()) / column.sd()));
      } else {
        requireCategories(column, options.data().fixes());
        for (String level : levels.subList(1, levels.size())) {
          terms.add(
              of(
                  column.name() + "=" + level,
                  options.data(),
                  (i, t) -> column.textAt(i, t).equals(level) ? 1 : 0));
        }
      }
    }
    return terms;
  }

  /** A column of numbers with a stray word in it must not pass for a list of categories. */
  private static void requireCategories(Covariate column, int fixes) {
    int[] words = IntStream.range(0, fixes).filter(k -> !column.isNumber(k)).toArray();
    if (2 * words.length < fixes) {
      throw column.refuse(
          words[0], "is not a number, though most of the column's values are; mend it");
    } else if (column.levels().size() > MOST_LEVELS) {
      throw column.refuse(
          words[0],
          "is one of %s different texts, and pace takes at most %s; merge the rare ones"
              .formatted(column.levels().size(), MOST_LEVELS));
    }
  }

  private static PaceTerm of(
      String label, TrackData data, ToDoubleBiFunction<Integer, Double> value) {
    int animals = data.animals().size();
    return new PaceTerm(
        label,
        IntStream.range(0, data.cells().count() * animals)
            .mapToDouble(n -> value.applyAsDouble(n % animals, data.cells().middle(n / animals)))
            .toArray());
  }
}
