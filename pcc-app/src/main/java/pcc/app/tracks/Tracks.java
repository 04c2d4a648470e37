package pcc.app.tracks;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.api.data.Covariate;
import pcc.api.data.TrackData;
import pcc.api.error.Accuracy;
import pcc.app.geo.Plane;
import pcc.app.tracks.sheet.Cells;
import pcc.mcmc.model.Fixes;

/** A group's fixes, with the clock and plane that lead back to the user's times and places. */
public final class Tracks {
  /**
   * A file that fixes came from.
   *
   * @param sha256 that of the file as stored, in hexadecimal
   */
  public record Source(Path file, String sha256) {}

  /**
   * What reading the files showed.
   *
   * @param rows the fixes as the files have them, in the model's order; none for made-up tracks
   * @param account what became of each file
   * @param doubts the warnings that concern no one file
   * @param argos whether a file has the columns of Argos errors
   */
  public record Origin(
      List<Source> sources,
      List<Fix> rows,
      List<String> account,
      List<String> doubts,
      List<String> warnings,
      boolean argos) {
    static final Origin NONE =
        new Origin(List.of(), List.of(), List.of(), List.of(), List.of(), false);
  }

  private final Fixes fixes;
  private final Clock clock;
  private final Plane plane;
  private final Origin origin;
  private final TrackData data;
  private volatile @Nullable WildFixes wild;
  private final OtherColumns columns;
  private final Map<String, Covariate> covariates = new ConcurrentHashMap<>();

  Tracks(Fixes fixes, Clock clock, Plane plane, OtherColumns columns, Origin origin) {
    this.columns = columns;
    this.fixes = fixes;
    this.clock = clock;
    this.plane = plane;
    this.origin = origin;
    this.data =
        fixes.data(
            clock.isDated() ? OptionalDouble.of(clock.duration("24h")) : OptionalDouble.empty());
  }

  /** Returns tracks that come from no file. */
  public static Tracks of(Fixes fixes, Clock clock, Plane plane) {
    return new Tracks(fixes, clock, plane, OtherColumns.of(List.of()), Origin.NONE);
  }

  /** Returns these tracks with the files that they were read from. */
  public Tracks from(Origin files, OtherColumns others) {
    Tracks tracks = new Tracks(fixes, clock, plane, others, files);
    tracks.wild = wild;
    return tracks;
  }

  /** Returns the fixes on the model's clock and plane, with the animals sorted by name. */
  public Fixes fixes() {
    return fixes;
  }

  /** Returns the fixes as plugins see them. */
  public TrackData data() {
    return data;
  }

  /**
   * Returns the fixes that lie far from all the rest, which defaults and findings must not trust.
   */
  public WildFixes wild() {
    WildFixes found = wild;
    if (found == null) {
      found = new WildFixes(fixes, clock.isDated() ? 20 : 0);
      wild = found;
    }
    return found;
  }

  /** Returns the first of some columns that the track files have, or refuses if they have none. */
  public Covariate covariate(List<String> headers) {
    OtherColumns.Column column = columns.get(headers);
    return covariates.computeIfAbsent(
        column.name(),
        name -> new Covariate(name, data, column.numbers(), column.texts(), column.place()));
  }

  OtherColumns columns() {
    return columns;
  }

  /** Returns the way between the user's times and the model's. */
  public Clock clock() {
    return clock;
  }

  /** Returns the way between the user's coordinates and the model's. */
  public Plane plane() {
    return plane;
  }

  /** Returns the files that were read. */
  public List<Source> sources() {
    return List.copyOf(origin.sources());
  }

  /** Returns what the user should know before trusting a fit. The description has it all too. */
  public List<String> warnings() {
    return List.copyOf(origin.warnings());
  }

  /**
   * Tells whether {@code reported} is the right default: every fix has an error, and they say more
   * than that all are GPS fixes.
   */
  public boolean hasErrors() {
    return fixes.accuracy().stream().noneMatch(Accuracy.Unknown.class::isInstance)
        && !fixes.accuracy().stream()
            .allMatch(a -> a instanceof Accuracy.LocationClass c && c.code() == Fix.GPS);
  }

  /** Tells whether every fix has an error, and some of those are Argos's ellipses or classes. */
  public boolean hasArgosErrors() {
    return hasErrors()
        && fixes.accuracy().stream()
            .anyMatch(
                a ->
                    a instanceof Accuracy.Ellipse
                        || (a instanceof Accuracy.Circle && origin.argos())
                        || (a instanceof Accuracy.LocationClass c && c.code() != Fix.GPS));
  }

  /** Tells whether some animal has several fixes, and none ever moves. No fit can then converge. */
  public boolean isMotionless() {
    List<Track> each = Track.split(fixes);
    return fixes.size() > each.size() && each.stream().allMatch(Track::isStill);
  }

  /** Returns the index of an animal, or refuses the name and suggests the nearest. */
  public int animal(String name) {
    int index = fixes.animals().indexOf(Cells.trimmed(name));
    if (index < 0) {
      throw new BadInputException(Words.noSuchAnimal(name, fixes.animals()));
    }
    return index;
  }

  /** Returns the data part of {@code pcc check}, as lines that each end in a newline. */
  public String describe() {
    List<String> lines = new ArrayList<>(origin.account());
    lines.addAll(Overview.of(fixes, clock, plane));
    origin.doubts().forEach(doubt -> lines.add("  " + doubt));
    return String.join("\n", lines) + "\n";
  }

  /**
   * Writes the fixes as a track file, sorted by animal and time. The caller flushes {@code out}.
   */
  public void writeFixes(Writer out) {
    List<Fix> rows =
        origin.rows().isEmpty() ? Projection.unproject(fixes, clock, plane) : origin.rows();
    FixTable.write(rows, clock, plane, out);
  }

  /** Returns the fixes whose indices pass a test, with the same animals, clock and plane. */
  public Tracks keep(IntPredicate test) {
    int[] kept = IntStream.range(0, fixes.size()).filter(test).toArray();
    if (kept.length == 0) {
      throw new BadInputException("no fixes are left. Hide fewer.");
    }
    List<Fix> rows =
        IntStream.range(0, origin.rows().size()).filter(test).mapToObj(origin.rows()::get).toList();
    Origin fewer =
        new Origin(origin.sources(), rows, List.of(), List.of(), origin.warnings(), origin.argos());
    return new Tracks(fixes.keep(test), clock, plane, columns.keep(kept), fewer);
  }

  /**
   * Tells whether other tracks have exactly these fixes and covariates, on the same clock and
   * plane.
   */
  public boolean hasSameFixes(Tracks other) {
    Fixes theirs = other.fixes;
    return fixes.animals().equals(theirs.animals())
        && fixes.accuracy().equals(theirs.accuracy())
        && Arrays.deepEquals(
            new Object[] {fixes.animal(), fixes.time(), fixes.x(), fixes.y()},
            new Object[] {theirs.animal(), theirs.time(), theirs.x(), theirs.y()})
        && columns.agreeWith(other.columns)
        && clock.epoch().equals(other.clock.epoch())
        && plane.centre().equals(other.plane.centre());
  }
}
