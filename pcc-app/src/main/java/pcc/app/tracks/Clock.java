package pcc.app.tracks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.files.CsvOutput;
import pcc.app.tracks.sheet.Cells;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.time.DateEvidence;
import pcc.app.tracks.time.DateOrder;
import pcc.app.tracks.time.Durations;
import pcc.app.tracks.time.Stamp;
import pcc.app.tracks.time.StampParser;
import pcc.app.tracks.time.WrittenDate;
import pcc.app.tracks.time.Zones;
import pcc.app.words.Quotes;

/**
 * Converts between the user's times and the model's. With dates, the model counts hours from an
 * epoch; with a numeric time column it uses the file's numbers.
 *
 * <p>While files are read, a time is also held exactly, as seconds since 1970 or as that number.
 */
public final class Clock {
  private static final int SECONDS_PER_HOUR = 3600;

  /** The user's {@code time-zone} and {@code date-order}, where set. */
  public record Conventions(@Nullable ZoneId zone, @Nullable DateOrder order) {
    static final Conventions NONE = new Conventions(null, null);

    public static Conventions named(@Nullable String zone, @Nullable String order) {
      return new Conventions(
          zone == null ? null : Zones.named(zone), order == null ? null : DateOrder.named(order));
    }

    /** Returns the zone of a local time that may name its own. */
    public Optional<ZoneId> zoneOf(@Nullable String written, LocalDateTime time) {
      if (written == null) {
        return Optional.of(zone == null ? ZoneOffset.UTC : zone);
      }
      Optional<ZoneId> regional =
          zone != null && written.endsWith("T")
              ? Zones.inRegion(written, time, zone).map(ZoneId.class::cast)
              : Optional.empty();
      return regional.or(() -> Zones.written(written));
    }
  }

  private final @Nullable Instant epoch;
  private final BigDecimal origin;
  private final Conventions conventions;

  public Clock(@Nullable Instant epoch, Conventions conventions) {
    this.epoch = epoch;
    this.conventions = conventions;
    origin = epoch == null ? BigDecimal.ZERO : exact(epoch);
  }

  /** Returns the clock of a numeric time column. */
  public static Clock numeric() {
    return new Clock(null, Conventions.NONE);
  }

  /** Returns a clock that counts hours from an epoch. */
  public static Clock dated(Instant epoch) {
    return new Clock(epoch, Conventions.NONE);
  }

  /** Tells whether the user's times are dates. */
  public boolean isDated() {
    return epoch != null;
  }

  /** Reads a moment as model time. A lone date, month or year means its start. */
  public double time(String text) {
    return toModel(exactTime(text));
  }

  /** Reads a duration, in the model's unit. With dates, a bare number is in hours. */
  public double duration(String text) {
    double bare = bareNumber(text);
    return Double.isNaN(bare) ? exactDuration(text).doubleValue() / SECONDS_PER_HOUR : bare;
  }

  /** Spells a model time for output: a number, or ISO 8601 in UTC to the microsecond. */
  public String format(double time) {
    return isDated() ? instant(time).toString() : CsvOutput.format(time);
  }

  /** Spells a duration for people, to three digits, such as "15 min". */
  public String formatDuration(double duration) {
    return isDated()
        ? Durations.format(duration * SECONDS_PER_HOUR)
        : CsvOutput.format(duration, 3);
  }

  /** Returns the moment of a model time on a dated clock, to the microsecond. */
  public Instant instant(double time) {
    if (!isDated()) {
      throw new IllegalStateException("a numeric clock has no dates");
    }
    if (!(Math.abs(time) < 1e9)) {
      throw new BadInputException("a time " + time + " hours from the first fix has no date.");
    }
    return toInstant(fromModel(time));
  }

  Optional<Instant> epoch() {
    return Optional.ofNullable(epoch);
  }

  public Conventions conventions() {
    return conventions;
  }

  public double toModel(BigDecimal exact) {
    return isDated()
        ? exact.subtract(origin).doubleValue() / SECONDS_PER_HOUR
        : exact.doubleValue();
  }

  BigDecimal fromModel(double time) {
    return isDated()
        ? origin.add(new BigDecimal(time * SECONDS_PER_HOUR)).setScale(6, RoundingMode.HALF_EVEN)
        : BigDecimal.valueOf(time);
  }

  public String formatExact(BigDecimal exact) {
    return isDated() ? toInstant(exact).toString() : CsvOutput.format(exact.doubleValue());
  }

  public static BigDecimal exact(Instant moment) {
    BigDecimal seconds = BigDecimal.valueOf(moment.getEpochSecond());
    return moment.getNano() == 0 ? seconds : seconds.add(BigDecimal.valueOf(moment.getNano(), 9));
  }

  public static Instant toInstant(BigDecimal seconds) {
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    return Instant.ofEpochSecond(
        whole.longValue(), seconds.subtract(whole).movePointRight(9).longValue());
  }

  public BigDecimal exactDuration(String text) {
    double bare = bareNumber(text);
    if (!Double.isNaN(bare)) {
      return BigDecimal.valueOf(bare)
          .multiply(BigDecimal.valueOf(isDated() ? SECONDS_PER_HOUR : 1));
    }
    Optional<BigDecimal> seconds = Durations.seconds(Cells.plain(text));
    if (!isDated()) {
      throw refuse(
          text,
          (seconds.isPresent() ? "has a unit" : "is not a number")
              + ", but the time column holds plain numbers, whose unit is not known. Give a bare"
              + " number in that column's unit");
    }
    return seconds.orElseThrow(
        () -> refuse(text, "is not a duration. Write it like 90s, 15min, 36h or 2d"));
  }

  public BigDecimal exactTime(String text) {
    if (!isDated()) {
      double number = bareNumber(text);
      if (Double.isNaN(number)) {
        throw refuse(text, "is not a number, but the time column holds plain numbers. Give one");
      }
      return BigDecimal.valueOf(number);
    }
    String whole =
        Cells.plain(text)
            .replaceFirst("^\\d{4}$", "$0-01")
            .replaceFirst("^\\d{4}-\\d\\d$", "$0-01");
    Stamp stamp = StampParser.parse(whole);
    WrittenDate written = stamp == null ? null : stamp.date();
    LocalDate day = written == null ? null : written.in(orderOf(written, text));
    if (stamp == null || day == null) {
      throw refuse(
          text,
          "is not a date, as the tracks' times are. Write it like 2021-03-11 or 2021-03-11 22:05");
    }
    LocalDateTime local = day.atStartOfDay().plus(stamp.timeOfDay());
    ZoneId zone =
        conventions
            .zoneOf(stamp.zone(), local)
            .orElseThrow(() -> refuse(text, "names an unclear zone. Give an offset, like -06:00"));
    return exact(local.atZone(zone).toInstant());
  }

  private DateOrder orderOf(WrittenDate date, String text) {
    DateOrder order = conventions.order();
    if (order != null) {
      return order;
    }
    DateEvidence evidence = new DateEvidence();
    evidence.add(date, () -> text);
    List<DateOrder> orders = evidence.plausible();
    if (orders.size() > 1) {
      throw refuse(text, "reads in more than one way. Write it like 2021-03-11, or set date-order");
    }
    return orders.isEmpty() ? DateOrder.YMD : orders.get(0);
  }

  /** One value cannot show whether its comma marks decimals or thousands, so it may have none. */
  private static double bareNumber(String text) {
    return text.contains(",") ? Double.NaN : Numbers.parse(Cells.plain(text));
  }

  private static BadInputException refuse(String text, String problem) {
    return new BadInputException(Quotes.quoted(text) + " " + problem + ".");
  }
}
