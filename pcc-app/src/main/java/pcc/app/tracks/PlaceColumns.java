package pcc.app.tracks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.geo.LengthUnit;
import pcc.app.geo.Position;
import pcc.app.tracks.sheet.Cells;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Unreadable;
import pcc.app.words.Quotes;

/** Reads each row's position: longitude and latitude where a file has them, and else x and y. */
final class PlaceColumns {
  /** Past this, the squares and products in a fit would overflow. */
  static final double LARGEST = 1e30;

  private static final double NO_DATA = -9999;

  private final Columns columns;
  private final boolean geographic;
  private final Header east;
  private final Header north;
  private final Optional<Header> eastWest;
  private final Optional<Header> northSouth;
  private final Optional<Header> utmZone;
  private final Optional<LengthUnit> unit;
  private String firstZone = "";

  PlaceColumns(Columns columns, Optional<LengthUnit> given) {
    this.columns = columns;
    boolean degreesChosen = columns.isChosen(Role.LON) || columns.isChosen(Role.LAT);
    boolean planeChosen = columns.isChosen(Role.X) || columns.isChosen(Role.Y);
    if (degreesChosen && planeChosen) {
      throw columns.sheet().refuse("'columns' may set x and y, or lon and lat, but not both.");
    }
    boolean degrees =
        degreesChosen
            || (!planeChosen && (has(Role.LON, Role.LAT) || !has(Role.X, Role.Y)) && !onlyPlane());
    east = require(degrees ? Role.LON : Role.X);
    north = require(degrees ? Role.LAT : Role.Y);
    geographic = degrees || (east.isInDegrees() && north.isInDegrees());
    unit = findUnit(given);
    eastWest = geographic ? columns.take(Role.EAST_WEST) : Optional.empty();
    northSouth = geographic ? columns.take(Role.NORTH_SOUTH) : Optional.empty();
    utmZone = geographic ? Optional.empty() : columns.find(Role.UTM_ZONE);
  }

  private boolean has(Role first, Role second) {
    return List.of(first, second).stream()
        .allMatch(role -> columns.candidates(role).stream().anyMatch(columns::hasValues));
  }

  private boolean onlyPlane() {
    return columns.candidates(Role.LON).isEmpty() && !columns.candidates(Role.X).isEmpty();
  }

  private Header require(Role role) {
    return columns
        .take(role)
        .orElseThrow(
            () ->
                columns.missing(
                    "pair of coordinates", "lon: NAME, lat: NAME} or {x: NAME, y: NAME"));
  }

  boolean isGeographic() {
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
      throw columns.sheet().refuseHeader(east + " and " + north + " must have the same unit.");
    } else if (given.isPresent() && !named.isEmpty() && !named.contains(given.get())) {
      throw new BadInputException(
          "'length-unit' is %s, but %s and %s give lengths in %s. Take it out."
              .formatted(given.get().symbol(), east, north, named.get(0).symbol()));
    }
    return given.or(() -> named.stream().findFirst());
  }

  /** Returns the model's unit of length, if the file or the user says. */
  Optional<LengthUnit> statedUnit() {
    return unit;
  }

  /** Returns a row's position, or nothing if it has none. Throws {@link Unreadable}. */
  Optional<Position> read(Row row) {
    if (row.lacks(east) || row.lacks(north)) {
      return Optional.empty();
    }
    double x = geographic ? angle(row, east, eastWest, "EW") : length(row, east);
    double y = geographic ? angle(row, north, northSouth, "NS") : length(row, north);
    if (x == NO_DATA && y == NO_DATA) {
      return Optional.empty();
    }
    if (!geographic) {
      utmZone.ifPresent(column -> requireOneZone(row, column));
      return Optional.of(new Position(x, y));
    }
    if (!new Position(x, y).couldBeDegrees()) {
      throw notDegrees(row, new Position(y, x).couldBeDegrees());
    }
    return Optional.of(new Position(wrapped(x), y));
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
      columns.sheet().warn("Positive values under " + column + " are taken as west or south.");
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
                swapped ? "lon: " + north + ", lat: " + east : "x: " + east + ", y: " + north));
  }

  private void requireOneZone(Row row, Header column) {
    String zone = row.cell(column).replaceFirst("^0*(\\d*).*", "$1");
    if (firstZone.isEmpty()) {
      firstZone = zone;
    } else if (!zone.isEmpty() && !zone.equals(firstZone)) {
      throw columns
          .sheet()
          .refuse(
              row.line(),
              "the UTM zone changes from %s to %s, so the coordinates are not on one plane. Export longitude and latitude instead."
                  .formatted(firstZone, zone));
    }
  }
}
