package pcc.app.tracks.columns;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcc.api.error.Accuracy;
import pcc.app.geo.LengthUnit;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;
import pcc.app.tracks.Fix;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;

/**
 * Reads each fix's error from the best source that its row has: an ellipse, the circle of an
 * ellipse's area, a radius, standard deviations, and then the location class.
 */
public final class ErrorColumns {
  private static final Pattern CLASS_TRIMMINGS = Pattern.compile("^LC? ?|\\.0$");

  private static final String ARGOS = "3210ABZ";

  /** Movebank's number for the GPS sensor type. */
  private static final String MOVEBANK_GPS = "653";

  private final Columns columns;
  private final Sheet sheet;
  private final PlaceColumns places;
  private final Map<Role, Header> found = new EnumMap<>(Role.class);
  private final Map<Role, Double> factors = new EnumMap<>(Role.class);

  public ErrorColumns(Columns columns, PlaceColumns places) {
    this.columns = columns;
    this.places = places;
    sheet = columns.sheet();
    if (takePair(Role.SEMI_MAJOR, Role.SEMI_MINOR)) {
      take(Role.ORIENTATION);
    }
    take(Role.RADIUS);
    if (found.containsKey(Role.RADIUS)) {
      take(Role.PERCENTILE);
    }
    takePair(Role.SD_X, Role.SD_Y);
    take(Role.SD);
    takeClasses();
  }

  private void take(Role role) {
    columns.find(role).ifPresent(header -> use(role, header));
  }

  private void use(Role role, Header column) {
    found.put(role, column);
    columns.use(role, column);
  }

  private boolean takePair(Role first, Role second) {
    Optional<Header> one = columns.find(first);
    Optional<Header> other = columns.find(second);
    if (one.isPresent() && other.isPresent()) {
      take(first);
      take(second);
      return true;
    }
    Role lacking = one.isPresent() ? second : first;
    Optional<Header> lone = one.or(() -> other);
    if (lone.isPresent() && !columns.isSet(lacking)) {
      sheet.warn(lone.get() + " is not used, as no " + lacking.key() + " column goes with it.");
    }
    return false;
  }

  private void takeClasses() {
    Optional<Header> classes = columns.find(Role.CLASS).filter(this::holdsClasses);
    if (places.statedUnit().orElse(LengthUnit.METRE) != LengthUnit.METRE) {
      classes.ifPresent(
          header ->
              sheet.warn(header + " is not used: classes imply metres, which x and y are not."));
      return;
    }
    if (classes.isPresent()) {
      take(Role.CLASS);
      if (places.statedUnit().isEmpty()) {
        sheet.warn("Location classes imply errors in metres, so x and y are taken to be metres.");
      }
    }
    if (places.isGeographic() || classes.isPresent() || columns.isChosen(Role.SENSOR)) {
      columns.candidates(Role.SENSOR).stream()
          .filter(header -> sheet.scan(rows -> rows.anyMatch(row -> isGps(row.cell(header)))))
          .findFirst()
          .ifPresent(header -> use(Role.SENSOR, header));
    }
  }

  /** A "quality" of 1 to 3 or a "class" of A and B need not be Argos's, without more signs. */
  private boolean holdsClasses(Header header) {
    if (columns.isChosen(Role.CLASS) || Columns.rank(header) == 0) {
      return true;
    }
    List<String> codes = sheet.sample(header);
    boolean mixed =
        codes.stream().anyMatch(code -> code.matches("[0-3]"))
            && codes.stream().anyMatch(code -> code.matches("[ABZ]"));
    return mixed
        || found.containsKey(Role.SEMI_MAJOR)
        || sheet.headers().stream().anyMatch(other -> other.key().matches("ptt.*|.*argos.*"))
        || columns.candidates(Role.SENSOR).stream()
            .flatMap(sensor -> sheet.sample(sensor).stream())
            .anyMatch(sensor -> sensor.toLowerCase(Locale.ROOT).contains("argos"));
  }

  public boolean isArgos() {
    return found.containsKey(Role.SEMI_MAJOR) || found.containsKey(Role.CLASS);
  }

