package pcc.app.tracks.columns;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import pcc.app.tracks.Clock;
import pcc.app.tracks.sheet.Cells;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Unreadable;
import pcc.app.tracks.time.Stamp;
import pcc.app.tracks.time.StampParser;
import pcc.app.tracks.time.WrittenDate;
import pcc.app.words.Quotes;

/** The column or columns that a file keeps its times in. */
sealed interface TimeSource {
  List<Header> headers();

  default Header first() {
    return headers().get(0);
  }

  default Header last() {
    return headers().get(headers().size() - 1);
  }

  default boolean isMissing(Row row) {
    for (Header header : headers()) {
      if (row.lacks(header)) {
        return true;
      }
    }
    return false;
  }

  /** Plain numbers, in a unit of the user's. */
  record Numeric(List<Header> headers) implements TimeSource {}

  /** Dates, in some form. */
  sealed interface Dated extends TimeSource {
    /** Returns a row's stamp, or throws {@link Unreadable}. */
    Stamp stamp(Row row);
  }

  /** A date, with or without a time of day. A second column serves the rows that lack the first. */
  record Written(List<Header> headers) implements Dated {
    @Override
    public boolean isMissing(Row row) {
      return row.lacks(first()) && row.lacks(last());
    }

    @Override
    public Stamp stamp(Row row) {
      Header column = row.lacks(first()) ? last() : first();
      Stamp stamp = StampParser.parse(Cells.plain(row.cell(column)));
      if (stamp == null) {
        throw Unreadable.cell(row, column, "is not a date or time");
      }
      return stamp;
    }
  }

  /** A count since an epoch. */
  record Counted(List<Header> headers, Count count) implements Dated {

    @Override
    public Stamp stamp(Row row) {
      double value = Numbers.parse(Cells.plain(row.cell(first())));
      if (!count.covers(value)) {
        throw Unreadable.cell(row, first(), "is not a date in " + count.words);
      }
      BigDecimal number = BigDecimal.valueOf(value);
      BigDecimal seconds = number.multiply(BigDecimal.valueOf(count.unit));
      if (count == Count.EXCEL_DAYS) {
        // Few decimals of a day cannot tell fractions of a second.
        seconds = seconds.setScale(number.scale() < 9 ? 0 : 3, RoundingMode.HALF_EVEN);
      }
      return Stamp.of(
          LocalDateTime.ofInstant(
              Clock.toInstant(seconds).plusSeconds(count.epoch), ZoneOffset.UTC),
          count == Count.EXCEL_DAYS ? null : "Z");
    }
  }

  /** A date as a year, month and day, or as a year and a day of the year. */
  record Calendar(List<Header> headers) implements Dated {
    @Override
    public Stamp stamp(Row row) {
      int written = whole(row, headers.get(0));
      int year = written < 100 ? WrittenDate.fullYear(written) : written;
      if (headers.size() == 3) {
        return joined(year + "-" + row.cell(headers.get(1)) + "-" + row.cell(headers.get(2)));
      }
      int day = whole(row, headers.get(1));
      if (day < 1 || day > Year.of(year).length()) {
        throw Unreadable.cell(row, headers.get(1), "is not a day of the year");
      }
      return joined(Year.of(year).atDay(day).toString());
    }

    private static int whole(Row row, Header column) {
      double value = Numbers.parse(Cells.plain(row.cell(column)));
      if (!(value >= 0 && value < 10_000 && value == Math.rint(value))) {
        throw Unreadable.cell(row, column, "is not part of a date");
      }
      return (int) value;
    }
  }

  /** A date, and beside it the time of day: in one column, or as hour, minute and second. */
  record Split(Dated date, List<Header> clock) implements Dated {
    @Override
    public List<Header> headers() {
      return Stream.concat(date.headers().stream(), clock.stream()).toList();
    }

    @Override
    public Stamp stamp(Row row) {
      Stamp day = date.stamp(row);
      String text = String.join(":", clock.stream().map(row::cell).toList());
      boolean hourOnly = text.length() <= 2 && Role.HOUR.names(clock.get(0));
      Stamp time = joined(hourOnly ? text + ":00" : text);
      Duration sinceMidnight = time.clock();
      if (sinceMidnight == null) {
        throw Unreadable.cell(row, clock.get(0), "is not a time of day");
      }
      return new Stamp(day.date(), sinceMidnight, time.date() == null ? time.zone() : null);
    }
  }

  /** The ways to count time. Each covers the years from about 1980 to 2100. */
  enum Count {
    UNIX_SECONDS("seconds since 1970", 1, 0),
    UNIX_MILLISECONDS("milliseconds since 1970", 1e-3, 0),
    UNIX_MICROSECONDS("microseconds since 1970", 1e-6, 0),
    UNIX_NANOSECONDS("nanoseconds since 1970", 1e-9, 0),
    EXCEL_DAYS("Excel's days since 1900", 86_400, -25_569L * 86_400);

    final String words;
    private final double unit;
    private final long epoch;

    Count(String words, double unit, long epoch) {
      this.words = words;
      this.unit = unit;
      this.epoch = epoch;
    }

    boolean covers(double value) {
      double seconds = value * unit + epoch;
      return seconds > 3.2e8 && seconds < 4.1e9;
    }
  }

  private static Stamp joined(String text) {
    Stamp stamp = StampParser.parse(Cells.plain(text));
    if (stamp == null) {
      throw new Unreadable(Quotes.quoted(text) + " is not a date or time");
    }
    return stamp;
  }
}
