package pcc.app.tracks.columns;

import static pcc.app.tracks.WildFixes.FEWEST_TO_JUDGE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.app.files.CsvOutput;
import pcc.app.tracks.SizeLimits;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.words.Quotes;

/** Finds the column that names the animals. Its name proposes one, and the values must agree. */
public final class AnimalColumn {
  private static final int STUDIED = 10 * SizeLimits.ANIMALS;

  /** Ranks of names: up to this one they are an animal's, and past the next a tag's. */
  private static final int ANIMAL = 1;

  private static final int TRACK = 4;

  /** Names such as Nan, Nil and None are animals. */
  private static final Set<String> NO_NAME = Set.of("", "NA", "N/A", "#N/A", "<NA>", "NULL", "NaN");

  private static final Pattern QUANTITY =
      Pattern.compile("-?\\d*[.,]\\d+|\\d+([-/.:])\\w+\\1\\d+.*|\\d+:\\d\\d");

  private static final Predicate<String> ID_LIKE =
      Vocabulary.matcher("ID-LIKE").and(Vocabulary.matcher("NOT-ID").negate());

  /**
   * What the first values of a column are like.
   *
   * @param restless whether they are numbers that change on most rows
   * @param inBlocks whether each has all its rows together
   */
  private record Labels(Header column, int rows, int distinct, boolean restless, boolean inBlocks) {
    boolean repeat() {
      return distinct < rows && !countOrMeasure();
    }

    boolean countOrMeasure() {
      return restless && rows >= FEWEST_TO_JUDGE && distinct > 0.6 * rows;
    }

    /** Numbers that would give more animals than fixes of each may count each animal's rows. */
    boolean areDoubtful() {
      return restless && distinct * distinct > rows;
    }
  }

  private final Columns columns;
  private final Sheet sheet;
  private final Map<Header, Integer> groups = new HashMap<>();

  private AnimalColumn(Columns columns) {
    this.columns = columns;
    sheet = columns.sheet();
  }

  /** Returns a track file's column, or nothing if the file is one animal. */
  public static Optional<Header> find(Columns columns) {
    Optional<Header> column =
        columns.isSet(Role.ID) ? columns.find(Role.ID) : new AnimalColumn(columns).guess();
    column.ifPresent(columns::useAsAnimal);
    return column;
  }

  /** Returns the name in a row, or "" if it has none. */
  public static String name(Row row, Header column) {
    String cell = row.cell(column);
    return NO_NAME.contains(cell) ? "" : CsvOutput.unguarded(cell);
  }

  /** Says that a file is taken as one animal, and warns if some column suggests otherwise. */
  public static void noteNone(Columns columns, String ownName) {
    Sheet sheet = columns.sheet();
    AnimalColumn guess = new AnimalColumn(columns);
    String sentence = "No column names the animal, so every row is " + Quotes.quoted(ownName) + ".";
    Optional<Header> named = columns.candidates(Role.ID).stream().findFirst();
    Optional<Header> suspect =
        columns.isSet(Role.ID)
            ? Optional.empty()
            : Stream.concat(guess.unknown(ID_LIKE), guess.unknown(ID_LIKE.negate())).findFirst();
    if (named.isPresent()) {
      String fault = columns.hasValues(named.get()) ? " changes from row to row. " : " is empty. ";
      sentence = named.get() + fault + sentence;
    }
    if (suspect.isPresent()) {
      sheet.warn(
          "%s If %s or another column tells animals apart, set %s; if not, set {id: none}."
              .formatted(sentence, suspect.get(), columns.setting(Role.ID, suspect.get())));
    } else if (named.isPresent()) {
      sheet.warn(sentence);
    } else {
      sheet.note(sentence);
    }
  }