  /** Returns a row's error, with directions from true north. */
  public Accuracy read(Row row, Position place) {
    if (found.isEmpty()) {
      return Fix.UNKNOWN;
    }
    double major = length(row, Role.SEMI_MAJOR);
    double minor = length(row, Role.SEMI_MINOR);
    if (major > 0 && minor > 0) {
      Header column = found.get(Role.ORIENTATION);
      double angle = column == null ? Double.NaN : number(row, column) * column.degrees();
      return Math.abs(angle) <= 360
          ? new Accuracy.Ellipse(major, minor, angle)
          : new Accuracy.Circle(Math.sqrt(major * minor));
    }
    double radius = length(row, Role.RADIUS);
    double percentile = number(row, found.get(Role.PERCENTILE));
    if (radius > 0 && percentile > 0 && percentile < 100) {
      // A circle of radius r holds 1 − exp(−r² / 2σ²) of a round normal error.
      double sd =
          radius / Math.sqrt(-2 * Math.log1p(percentile < 1 ? -percentile : -percentile / 100));
      return new Accuracy.Deviations(sd, sd, 0);
    } else if (radius > 0) {
      return new Accuracy.Circle(radius);
    }
    double east = deviation(row, Role.SD_X, place);
    double north = deviation(row, Role.SD_Y, place);
    if (east > 0 && north > 0) {
      return new Accuracy.Deviations(east, north, 0);
    }
    double both = length(row, Role.SD);
    return both > 0 ? new Accuracy.Deviations(both, both, 0) : locationClass(row);
  }

  private Accuracy locationClass(Row row) {
    String code =
        CLASS_TRIMMINGS.matcher(text(row, Role.CLASS).toUpperCase(Locale.ROOT)).replaceFirst("");
    boolean gps = places.hasTwoSources() ? !places.isFromArgos(row) : isGps(text(row, Role.SENSOR));
    if (gps || code.equals("G") || code.equals("F") || code.contains("GPS")) {
      return new Accuracy.LocationClass(Fix.GPS, 0);
    }
    String letter =
        switch (code) {
          case "-1" -> "A";
          case "-2" -> "B";
          case "-3", "-9" -> "Z";
          default -> code;
        };
    return letter.length() == 1 && ARGOS.contains(letter)
        ? new Accuracy.LocationClass(letter.charAt(0), 0)
        : Fix.UNKNOWN;
  }

  private static boolean isGps(String sensor) {
    String lower = sensor.toLowerCase(Locale.ROOT);
    return lower.contains("gps")
        || lower.contains("fastloc")
        || lower.contains("gnss")
        || lower.equals(MOVEBANK_GPS);
  }

  /** Light-level positions (class GL) and columns such as lonerr give their errors in degrees. */
  private double deviation(Row row, Role role, Position place) {
    Header column = found.get(role);
    if (column == null || !places.isGeographic() || column.lengthUnit().isPresent()) {
      return length(row, role);
    }
    if (!column.isInDegrees()) {
      if (!column.key().matches(".*(lon|lat).*") && !text(row, Role.CLASS).equalsIgnoreCase("GL")) {
        return length(row, role);
      }
      sheet.warn(
          "Errors under %s are taken as degrees. If they are metres, add (m) to the name."
              .formatted(column));
    }
    Position metres = Plane.metresPerDegree(place.y());
    return number(row, column) * (role == Role.SD_X ? metres.x() : metres.y());
  }

  private double length(Row row, Role role) {
    Header column = found.get(role);
    double value = number(row, column);
    return column == null || Double.isNaN(value)
        ? Double.NaN
        : value * factors.computeIfAbsent(role, unused -> factor(column));
  }

  /** Returns the model's units of length in one unit of an error column. */
  private double factor(Header column) {
    if (column.isInDegrees()) {
      throw sheet.refuseHeader(column + " must be a length, not degrees. Convert it to metres.");
    }
    Optional<LengthUnit> unit = places.statedUnit();
    if (column.lengthUnit().isEmpty()) {
      sheet.note(
          "Errors with no unit in their name are in "
              + (places.isGeographic() ? "metres." : "the unit of x and y."));
      return 1;
    }
    if (unit.isEmpty()) {
      sheet.warn("x and y name no unit, so they are taken to be metres, to match " + column + ".");
    }
    return column.lengthUnit().get().metres() / unit.orElse(LengthUnit.METRE).metres();
  }

  /** An error that cannot be read costs the fix only that source. */
  private double number(Row row, @Nullable Header column) {
    try {
      double value = column == null ? Double.NaN : columns.numbers().read(row, column);
      return Math.abs(value) <= PlaceColumns.LARGEST ? value : Double.NaN;
    } catch (Unreadable e) {
      sheet.warn("Some values under " + column + " are not numbers, and count as missing.");
      return Double.NaN;
    }
  }

  private String text(Row row, Role role) {
    Header column = found.get(role);
    return column == null ? "" : row.cell(column);
  }
}
