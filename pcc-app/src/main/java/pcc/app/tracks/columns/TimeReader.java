package pcc.app.tracks.columns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcc.app.tracks.Clock;
import pcc.app.tracks.SizeLimits;
import pcc.app.tracks.sheet.Cells;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;
import pcc.app.tracks.time.DateOrder;
import pcc.app.tracks.time.Stamp;
import pcc.app.tracks.time.WrittenDate;
import pcc.app.tracks.time.Zones;
import pcc.app.words.Quotes;

/** Reads the time of each row of one file, and records what it had to assume. */
public final class TimeReader {
  /**
   * A row's time, as {@link Clock} holds it exactly.
   *
   * @param repeat the change of clocks that makes the time happen twice; this is then the earlier
   */
  public record Moment(BigDecimal time, @Nullable ZoneOffsetTransition repeat) {}

  private static final Pattern ZONE_IN_HEADER =
      Pattern.compile("(?i:utc|gmt) ?[+-]\\d{1,2}(:?\\d\\d)?|[A-Z][a-z]+/[A-Z][A-Za-z_/]+");

  private final Columns columns;
  private final Sheet sheet;
  private final TimeSource source;
  private final List<Header> headers;
  private final Clock.Conventions conventions;
  private final FileDateOrder order;
  private final Optional<Header> zoneColumn;
  private final Map<String, Optional<ZoneId>> zones = new HashMap<>();
  private @Nullable ZoneId usualZone;
  private boolean anyOwnZone;
  private boolean zoneAssumed;

  public TimeReader(Columns columns, Clock.Conventions conventions) {
    this.columns = columns;
    this.conventions = conventions;
    sheet = columns.sheet();
    source = TimeColumns.find(columns);
    headers = source.headers();
    order = new FileDateOrder(sheet, source, conventions.order());
    // Beside a local time that is not read, a column of zones belongs to that one.
    boolean ownsZones =
        isDated()
            && headers.stream().allMatch(header -> TimeColumns.locality(header) > 0)
            && sheet.headers().stream()
                .noneMatch(other -> TimeColumns.locality(other) == 2 && !headers.contains(other));
    zoneColumn = ownsZones ? columns.take(Role.ZONE) : Optional.empty();
  }

  public boolean isDated() {
    return source instanceof TimeSource.Dated;
  }

  public FileDateOrder order() {
    return order;
  }

  public boolean isMissing(Row row) {
    return source.isMissing(row);
  }

  /** Returns a row's time, or throws {@link Unreadable}. */
  public Moment read(Row row) {
    if (isMissing(row)) {
      throw new Unreadable("the time is missing");
    }
    if (!(source instanceof TimeSource.Dated dated)) {
      double number = columns.numbers().read(row, headers.get(0));
      if (Math.abs(number) > PlaceColumns.LARGEST) {
        throw Unreadable.cell(row, headers.get(0), "is too large for a time");
      }
      return new Moment(BigDecimal.valueOf(number), null);
    }
    Stamp stamp = dated.stamp(row);
    LocalDateTime local = day(stamp, row).atStartOfDay().plus(stamp.timeOfDay());
    ZoneId zone = zone(stamp, local, row);
    ZoneOffsetTransition change =
        zone instanceof ZoneOffset ? null : zone.getRules().getTransition(local);
    if (change != null && change.isGap()) {
      throw new Unreadable(
          "%s never happened in %s, where the clocks went forward; if the tag ignores daylight saving, set time-zone to an offset such as %s"
              .formatted(local, zone, change.getOffsetBefore()));
    }
    return new Moment(Clock.exact(local.atZone(zone).toInstant()), change);
  }

