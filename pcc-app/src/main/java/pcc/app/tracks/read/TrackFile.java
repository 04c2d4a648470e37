package pcc.app.tracks.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.geo.LengthUnit;
import pcc.app.geo.Position;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Fix;
import pcc.app.tracks.columns.AnimalColumn;
import pcc.app.tracks.columns.Columns;
import pcc.app.tracks.columns.ErrorColumns;
import pcc.app.tracks.columns.Flags;
import pcc.app.tracks.columns.PlaceColumns;
import pcc.app.tracks.columns.Role;
import pcc.app.tracks.columns.TimeReader;
import pcc.app.tracks.read.LeftOut.Reason;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;
import pcc.app.words.Plural;
import pcc.app.words.Quotes;

/** Turns the rows of one track file into fixes, and accounts for every row that gives none. */
final class TrackFile {
  private static final int FEW_UNREADABLE = 3;
  private static final int ROWS_PER_UNREADABLE = 20;
  private static final int HOPELESS = 10_000;

  /** A fix at 0, 0 is real only if another is this near: in degrees, or on the plane. */
  private static final double NEAR_ZERO_DEGREES = 1;

  private static final double NEAR_ZERO = 100_000;

  final Sheet sheet;
  final TimeReader times;
  final PlaceColumns places;
  final ErrorColumns errors;
  final LeftOut leftOut = new LeftOut();
  private final String ownName;
  private final Optional<Header> animals;
  private final boolean oneAnimalAssumed;
  private final Flags flags;
  private final RepeatedHours repeatedHours = new RepeatedHours();
  private int rows;
  private @Nullable Boolean zeroIsReal;

  /** Opens a file and finds its columns. {@code ownName} is its animal if no column names one. */
  TrackFile(
      Path file,
      String ownName,
      Map<Role, String> settings,
      Clock.Conventions conventions,
      Optional<LengthUnit> unit) {
    this.ownName = ownName;
    Columns columns = Columns.open(file, settings);
    sheet = columns.sheet();
    if (sheet.firstRows().isEmpty()) {
      throw sheet.refuse("there are no rows below the header " + sheet.listHeaders() + ".");
    }
    animals = AnimalColumn.find(columns);
    oneAnimalAssumed = animals.isEmpty() && !settings.containsKey(Role.ID);
    times = new TimeReader(columns, conventions);
    places = new PlaceColumns(columns, unit);
    errors = new ErrorColumns(columns, places);
    flags = new Flags(columns);
    sheet.note(columns.describe());
    if (animals.isEmpty()) {
      AnimalColumn.noteNone(columns, ownName);
    }
  }

  Path path() {
    return sheet.file().path();
  }

  void readInto(Selection selection) {
    sheet.forEachRow(
        row -> {
          rows++;
          try {
            read(row, selection).ifPresent(reason -> leftOut.add(reason, row.line()));
          } catch (Unreadable e) {
            leftOut.addUnreadable(row.line(), e.problem());
            if (leftOut.count(Reason.UNREADABLE) > Math.max(HOPELESS, rows / 2)) {
              throw tooManyUnreadable();
            }
          }
        });
    repeatedHours.release(
        sheet, leftOut, fix -> selection.offer(fix).ifPresent(why -> leftOut.add(why, fix.line())));
    times.finish();
    if (repeatedHours.isUnsorted()) {
      sheet.note("The rows were not in order of time, and have been sorted.");
    }
    if (oneAnimalAssumed && repeatedHours.runsBothWays()) {
      sheet.warn(
          "The times go back and forth, as when several animals share a file. If they do, give it an id column; if not, set columns: {id: none}.");
    }
    refuseGreatLosses();
  }

