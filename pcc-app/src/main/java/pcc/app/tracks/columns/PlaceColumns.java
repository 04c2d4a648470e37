package pcc.app.tracks.columns;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.files.CsvOutput;
import pcc.app.geo.LengthUnit;
import pcc.app.geo.Position;
import pcc.app.tracks.sheet.Cells;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;
import pcc.app.words.Quotes;

/**
 * Reads each row's position: longitude and latitude where a file has them, else x and y, and else a
 * column of points.
 */
public final class PlaceColumns {
  /** Past this, the squares and products in a fit would overflow. */
  static final double LARGEST = 1e30;

  /** A point as GIS programs and R's sf write it. Any height is passed over. */
  private static final Pattern POINT =
      Pattern.compile(
          "(?i)(?:(?:SRID=\\d+;)?POINT ?Z?M? ?\\(|c\\(|(?=.*\\|)) *([-+.\\de]+)[ ,|]+([-+.\\de]+)(?:[ ,|]+[-+.\\de]+)? *\\)?");

  private static final Pattern NINES = Pattern.compile("-?99+(\\.(9+|0))?");
  private static final Pattern UTM_ZONE = Pattern.compile("(?i)(?:utm ?|zone ?)*0*([1-9]\\d*).*");

  private final Columns columns;
  private final Sheet sheet;
  private final boolean geographic;
  private final Header east;
  private final Header north;
  private final Optional<Header> points;

  /** The longitude and latitude from Argos, beside those from GPS. Most files have none. */
  private final List<Header> argos;

  private final Optional<Header> eastWest;
  private final Optional<Header> northSouth;
  private final Optional<Header> utmZone;
  private final Optional<LengthUnit> unit;
  private String firstZone = "";

  public PlaceColumns(Columns columns, Optional<LengthUnit> given) {
    this.columns = columns;
    sheet = columns.sheet();
    boolean degreesChosen = columns.isChosen(Role.LON) || columns.isChosen(Role.LAT);
    boolean planeChosen = columns.isChosen(Role.X) || columns.isChosen(Role.Y);
    if (degreesChosen && planeChosen) {
      throw sheet.refuse("'columns' may set x and y, or lon and lat, but not both.");
    }
    boolean pairs = degreesChosen || planeChosen || has(Role.LON, Role.LAT) || has(Role.X, Role.Y);
    points =
        pairs && !columns.isChosen(Role.GEOMETRY) ? Optional.empty() : columns.take(Role.GEOMETRY);
    if (points.isPresent()) {
      east = Header.of(0, points.get().text());
      north = Header.of(1, points.get().text());
      geographic = given.isEmpty() && mostPointsCouldBeDegrees();
      sheet.note(
          geographic
              ? "The points are taken as longitude and latitude; if they are x and y, set length-unit."
              : "The points are taken as x and y.");
    } else {
      boolean degrees = degreesChosen || (!planeChosen && !onlyPlane());
      east = require(degrees ? Role.LON : Role.X);
      north = require(degrees ? Role.LAT : Role.Y);
      geographic = degrees || (east.isInDegrees() && north.isInDegrees());
    }
    argos =
        geographic
            ? Stream.of(Role.LON, Role.LAT).flatMap(role -> second(role).stream()).toList()
            : List.of();
    unit = findUnit(given);
    eastWest = geographic ? columns.take(Role.EAST_WEST) : Optional.empty();
    northSouth = geographic ? columns.take(Role.NORTH_SOUTH) : Optional.empty();
    utmZone = geographic ? Optional.empty() : columns.find(Role.UTM_ZONE);
  }

  private Optional<Header> second(Role role) {
    Optional<Header> column =
        columns.candidates(role).stream()
            .filter(
                other ->
                    Columns.rank(other) == 1 && !columns.isUsed(other) && columns.hasValues(other))
            .findFirst();
    column.ifPresent(header -> columns.use(role, header));
    return column;
  }

  private boolean mostPointsCouldBeDegrees() {
    List<Position> sample =
        sheet.sample(points.orElseThrow()).stream()
            .map(POINT::matcher)
            .filter(Matcher::matches)
            .map(
                point -> new Position(Numbers.parse(point.group(1)), Numbers.parse(point.group(2))))
            .toList();
    return TimeColumn.most(sample, Position::couldBeDegrees);
  }

  /** Tells whether the file has positions from both GPS and Argos. */
  boolean hasTwoSources() {
    return argos.size() == 2;
  }

  /** Tells whether a row of such a file has only the one from Argos. */
  public boolean isFromArgos(Row row) {
    return hasTwoSources() && (row.lacks(east) || row.lacks(north));
  }

  private boolean has(Role first, Role second) {
    return List.of(first, second).stream()
        .allMatch(role -> columns.candidates(role).stream().anyMatch(columns::hasValues));
  }

  private boolean onlyPlane() {
    return (has(Role.X, Role.Y) && !has(Role.LON, Role.LAT))
        || (columns.candidates(Role.LON).isEmpty() && !columns.candidates(Role.X).isEmpty());
  }

  private Header require(Role role) {
    String example = "lon: NAME, lat: NAME} or {x: NAME, y: NAME} or {geometry: NAME";
    return columns.take(role).orElseThrow(() -> columns.missing("pair of coordinates", example));
  }

  public boolean isGeographic() {
    return geographic;
  }