  private Optional<Header> guess() {
    List<Labels> named = columns.candidates(Role.ID).stream().map(this::labels).toList();
    named = named.stream().filter(labels -> labels.rows > 0 && !labels.countOrMeasure()).toList();
    named = preferring(named, Labels::repeat);
    // A name that stands over several columns is that of a satellite or a sensor.
    named = preferring(named, labels -> sheet.isUnique(labels.column));
    if (named.isEmpty()) {
      return Optional.empty();
    }
    Labels best = named.get(0);
    Stream<Header> rivals =
        named.stream().skip(1).map(Labels::column).filter(other -> isRival(other, best));
    Optional<Header> rival =
        (Columns.rank(best.column) < TRACK ? rivals : Stream.concat(rivals, unknown(ID_LIKE)))
            .filter(other -> groupsOtherwise(best.column, other))
            .findFirst();
    if (rival.isPresent()) {
      throw columns.ambiguous(Role.ID, List.of(best.column, rival.get()));
    } else if (Columns.rank(best.column) >= TRACK || best.areDoubtful()) {
      unknown(ID_LIKE.negate())
          .filter(other -> mayBeWearers(other, best.column))
          .findFirst()
          .ifPresent(
              other ->
                  sheet.warn(
                      "%s is taken for the animal. If %s names the animals, set %s."
                          .formatted(best.column, other, columns.setting(Role.ID, other))));
    }
    if (best.restless
        && best.distinct >= FEWEST_TO_JUDGE
        && (Columns.rank(best.column) == TRACK || best.areDoubtful())) {
      sheet.warn(
          "%s is taken for the animal, but changes on most rows, as a speed or a heading would. If it is no id, set columns: {id: none}, or name another."
              .formatted(best.column));
    }
    return Optional.of(best.column);
  }

  private static List<Labels> preferring(List<Labels> all, Predicate<Labels> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }

  /** An animal's name beats any other, and a vague name beats a tag's unless it never changes. */
  private boolean isRival(Header other, Labels best) {
    int rank = Columns.rank(best.column);
    if (rank == Columns.rank(other) || best.areDoubtful()) {
      return true;
    } else if (rank == TRACK - 1 || (rank <= ANIMAL && !best.column.stem().equals("id"))) {
      return false;
    }
    return groups(other) > 1
        && (Columns.rank(other) < TRACK || rank == TRACK || groups(best.column) == 1);
  }

  /** Returns columns of no known meaning that hold a few labels, often repeated. */
  private Stream<Header> unknown(Predicate<String> key) {
    return sheet.headers().stream()
        .filter(column -> !Role.isKnown(column) && key.test(column.key()))
        .filter(column -> columns.isFree(column) && !columns.isUsed(column))
        .filter(column -> sheet.firstRows().stream().noneMatch(row -> isQuantity(row.cell(column))))
        .map(this::labels)
        .filter(
            labels -> labels.repeat() && (!labels.restless || ID_LIKE.test(labels.column.key())))
        .map(Labels::column)
        .filter(column -> groups(column) > 1 && groups(column) <= SizeLimits.ANIMALS);
  }

  /** Tells a fraction, a date or a time from a label. */
  private static boolean isQuantity(String cell) {
    return !cell.isEmpty() && QUANTITY.matcher(cell).matches();
  }

  /** The first rows settle most columns. Many numbered animals that take turns need more. */
  private Labels labels(Header column) {
    Labels first = labels(column, sheet.firstRows().stream());
    return first.repeat() && !first.restless ? first : sheet.scan(rows -> labels(column, rows));
  }

  private static Labels labels(Header column, Stream<Row> rows) {
    List<String> names =
        rows.map(row -> name(row, column)).filter(name -> !name.isEmpty()).limit(STUDIED).toList();
    long changes =
        IntStream.range(1, names.size())
            .filter(k -> !names.get(k).equals(names.get(k - 1)))
            .count();
    boolean restless =
        2 * changes > names.size()
            && names.stream().noneMatch(name -> Double.isNaN(Numbers.parse(name)));
    int distinct = Set.copyOf(names).size();
    return new Labels(column, names.size(), distinct, restless, changes < distinct);
  }

  private boolean groupsOtherwise(Header one, Header other) {
    List<List<String>> pairs = values(List.of(one, other));
    return IntStream.of(0, 1)
        .anyMatch(
            side -> pairs.stream().map(pair -> pair.get(side)).distinct().count() < pairs.size());
  }

  /** Tells whether labels split a tag's rows, and each keeps to one tag or to one block of rows. */
  private boolean mayBeWearers(Header label, Header tag) {
    int pairs = values(List.of(tag, label)).size();
    boolean nested = pairs == groups(label) && groups(tag) > 1 && pairs <= 3 * groups(tag);
    return pairs > groups(tag) && (nested || sheet.scan(rows -> labels(label, rows)).inBlocks);
  }

  private int groups(Header column) {
    return groups.computeIfAbsent(column, unused -> values(List.of(column)).size());
  }

  /** Returns the different combinations of some columns, in the rows that fill them all. */
  private List<List<String>> values(List<Header> some) {
    return sheet.scan(
        rows ->
            rows.map(row -> some.stream().map(column -> name(row, column)).toList())
                .filter(names -> !names.contains(""))
                .distinct()
                .limit(STUDIED)
                .toList());
  }
}
