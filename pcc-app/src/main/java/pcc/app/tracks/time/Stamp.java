package pcc.app.tracks.time;

import java.time.Duration;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, before the order of the date and the zone are settled.
 *
 * @param clock the time since midnight
 * @param zone an offset, abbreviation or region, as written
 */
public record Stamp(@Nullable WrittenDate date, @Nullable Duration clock, @Nullable String zone) {
  /** Returns the stamp of a moment in UTC, or on the local clock if the zone is null. */
  public static Stamp of(LocalDateTime moment, @Nullable String zone) {
    WrittenDate date =
        new WrittenDate(
            moment.getYear(),
            moment.getMonthValue(),
            moment.getDayOfMonth(),
            WrittenDate.Form.CERTAIN,
            false);
    return new Stamp(date, Duration.ofNanos(moment.toLocalTime().toNanoOfDay()), zone);
  }

  /** Tells whether there is a real date. Excel puts a lone time of day at the end of 1899. */
  public boolean hasDate() {
    return date != null
        && date.first() != WrittenDate.FIRST_YEAR
        && date.third() != WrittenDate.FIRST_YEAR;
  }

  /** Returns the time since midnight, which is zero if none was written. */
  public Duration timeOfDay() {
    return clock == null ? Duration.ZERO : clock;
  }
}