  private Optional<Reason> read(Row row, Selection selection) {
    if (row.cells().isEmpty()) {
      return Optional.of(row.shape() == Row.Shape.EMPTY ? Reason.EMPTY : Reason.REPEATED_HEADER);
    }
    row.requireWhole();
    String name = animals.isPresent() ? AnimalColumn.name(row, animals.get()) : ownName;
    if (name.isEmpty()) {
      return Optional.of(Reason.NO_ANIMAL);
    }
    if (row.cells().size() == 1) {
      throw new Unreadable(Quotes.quoted(row.cells().get(0)) + " is not a row of the table");
    }
    String animal = selection.see(name);
    if (!selection.wants(animal)) {
      return Optional.of(Reason.OTHER_ANIMAL);
    } else if (flags.isHidden(row)) {
      return Optional.of(Reason.HIDDEN);
    } else if (flags.isOutlier(row)) {
      return Optional.of(Reason.OUTLIER);
    } else if (flags.hasFailed(row) && !places.isFromArgos(row)) {
      return Optional.of(Reason.FAILED);
    }
    Position place = places.read(row).orElse(null);
    if (place == null) {
      return Optional.of(Reason.NO_POSITION);
    } else if (isZero(place) && !zeroIsReal()) {
      return Optional.of(Reason.ZERO_POSITION);
    } else if (times.isMissing(row)) {
      return Optional.of(Reason.NO_TIME);
    }
    TimeReader.Moment moment = times.read(row);
    Fix fix = new Fix(animal, moment.time(), place, errors.read(row, place), path(), row.line());
    if (moment.repeat() != null) {
      repeatedHours.hold(fix, moment.repeat());
      return Optional.empty();
    }
    Optional<Reason> refusal = selection.offer(fix);
    if (refusal.isEmpty()) {
      repeatedHours.follow(fix);
    }
    return refusal;
  }

  private static boolean isZero(Position place) {
    return place.x() == 0 && place.y() == 0;
  }

  private boolean zeroIsReal() {
    if (zeroIsReal == null) {
      double nearest = sheet.scan(all -> all.mapToDouble(this::distanceFromZero).min().orElse(0));
      zeroIsReal =
          places.isGeographic()
              ? nearest < NEAR_ZERO_DEGREES
              : nearest < NEAR_ZERO || Double.isInfinite(nearest) || !times.isDated();
    }
    return zeroIsReal;
  }

  private double distanceFromZero(Row row) {
    return Unreadable.orElse(() -> places.read(row), Optional.<Position>empty())
        .filter(place -> place.x() != 0 && place.y() != 0)
        .map(place -> Math.hypot(place.x(), place.y()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private int rowsTried() {
    return rows
        - leftOut.count(Reason.EMPTY)
        - leftOut.count(Reason.REPEATED_HEADER)
        - leftOut.count(Reason.OTHER_ANIMAL);
  }

  private void refuseGreatLosses() {
    int unreadable = leftOut.count(Reason.UNREADABLE);
    if (unreadable > Math.max(FEW_UNREADABLE, rowsTried() / ROWS_PER_UNREADABLE)
        || 2 * unreadable > rowsTried()) {
      throw tooManyUnreadable();
    }
    // Movebank leaves the animal out while a tag is not deployed, which may be most of the time.
    Header column = animals.filter(header -> Columns.rank(header) > 0).orElse(null);
    if (column != null
        && 2 * leftOut.count(Reason.NO_ANIMAL) > rows - leftOut.count(Reason.EMPTY)) {
      throw sheet.refuse(
          "most rows have nothing under %s. Fill in the animal on every row, or choose another column with columns: {id: NAME}."
              .formatted(column));
    }
  }

  private BadInputException tooManyUnreadable() {
    return new BadInputException(
        "%s, %s. That and others like it make %s of %d unreadable, too many to leave out."
            .formatted(
                path(),
                leftOut.firstProblem(),
                Plural.count(leftOut.count(Reason.UNREADABLE), "row"),
                rowsTried()));
  }

  /** Returns this file's part of the description, once nothing more will be left out. */
  List<String> describe() {
    leftOut.report(sheet, rowsTried());
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s, %s used"
            .formatted(
                path(), Plural.count(rows, "row"), Plural.count(rows - leftOut.total(), "fix")));
    sheet.notes().forEach(note -> note.lines().forEach(line -> lines.add("  " + line)));
    return lines;
  }
}
