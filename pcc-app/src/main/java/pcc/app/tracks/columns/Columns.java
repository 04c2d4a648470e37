package pcc.app.tracks.columns;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.words.Quotes;

/** Finds a sheet's columns by their role: as the user set them, or else by their names. */
public final class Columns {
  /** The value under {@code columns} that switches a role off. */
  private static final String NONE = "none";

  private final Sheet sheet;
  private final Numbers numbers;
  private final Map<Role, Optional<Header>> set = new EnumMap<>(Role.class);
  private final Map<Header, String> used = new LinkedHashMap<>();
  private boolean anyOrder;
  private Optional<Header> animals = Optional.empty();

  public Columns(Sheet sheet, Map<Role, String> settings) {
    this.sheet = sheet;
    numbers = new Numbers(sheet);
    new TreeMap<>(settings).forEach((role, name) -> set.put(role, named(role.key(), name)));
    List<Header> headers = set.values().stream().flatMap(Optional::stream).toList();
    if (headers.stream().distinct().count() < headers.size()) {
      throw sheet.refuseHeader("'columns' gives one column two meanings.");
    }
  }

  /** Opens a track file. */
  public static Columns open(Path file, Map<Role, String> settings) {
    Predicate<Header> known = Header.among(settings.values()).or(Role::isKnown);
    Predicate<Header> position =
        header ->
            Stream.of(Role.LON, Role.X, Role.GEOMETRY)
                .anyMatch(
                    role ->
                        role.names(header) || header.text().equalsIgnoreCase(settings.get(role)));
    return new Columns(Sheet.open(file, known, position), settings);
  }

  /** Returns the column of a name, or else of a number from 1. */
  private Optional<Header> named(String key, String name) {
    Optional<Header> column = sheet.column(name);
    if (column.isEmpty() && name.matches("[1-9]\\d{0,5}")) {
      column = sheet.headers().stream().skip(Integer.parseInt(name) - 1L).findFirst();
      if (column.filter(header -> header.text().matches("-?\\d+[.,:/-]\\d.*")).isPresent()) {
        throw sheet.refuseHeader("this is a row of data. Add a header row above it.");
      }
    }
    if (column.isEmpty() && !name.equalsIgnoreCase(NONE)) {
      throw sheet.refuseName(
          "'columns' sets %s to '%s', but there is no such column".formatted(key, name), name);
    }
    return column;
  }

  /** Says that the rows are not a track, so that the order of their times shows nothing. */
  public Columns inAnyOrder() {
    anyOrder = true;
    return this;
  }

  /** Returns the first rows, or none if their order shows nothing. */
  List<Row> rowsInOrder() {
    return anyOrder ? List.of() : sheet.firstRows();
  }

  public Sheet sheet() {
    return sheet;
  }

  Numbers numbers() {
    return numbers;
  }

  /** Tells whether the user chose a role's column, or switched the role off. */
  boolean isSet(Role role) {
    return set.containsKey(role);
  }

  /** Tells whether the user chose a column for a role. */
  boolean isChosen(Role role) {
    return set.getOrDefault(role, Optional.empty()).isPresent();
  }

  boolean isFree(Header header) {
    return !set.containsValue(Optional.of(header));
  }

  /** Returns the columns that may have a role, surest first. */
  List<Header> candidates(Role role) {
    Optional<Header> chosen = set.get(role);
    if (chosen != null) {
      return chosen.stream().toList();
    }
    return sheet.headers().stream()
        .filter(role::names)
        .filter(this::isFree)
        .sorted(Comparator.comparingInt(Columns::rank))
        .toList();
  }

  public static int rank(Header header) {
    return Role.of(header).map(Role.Match::rank).orElse(Integer.MAX_VALUE);
  }

  /** Returns those of some sorted candidates that share the first one's rank. */
  static List<Header> surest(List<Header> candidates) {
    return candidates.stream().filter(header -> rank(header) == rank(candidates.get(0))).toList();
  }

  public boolean hasValues(Header column) {
    return !sheet.sample(column).isEmpty();
  }

  /** R calls a first column of row numbers X when it reads its own file back. */
  private boolean isRowNames(Header column) {
    return column.index() == 0
        && column.text().equals("X")
        && sheet.sample(column).stream().allMatch(cell -> cell.matches("\\d+"))
        && sheet.headers().stream().noneMatch(other -> other.text().equals("Y"));
  }

  /** Returns a role's column. Two that differ and could both be meant are an error. */
  public Optional<Header> find(Role role) {
    List<Header> candidates = candidates(role);
    if (candidates.size() > 1) {
      candidates = surest(candidates.stream().filter(c -> hasValues(c) && !isRowNames(c)).toList());
    }
    if (candidates.size() > 1 && !sheet.agree(candidates)) {
      throw ambiguous(role, candidates);
    }
    return candidates.stream().findFirst();
  }

  /** Returns a role's column, and lists it among those that are read. */
  Optional<Header> take(Role role) {
    Optional<Header> column = find(role);
    column.ifPresent(header -> use(role, header));
    return column;
  }

  void use(Role role, Header column) {
    used.put(column, role.key() + " = " + column);
  }

  void useAsAnimal(Header column) {
    use(Role.ID, column);
    animals = Optional.of(column);
    for (String name : sheet.sample(column)) {
      if (name.length() < 30 && name.matches("\\d([.,]\\d+)?[Ee]\\+[1-9]\\d")) {
        sheet.warn(
            "A spreadsheet has rounded ids such as %s to scientific notation, so different animals may now share one. Export the file again from its source."
                .formatted(Quotes.quoted(name)));
        return;
      }
    }
  }

  /** Returns the name of a row's animal, or "" if no column gives it. */
  String animal(Row row) {
    return animals.map(row::cell).orElse("");
  }

  boolean isUsed(Header column) {
    return used.containsKey(column);
  }

  public String describe() {
    return "Columns: " + String.join(", ", used.values()) + ".";
  }

  BadInputException ambiguous(Role role, List<Header> candidates) {
    String names =
        candidates.stream()
            .map(c -> sheet.isUnique(c) ? c.toString() : "column " + (c.index() + 1))
            .collect(Collectors.joining(" and "));
    String remedy =
        Role.settable().contains(role)
            ? candidates.stream()
                .map(c -> setting(role, c))
                .collect(Collectors.joining(" or ", "Choose with ", " under 'data'."))
            : "Rename all but one.";
    return sheet.refuseHeader(
        "%s could each be the %s column. %s".formatted(names, role.key(), remedy));
  }

  BadInputException missing(String what, String example) {
    return sheet.refuseHeader(
        "found no %s among the columns %s. The file needs a header row; give the right ones, by name or number, under 'data' in a model file, as in columns: {%s}."
            .formatted(what, sheet.listHeaders(), example));
  }

  /** Spells a setting that can be pasted into a model file. */
  String setting(Role role, Header column) {
    return "columns: {" + role.key() + ": " + pointer(column) + "}";
  }

  /** Gives a column by its name, or by its number where the name would not do. */
  String pointer(Header column) {
    boolean plain =
        sheet.isUnique(column)
            && !column.text().contains("'")
            && column.toString().equals("'" + column.text() + "'");
    return plain ? column.toString() : String.valueOf(column.index() + 1);
  }
}