  private LocalDate day(Stamp stamp, Row row) {
    WrittenDate written = stamp.date();
    if (written == null || !stamp.hasDate()) {
      throw Unreadable.cell(row, headers.get(0), "has no date");
    }
    LocalDate day = written.in(written.isCertain() ? DateOrder.YMD : order.get());
    if (day == null) {
      throw Unreadable.cell(row, headers.get(0), "is not a day of the calendar");
    }
    if (written.shortYear()) {
      sheet.note("Two-digit years are taken to lie in 1969 to 2068.");
    }
    if (stamp.clock() == null) {
      sheet.note("A date with no time of day is taken as midnight.");
    }
    return day;
  }

  private ZoneId zone(Stamp stamp, LocalDateTime local, Row row) {
    String written = stamp.zone();
    if (written == null && zoneColumn.isPresent() && !row.lacks(zoneColumn.get())) {
      written = Cells.plain(row.cell(zoneColumn.get()));
    }
    if (written == null) {
      if (usualZone == null) {
        usualZone = usualZone();
      }
      return usualZone;
    }
    anyOwnZone = true;
    String name = written;
    boolean seasonal = conventions.zone() != null && name.endsWith("T");
    Optional<ZoneId> zone =
        seasonal || zones.size() > SizeLimits.ANIMALS
            ? conventions.zoneOf(name, local)
            : zones.computeIfAbsent(name, Zones::written);
    return zone.orElseThrow(() -> new Unreadable(unclear(name)));
  }

  private static String unclear(String zone) {
    return "the time zone "
        + Quotes.quoted(zone)
        + " is unknown or has several meanings; set time-zone under 'data' to the region that uses"
        + " it, such as America/Chicago";
  }

  /** Settles the zone of times that name none: by the header, else the user, else UTC. */
  private ZoneId usualZone() {
    ZoneId set = conventions.zone();
    String named = headers.stream().flatMap(TimeReader::zonesIn).findFirst().orElse(null);
    // People write EST or CET all year round, so the user's region overrules such a name.
    if (named != null && (set == null || !named.matches("(?!GMT)[A-Z]+T"))) {
      ZoneId zone =
          Zones.written(named).orElseThrow(() -> sheet.refuseHeader(unclear(named) + "."));
      String note = "Times are in " + spelled(zone) + ", as the header says";
      if (set != null && !set.equals(zone)) {
        sheet.warn(note + ", and not in the time-zone that is set.");
      } else {
        sheet.note(note + ".");
      }
      return zone;
    }
    if (set != null) {
      sheet.note("Times without an offset are in " + spelled(set) + ", as time-zone says.");
      if (!set.equals(ZoneOffset.UTC) && isFromMovebank()) {
        sheet.warn("Movebank's timestamps are in UTC. If this is its export, take out time-zone.");
      }
      return set;
    }
    zoneAssumed = true;
    return ZoneOffset.UTC;
  }

  private boolean isFromMovebank() {
    return headers.get(0).key().equals("timestamp")
        && sheet.headers().stream().anyMatch(header -> header.key().equals("locationlong"));
  }

  private static Stream<String> zonesIn(Header header) {
    Stream<String> whole =
        ZONE_IN_HEADER.matcher(Cells.plain(header.text())).results().map(MatchResult::group);
    Stream<String> words = header.qualifiers().stream().map(word -> word.toUpperCase(Locale.ROOT));
    return Stream.concat(
        whole.filter(name -> Zones.written(name).isPresent()), words.filter(Zones::isAbbreviation));
  }

  private static String spelled(ZoneId zone) {
    return zone instanceof ZoneOffset offset
        ? ZoneId.ofOffset("UTC", offset).getId()
        : zone.getId();
  }

  /** Records what is known only once every row has been read. */
  public void finish() {
    if (!zoneAssumed) {
      return;
    }
    String assumed = "Times without an offset are taken as UTC; set time-zone if they are not.";
    if (anyOwnZone) {
      sheet.warn("Only some times have an offset. " + assumed);
    } else if (headers.stream().anyMatch(header -> TimeColumns.locality(header) == 2)) {
      sheet.warn("The header says that times are local, but not where. " + assumed);
    } else {
      sheet.note(assumed);
    }
  }
}
