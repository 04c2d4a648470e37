package pcc.app.tracks.time;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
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

  /** Orders two stamps of one column. Zones aside, that needs no order of day and month. */
  public int roughlyCompareTo(Stamp other) {
    if (date == null || other.date == null || date.equals(other.date)) {
      return timeOfDay().compareTo(other.timeOfDay());
    }
    // From one row to the next it is nearly always the day alone that changes.
    return Arrays.compare(
        new int[] {date.first(), date.second(), date.third()},
        new int[] {other.date.first(), other.date.second(), other.date.third()});
  }

  /** Returns the time since midnight, which is zero if none was written. */
  public Duration timeOfDay() {
    return clock == null ? Duration.ZERO : clock;
  }
}
