package pcc.app.tracks.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pcc.app.tracks.sheet.Header;

/** What a column can mean. The names that each goes by are in the {@link Vocabulary}. */
public enum Role {
  ID,
  TIME,
  DATE,
  X,
  Y,
  LON,
  LAT,
  GEOMETRY,
  UTM_ZONE,
  SEMI_MAJOR,
  SEMI_MINOR,
  ORIENTATION,
  RADIUS,
  SD_X,
  SD_Y,
  SD,
  CLASS,
  SENSOR,
  VISIBLE,
  OUTLIER,
  STATUS,
  // The roles from here on are found by name only.
  VALID,
  PERCENTILE,
  YEAR,
  MONTH,
  DAY,
  DAY_OF_YEAR,
  HOUR,
  MINUTE,
  SECOND,
  ZONE,
  EAST_WEST,
  NORTH_SOUTH;

  /** A role, and how surely a name has it: 0 is surest. */
  record Match(Role role, int rank) {}

  private static final Map<String, Match> BY_NAME = new HashMap<>();

  static {
    for (Role role : values()) {
      List<List<String>> ranks = Vocabulary.ranks(role.key());
      for (int rank = 0; rank < ranks.size(); rank++) {
        Match match = new Match(role, rank);
        ranks.get(rank).forEach(name -> BY_NAME.put(name, match));
      }
    }
    Match species = BY_NAME.remove("SPECIES");
    for (String kind : Vocabulary.words("SPECIES")) {
      BY_NAME.put("id" + kind, species);
      Stream.of("", "id", "name", "no", "number", "code")
          .forEach(end -> BY_NAME.put(kind + end, species));
    }
  }

  /** Returns what a header's name means. */
  static Optional<Match> of(Header header) {
    Match whole = BY_NAME.get(header.key());
    return Optional.ofNullable(whole != null ? whole : BY_NAME.get(header.stem()));
  }

  /** Tells whether a header has the name of any role. */
  public static boolean isKnown(Header header) {
    return of(header).isPresent();
  }

  /** Tells whether a header has one of this role's names. */
  public boolean names(Header header) {
    return of(header).filter(match -> match.role() == this).isPresent();
  }

  /** Returns the roles that {@code columns} may set. */
  public static List<Role> settable() {
    return List.of(values()).subList(0, List.of(values()).indexOf(VALID));
  }

  /** Returns the role's key under {@code columns}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