  private Optional<LengthUnit> findUnit(Optional<LengthUnit> given) {
    List<LengthUnit> named =
        geographic
            ? List.of(LengthUnit.METRE)
            : Stream.of(east, north)
                .flatMap(axis -> axis.lengthUnit().stream())
                .distinct()
                .toList();
    if (named.size() > 1) {
      throw sheet.refuseHeader(east + " and " + north + " must have the same unit.");
    } else if (given.isPresent() && !named.isEmpty() && !named.contains(given.get())) {
      throw new BadInputException(
          "'length-unit' is %s, but %s and %s give lengths in %s. Take it out."
              .formatted(given.get().symbol(), east, north, named.get(0).symbol()));
    }
    return given.or(() -> named.stream().findFirst());
  }

  /** Returns the model's unit of length, if the file or the user says. */
  public Optional<LengthUnit> statedUnit() {
    return unit;
  }

  /** Returns a row's position, or nothing if it has none. Throws {@link Unreadable}. */
  public Optional<Position> read(Row row) {
    if (points.isEmpty()) {
      return isFromArgos(row)
          ? read(row, argos.get(0), argos.get(1), row)
          : read(row, east, north, row);
    }
    Matcher point = POINT.matcher(Cells.plain(row.cell(points.get())));
    if (point.matches()) {
      Row pair = new Row(row.line(), List.of(point.group(1), point.group(2)), row.shape());
      return read(pair, east, north, row);
    } else if (row.lacks(points.get()) || row.cell(points.get()).matches("(?i).*(EMPTY|NA).*")) {
      return Optional.empty();
    }
    throw Unreadable.cell(row, points.get(), "is not a point, like POINT (-63.25 -64.8)");
  }

  private Optional<Position> read(Row row, Header across, Header up, Row whole) {
    if (row.lacks(across) || row.lacks(up)) {
      return Optional.empty();
    }
    double x = geographic ? angle(row, across, eastWest, "EW") : length(row, across);
    double y = geographic ? angle(row, up, northSouth, "NS") : length(row, up);
    // Tags fill a failed fix with nines, or with one impossible number twice.
    boolean impossible = geographic ? Math.abs(y) > 90 : x == y && (x < -999 || x > 99_998);
    if (impossible && ((geographic && Math.abs(x) == Math.abs(y)) || (isNines(x) && isNines(y)))) {
      return Optional.empty();
    }
    if (!geographic) {
      utmZone.ifPresent(column -> requireOneZone(whole, column, x));
      return Optional.of(new Position(x, y));
    }
    if (!new Position(x, y).couldBeDegrees()) {
      throw notDegrees(row, new Position(y, x).couldBeDegrees());
    }
    return Optional.of(new Position(wrapped(x), y));
  }

  private static boolean isNines(double value) {
    return NINES.matcher(CsvOutput.format(value)).matches();
  }

  private double length(Row row, Header column) {
    double value = columns.numbers().read(row, column);
    if (!(Math.abs(value) <= LARGEST)) {
      throw Unreadable.cell(row, column, "is not a usable coordinate");
    }
    return value;
  }

  private double angle(Row row, Header column, Optional<Header> side, String hemispheres) {
    String text = Cells.plain(row.cell(column));
    String letter = side.isPresent() && !row.lacks(side.get()) ? row.cell(side.get()) : "";
    double angle = Degrees.parse(text.endsWith(letter) ? text : text + letter, hemispheres);
    if (Double.isNaN(angle)) {
      throw Unreadable.cell(row, column, "is not a number of degrees");
    }
    columns.numbers().noteMark(text, false);
    boolean reversed =
        hemispheres.equals("EW") ? column.says("w", "west") : column.says("s", "south");
    if (reversed && angle > 0 && letter.isEmpty() && !text.matches(".*[NEne]")) {
      sheet.warn("Positive values under " + column + " are taken as west or south.");
      angle = -angle;
    }
    return angle * column.degrees();
  }

  /** Subtracts in decimal, so that 180.024 becomes -179.976 and not a neighbour of it. */
  private static double wrapped(double lon) {
    return Math.abs(lon) <= 180
        ? lon
        : BigDecimal.valueOf(lon).add(BigDecimal.valueOf(lon > 0 ? -360 : 360)).doubleValue();
  }

  private Unreadable notDegrees(Row row, boolean swapped) {
    return new Unreadable(
        "%s and %s cannot be degrees of longitude and latitude; %s with columns: {%s} under 'data'"
            .formatted(
                Quotes.quoted(row.cell(east)),
                Quotes.quoted(row.cell(north)),
                swapped
                    ? "if the columns are swapped, say so"
                    : "if they are metres, name the columns x and y, in the file or",
                (swapped ? "lon: %2$s, lat: %1$s" : "x: %s, y: %s")
                    .formatted(columns.pointer(east), columns.pointer(north))));
  }

  /** A column that is only called "zone" holds UTM zones if the eastings could be UTM's. */
  private void requireOneZone(Row row, Header column, double x) {
    Matcher number = UTM_ZONE.matcher(row.cell(column));
    boolean meant = Columns.rank(column) != 1 || (x > 100_000 && x < 900_000);
    String zone = meant && number.matches() ? number.group(1) : "";
    if (firstZone.isEmpty()) {
      firstZone = zone;
    } else if (!zone.isEmpty() && !zone.equals(firstZone)) {
      throw sheet.refuse(
          row.line(),
          "the UTM zone changes from %s to %s, so the coordinates are not on one plane. Export longitude and latitude instead. If %s is not their UTM zone, set columns: {utm-zone: none}."
              .formatted(firstZone, zone, column));
    }
  }
}
