package pcc.app.tracks.columns;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import pcc.app.tracks.columns.TimeSource.Count;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.time.DateOrder;
import pcc.app.tracks.time.Stamp;
import pcc.app.tracks.time.StampParser;
import pcc.app.tracks.time.WrittenDate;
import pcc.app.words.Quotes;

/** A column that may hold times, with what its first values show it to hold. */
record TimeColumn(Header header, List<String> sample, Content content, TimeSource source) {
  enum Content {
    MOMENTS,
    DAYS,
    TIMES_OF_DAY,
    NUMBERS,
    OTHER
  }

  /** Studies a column, unless it is empty. */
  static Optional<TimeColumn> of(Header header, Sheet sheet) {
    List<String> sample = sheet.sample(header);
    if (sample.isEmpty()) {
      return Optional.empty();
    }
    boolean numbers = most(sample, cell -> !Double.isNaN(Numbers.parse(cell)));
    if (numbers && !most(sample, cell -> isPackedDate(header, cell))) {
      return Optional.of(ofNumbers(header, sample));
    }
    List<Stamp> stamps = sample.stream().map(StampParser::parse).filter(Objects::nonNull).toList();
    Content content = Content.OTHER;
    if (most(stamps, Stamp::hasDate)) {
      boolean midnights = stamps.stream().allMatch(stamp -> stamp.timeOfDay().isZero());
      content = midnights ? Content.DAYS : Content.MOMENTS;
    } else if (!stamps.isEmpty()) {
      content = Content.TIMES_OF_DAY;
    }
    return Optional.of(
        new TimeColumn(header, sample, content, new TimeSource.Written(List.of(header))));
  }

  /** 20210311220507 is a date under any name, and 20210311 under a name that says so. */
  private static boolean isPackedDate(Header header, String cell) {
    Stamp stamp =
        cell.length() > 8 || header.key().contains("dat") ? StampParser.parse(cell) : null;
    WrittenDate date = stamp == null ? null : stamp.date();
    return date != null && date.in(DateOrder.YMD) != null;
  }

  /** Numbers are dates only under a name that promises dates: "time" may count anything. */
  private static TimeColumn ofNumbers(Header header, List<String> sample) {
    String key = header.key();
    for (Count count : Count.values()) {
      boolean promised =
          key.contains("dat")
              || (count != Count.EXCEL_DAYS && key.matches(".*(stamp|epoch|unix|posix|utc|gmt).*"));
      if (promised && most(sample, cell -> count.covers(Numbers.parse(cell)))) {
        boolean days =
            count == Count.EXCEL_DAYS && sample.stream().allMatch(c -> c.matches("\\d+"));
        Content content = days ? Content.DAYS : Content.MOMENTS;
        return new TimeColumn(
            header, sample, content, new TimeSource.Counted(List.of(header), count));
      }
    }
    return new TimeColumn(header, sample, Content.NUMBERS, new TimeSource.Numeric(List.of(header)));
  }

  /** Tells whether it holds dates or times of day in words and figures, and not as counts. */
  boolean isWritten() {
    return source instanceof TimeSource.Written
        && most(sample, cell -> StampParser.parse(cell) != null);
  }

  TimeSource.Dated dated() {
    return source instanceof TimeSource.Dated dated
        ? dated
        : new TimeSource.Written(List.of(header));
  }

  /** Quotes its first value, for a message. */
  String example() {
    return Quotes.quoted(sample.get(0)) + " under " + header;
  }

  static <T> boolean most(List<T> values, Predicate<T> test) {
    return 2 * values.stream().filter(test).count() > values.size();
  }
}
