package pcc.app.tracks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pcc.api.BadInputException;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.words.Nearest;

/** Finds a sheet's columns by their role: as the user set them, or else by their names. */
final class Columns {
  /** The value under {@code columns} that switches a role off. */
  private static final String NONE = "none";

  private final Sheet sheet;
  private final Numbers numbers;
  private final Map<Role, Optional<Header>> set = new EnumMap<>(Role.class);
  private final Map<Header, String> used = new LinkedHashMap<>();

  Columns(Sheet sheet, Map<String, String> settings) {
    this.sheet = sheet;
    numbers = new Numbers(sheet);
    new TreeMap<>(settings).forEach((key, name) -> set.put(role(key), named(key, name)));
    List<Header> headers = set.values().stream().flatMap(Optional::stream).toList();
    if (headers.stream().distinct().count() < headers.size()) {
      throw sheet.refuseHeader("'columns' gives one column two meanings.");
    }
  }

  static Columns open(Path file, Map<String, String> settings) {
    List<String> keys = settings.values().stream().map(name -> Header.of(0, name).key()).toList();
    return new Columns(
        Sheet.open(file, header -> Role.of(header).isPresent() || keys.contains(header.key())),
        settings);
  }

  private static Role role(String key) {
    List<String> keys = TrackRequest.columnKeys();
    String spelled = key.toLowerCase(Locale.ROOT).replace('_', '-');
    return Arrays.stream(Role.values())
        .filter(role -> role.isSettable() && role.key().equals(spelled))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "'columns' has no key '%s'.%s Its keys are %s."
                        .formatted(key, Nearest.hint(key, keys), String.join(", ", keys))));
  }

  private Optional<Header> named(String key, String name) {
    Optional<Header> column = sheet.column(name);
    if (column.isEmpty() && !name.equalsIgnoreCase(NONE)) {
      List<String> names = sheet.headers().stream().map(Header::text).toList();
      throw sheet.refuseHeader(
          "'columns' sets %s to '%s', but there is no such column.%s The columns are %s."
              .formatted(key, name, Nearest.hint(name, names), sheet.listHeaders()));
    }
    return column;
  }

  Sheet sheet() {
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
        .filter(header -> Role.of(header).filter(match -> match.role() == role).isPresent())
        .filter(this::isFree)
        .sorted(Comparator.comparingInt(Columns::rank))
        .toList();
  }

  static int rank(Header header) {
    return Role.of(header).map(Role.Match::rank).orElse(Integer.MAX_VALUE);
  }

  /** Returns those of some sorted candidates that share the first one's rank. */
  static List<Header> surest(List<Header> candidates) {
    return candidates.stream().filter(header -> rank(header) == rank(candidates.get(0))).toList();
  }

  boolean hasValues(Header column) {
    return sheet.scan(rows -> rows.anyMatch(row -> !row.lacks(column)));
  }

  /** R calls a first column of row numbers X when it reads its own file back. */
  private boolean isRowNames(Header column) {
    return column.index() == 0
        && column.text().equals("X")
        && sheet.sample(column).stream().allMatch(cell -> cell.matches("\\d+"))
        && sheet.headers().stream().noneMatch(other -> other.text().equals("Y"));
  }

  /** Returns a role's column. Two that differ and could both be meant are an error. */
  Optional<Header> find(Role role) {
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

  boolean isUsed(Header column) {
    return used.containsKey(column);
  }

  String describe() {
    return "Columns: " + String.join(", ", used.values()) + ".";
  }

  BadInputException ambiguous(Role role, List<Header> candidates) {
    String remedy =
        role.isSettable()
            ? "Choose with " + setting(role, candidates.get(0)) + " under 'data'."
            : "Rename all but one.";
    return sheet.refuseHeader(
        candidates.stream().map(Header::toString).collect(Collectors.joining(" and "))
            + " could each be the "
            + role.key()
            + " column. "
            + remedy);
  }

  BadInputException missing(String what, String example) {
    return sheet.refuseHeader(
        "found no %s among the columns %s. The file needs a header row; name the right ones under 'data' in a model file, as in columns: {%s}."
            .formatted(what, sheet.listHeaders(), example));
  }

  static String setting(Role role, Header column) {
    return "columns: {" + role.key() + ": " + column + "}";
  }
}
