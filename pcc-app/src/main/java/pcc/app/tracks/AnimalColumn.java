package pcc.app.tracks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import pcc.app.files.CsvOutput;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Row;

/** Finds the column that names the animals. */
final class AnimalColumn {
  private static final int GROUPS_COUNTED = 2 * SizeLimits.ANIMALS;

  /** Names such as Nan, Nil and None are animals. */
  private static final Set<String> NO_NAME = Set.of("", "NA", "N/A", "#N/A", "<NA>", "NULL", "NaN");

  /** A last resort: whale_id, BirdName or plain deer. */
  private static final Pattern SPECIES =
      Pattern.compile(
          "(id)?(whale|dolphin|seal|shark|fish|turtle|tortoise|bird|ring|band|bat|deer|elk|moose"
              + "|caribou|bison|goat|sheep|cow|horse|boar|bear|wolf|fox|dog|cat|lion|elephant"
              + "|baboon|penguin)(id|name|no|number)?");

  private AnimalColumn() {}

  /** Returns the column, or nothing if the file is one animal. */
  static Optional<Header> find(Columns columns) {
    List<Header> candidates = columns.candidates(Role.ID);
    if (!columns.isSet(Role.ID)) {
      candidates = plausible(columns, candidates);
      if (candidates.size() > 1 && !groupAlike(columns, candidates)) {
        throw columns.ambiguous(Role.ID, candidates);
      }
    }
    Optional<Header> column = candidates.stream().findFirst();
    column.ifPresent(header -> columns.use(Role.ID, header));
    return column;
  }

  private static List<Header> plausible(Columns columns, List<Header> named) {
    List<Header> filled = named.stream().filter(header -> namesAny(columns, header)).toList();
    List<Header> repeating = filled.stream().filter(header -> repeats(columns, header)).toList();
    if (!repeating.isEmpty()) {
      return Columns.surest(repeating);
    }
    List<Header> bySpecies =
        columns.sheet().headers().stream()
            .filter(header -> SPECIES.matcher(header.key()).matches() && columns.isFree(header))
            .filter(header -> repeats(columns, header))
            .toList();
    return bySpecies.isEmpty() ? Columns.surest(filled) : bySpecies;
  }

  /** Returns the name in a row, or "" if it has none. */
  static String name(Row row, Header column) {
    String cell = row.cell(column);
    return NO_NAME.contains(cell) ? "" : CsvOutput.unguarded(cell);
  }

  /** Tells whether an unknown column could name animals: it has a few labels, often repeated. */
  static boolean mayName(Columns columns, Header column) {
    if (Role.of(column).isPresent()
        || columns.sheet().sample(column).stream()
            .anyMatch(cell -> cell.matches("-?\\d*[.,]\\d+"))) {
      return false;
    }
    long labels = groups(columns, row -> row.cell(column));
    return labels > 1 && labels <= SizeLimits.ANIMALS && repeats(columns, column);
  }

  private static boolean namesAny(Columns columns, Header column) {
    return columns.sheet().scan(rows -> rows.anyMatch(row -> !name(row, column).isEmpty()));
  }

  /** A column in which no value comes twice numbers the rows. */
  private static boolean repeats(Columns columns, Header column) {
    List<String> names =
        columns
            .sheet()
            .scan(
                rows ->
                    rows.map(row -> name(row, column))
                        .filter(name -> !name.isEmpty())
                        .limit(GROUPS_COUNTED)
                        .toList());
    return Set.copyOf(names).size() < names.size();
  }

  private static boolean groupAlike(Columns columns, List<Header> candidates) {
    long groups = groups(columns, row -> candidates.stream().map(row::cell).toList());
    return candidates.stream().allMatch(one -> groups(columns, row -> row.cell(one)) == groups);
  }

  private static long groups(Columns columns, Function<Row, Object> key) {
    return columns.sheet().scan(rows -> rows.map(key).distinct().limit(GROUPS_COUNTED).count());
  }
}
