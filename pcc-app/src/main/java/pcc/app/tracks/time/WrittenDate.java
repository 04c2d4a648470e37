package pcc.app.tracks.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** A date's three numbers, as they were written. */
public record WrittenDate(int first, int second, int third, Form form, boolean shortYear) {
  /** The earliest year that is taken for a real one. */
  static final int FIRST_YEAR = 1899;

  private static final int LAST_YEAR = 2199;
  private static final int FIRST_SHORT_YEAR = 69;

  /** Which orders the spelling allows. */
  public enum Form {
    /** Year, month and day, beyond doubt. */
    CERTAIN,
    /** 3/11/21 or 03/11/2021. */
    YEAR_LAST,
    /** 11-Mar-21. */
    MONTH_NAMED,
    /** 11/03/21 or 11.03.21, where a leading year would be unusual. */
    SHORT,
    /** 11-03-21. */
    SHORT_DASHED
  }

  /** Returns the year that two digits stand for. */
  public static int fullYear(int digits) {
    return digits + (digits < FIRST_SHORT_YEAR ? 2000 : 1900);
  }

  /** Tells whether the date means the same in every order. */
  public boolean isCertain() {
    return form == Form.CERTAIN;
  }

  /** Returns the day that is meant in an order, or null if there is none. */
  public @Nullable LocalDate in(DateOrder order) {
    if (isCertain()) {
      return date(first, second, third);
    }
    return switch (order) {
      case DMY -> date(third, second, first);
      case MDY -> form == Form.MONTH_NAMED ? null : date(third, first, second);
      case YMD -> form == Form.YEAR_LAST ? null : date(first, second, third);
    };
  }

  private @Nullable LocalDate date(int written, int month, int day) {
    int year = shortYear ? fullYear(written) : written;
    boolean exists =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? LocalDate.of(year, month, day) : null;
  }
}
