package pcc.app.geo;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.words.Quotes;

/**
 * The plane of the model. A file's x and y lie on it as they are. Longitude and latitude reach it
 * by the azimuthal equidistant projection of WGS 84, in metres, which has no seam at the
 * antimeridian or the poles.
 */
public final class Plane {
  private static final Plane FLAT = new Plane(null, null);
  private static final Pattern LENGTH =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})? *(\\p{L}*)");
  private static final int POLAR = GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH;

  private final @Nullable Position centre;

  private final @Nullable LengthUnit unit;

  private Plane(@Nullable Position centre, @Nullable LengthUnit unit) {
    this.unit = unit;
    this.centre = centre;
  }

  /** Returns the plane of x,y files, on which conversions change nothing. */
  public static Plane flat() {
    return FLAT;
  }

  /** Returns the plane of x,y files whose unit is known. */
  public static Plane flat(LengthUnit unit) {
    return new Plane(null, unit);
  }

  /** Returns the projection about a place. */
  public static Plane about(double lon, double lat) {
    return new Plane(new Position(lon, lat), LengthUnit.METRE);
  }

  /** Returns the projection about the spherical centroid of places. */
  public static Plane aboutCentroid(Iterable<Position> places) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (Position place : places) {
      double lon = Math.toRadians(place.x());
      double lat = Math.toRadians(place.y());
      x += StrictMath.cos(lat) * StrictMath.cos(lon);
      y += StrictMath.cos(lat) * StrictMath.sin(lon);
      z += StrictMath.sin(lat);
    }
    return about(
        Math.toDegrees(StrictMath.atan2(y, x)),
        Math.toDegrees(StrictMath.atan2(z, StrictMath.hypot(x, y))));
  }

  /** Returns the metres in a degree of longitude and in one of latitude, at a latitude. */
  public static Position metresPerDegree(double lat) {
    // The radii of curvature are a / w across the meridian and a (1 − e²) / w³ along it.
    double flattening = Geodesic.WGS84.Flattening();
    double e2 = flattening * (2 - flattening);
    double sin = StrictMath.sin(Math.toRadians(lat));
    double w = Math.sqrt(1 - e2 * sin * sin);
    double across = Math.toRadians(Geodesic.WGS84.EquatorialRadius() / w);
    return new Position(across * StrictMath.cos(Math.toRadians(lat)), across * (1 - e2) / (w * w));
  }

  /** Tells whether the user's coordinates are longitude and latitude. */
  public boolean isGeographic() {
    return centre != null;
  }

  /** Returns the longitude and latitude of the plane's origin, if it is geographic. */
  public Optional<Position> centre() {
    return Optional.ofNullable(centre);
  }

  /** Returns the model's unit of length, unless it is that of an x and y that name none. */
  public Optional<LengthUnit> unit() {
    return Optional.ofNullable(unit);
  }

  /** Reads a length such as 50m or 0.2 km into the model's unit, which a bare number is in. */
  public double length(String text) {
    Matcher parts = LENGTH.matcher(text.strip());
    if (!parts.matches()
        || !(parts.group(3).isEmpty() || LengthUnit.named(parts.group(3)).isPresent())) {
      throw new BadInputException(
          "%s is not a length. Write it like 50m or 0.2km; the units are %s."
              .formatted(Quotes.quoted(text), LengthUnit.symbols()));
    }
    double number = Double.parseDouble(text.strip().substring(0, parts.start(3)));
    Optional<LengthUnit> given = LengthUnit.named(parts.group(3));
    if (given.isEmpty()) {
      return number;
    } else if (unit == null) {
      throw new BadInputException(
          "%s has a unit, but that of x and y is not known. Give a bare number in their unit, or name it with 'length-unit' under 'data', as in --set data.length-unit=m when you fit."
              .formatted(Quotes.quoted(text)));
    }
    return number * given.get().metres() / unit.metres();
  }

  /** Returns the headers of the user's coordinates: lon and lat, or x and y. */
  public List<String> columns() {
    return isGeographic() ? List.of("lon", "lat") : List.of("x", "y");
  }

  /** Converts the user's coordinates to the model's. */
  public Position toPlane(double lon, double lat) {
    if (centre == null) {
      return new Position(lon, lat);
    }
    GeodesicData ray = Geodesic.WGS84.Inverse(centre.y(), centre.x(), lat, lon, POLAR);
    double azimuth = Math.toRadians(ray.azi1);
    return new Position(ray.s12 * StrictMath.sin(azimuth), ray.s12 * StrictMath.cos(azimuth));
  }

  /** Converts the model's coordinates to the user's, with longitude from −180 to 180. */
  public Position fromPlane(double x, double y) {
    if (centre == null) {
      return new Position(x, y);
    }
    GeodesicData ray = ray(centre, x, y, GeodesicMask.STANDARD);
    return new Position(ray.lon2, ray.lat2);
  }

  /** Returns the distance between two of the user's places, in the model's unit. */
  public double distance(Position a, Position b) {
    return centre == null
        ? Math.hypot(a.x() - b.x(), a.y() - b.y())
        : Geodesic.WGS84.Inverse(a.y(), a.x(), b.y(), b.x(), GeodesicMask.DISTANCE).s12;
  }

  /** Returns the degrees clockwise from the y axis to true north, at a point of the plane. */
  public double northBearing(double x, double y) {
    if (centre == null) {
      return 0;
    }
    // The ray from the centre is drawn straight, at azi1, and there runs azi2 from true north.
    GeodesicData ray = ray(centre, x, y, POLAR);
    return Math.IEEEremainder(ray.azi1 - ray.azi2, 360);
  }

  /**
   * Returns the factor by which lengths at a point of the plane are too long, across the direction
   * to the centre. Lengths along it are true.
   */
  public double stretch(double x, double y) {
    if (centre == null || StrictMath.hypot(x, y) < 1) {
      return 1;
    }
    GeodesicData ray = ray(centre, x, y, POLAR | GeodesicMask.REDUCEDLENGTH);
    return ray.s12 / Math.abs(ray.m12);
  }

  private static GeodesicData ray(Position from, double x, double y, int wanted) {
    double azimuth = Math.toDegrees(StrictMath.atan2(x, y));
    return Geodesic.WGS84.Direct(from.y(), from.x(), azimuth, StrictMath.hypot(x, y), wanted);
  }
}
