package pcc.app.tracks.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.tracks.columns.TimeSource.Count;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;
import pcc.app.tracks.time.DateOrder;
import pcc.app.tracks.time.Stamp;
import pcc.app.tracks.time.StampParser;
import pcc.app.tracks.time.WrittenDate;
import pcc.app.words.Quotes;

/**
 * Chooses a file's time columns. Names only say which columns to look at: a column called "date"
 * may hold whole times, and one called "time" dates, times of day or numbers. A column that runs
 * steadily through each animal's rows is taken over one that does not.
 */
final class TimeColumns {
  private enum Content {
    MOMENTS,
    DAYS,
    TIMES_OF_DAY,
    NUMBERS,
    OTHER
  }

  private record Column(Header header, List<String> sample, Content content, TimeSource source) {}

  private final Columns columns;
  private final Sheet sheet;
  private final List<Column> found = new ArrayList<>();

  private TimeColumns(Columns columns) {
    this.columns = columns;
    sheet = columns.sheet();
    named().forEach(this::study);
    if (!columns.isSet(Role.DATE)) {
      columns.candidates(Role.DAY).forEach(this::studyIfWritten);
    }
  }

  private List<Header> named() {
    return Stream.of(Role.TIME, Role.DATE).flatMap(r -> columns.candidates(r).stream()).toList();
  }

  static TimeSource find(Columns columns) {
    TimeSource source = new TimeColumns(columns).choose();
    for (Header header : source.headers()) {
      Role named = Role.of(header).map(Role.Match::role).orElse(Role.TIME);
      boolean day =
          source instanceof TimeSource.Split split
              && split.date() instanceof TimeSource.Written
              && header.equals(source.headers().get(0));
      columns.use(source.headers().size() == 1 ? Role.TIME : day ? Role.DATE : named, header);
    }
    return source;
  }

  /** Ranks a header by its zone: UTC, then unstated, then local. */
  static int locality(Header header) {
    return header.says("utc", "gmt") ? 0 : header.says("local", "lmt", "lt") ? 2 : 1;
  }

  private void study(Header header) {
    List<String> sample = sheet.sample(header);
    if (sample.isEmpty()) {
      return;
    }
    boolean numbers = most(sample, cell -> !Double.isNaN(Numbers.parse(cell)));
    if (numbers && !most(sample, cell -> isPackedDate(header, cell))) {
      found.add(ofNumbers(header, sample));
      return;
    }
    List<Stamp> stamps = sample.stream().map(StampParser::parse).filter(Objects::nonNull).toList();
    Content content = Content.OTHER;
    if (most(stamps, Stamp::hasDate)) {
      boolean midnights = stamps.stream().allMatch(stamp -> stamp.timeOfDay().isZero());
      content = midnights ? Content.DAYS : Content.MOMENTS;
    } else if (!stamps.isEmpty()) {
      content = Content.TIMES_OF_DAY;
    }
    found.add(new Column(header, sample, content, new TimeSource.Written(header)));
  }

  /** Takes up a column whose name promises no time, if it holds written dates or times of day. */
  private void studyIfWritten(Header header) {
    if (found.stream().noneMatch(column -> column.header().equals(header))) {
      study(header);
      found.removeIf(
          column ->
              column.header().equals(header)
                  && !(column.source() instanceof TimeSource.Written
                      && most(column.sample(), cell -> StampParser.parse(cell) != null)));
    }
  }

  /** 20210311220507 is a date under any name, and 20210311 under a name that says so. */
  private static boolean isPackedDate(Header header, String cell) {
    Stamp stamp =
        cell.length() > 8 || header.key().contains("dat") ? StampParser.parse(cell) : null;
    WrittenDate date = stamp == null ? null : stamp.date();
    return date != null && date.in(DateOrder.YMD) != null;
  }

  /** Numbers are dates only under a name that promises dates: "time" may count anything. */
  private Column ofNumbers(Header header, List<String> sample) {
    String key = header.key();
    for (Count count : Count.values()) {
      boolean promised =
          key.contains("dat")
              || (count != Count.EXCEL_DAYS && key.matches(".*(stamp|epoch|unix|posix|utc|gmt).*"));
      if (promised && most(sample, cell -> count.covers(Numbers.parse(cell)))) {
        boolean days =
            count == Count.EXCEL_DAYS && sample.stream().allMatch(c -> c.matches("\\d+"));
        Content content = days ? Content.DAYS : Content.MOMENTS;
        return new Column(header, sample, content, new TimeSource.Counted(header, count));
      }
    }
    return new Column(header, sample, Content.NUMBERS, new TimeSource.Numeric(header));
  }

  private TimeSource choose() {
    if (columns.isChosen(Role.DATE) && columns.isChosen(Role.TIME) && found.size() == 2) {
      return new TimeSource.Split(dated(found.get(1)), List.of(found.get(0).header()));
    }
    List<TimeSource> options = moments();
    if (options.isEmpty()) {
      options.addAll(days());
      with(Content.NUMBERS).forEach(column -> options.add(column.source()));
      options.removeIf(option -> !honoursSettings(option));
      refuseLostTimesOfDay(options);
      if (with(Content.OTHER).isEmpty() && options.stream().allMatch(this::isErraticNumber)) {
        Optional<TimeSource> unnamed = byValues();
        if (unnamed.isPresent()) {
          return unnamed.get();
        }
      }
    }
    if (options.isEmpty()) {
      throw noTimes();
    } else if (options.size() > 1 && options.stream().anyMatch(this::isSteady)) {
      options.removeIf(option -> TimeOrder.of(option, columns).isErratic());
    }
    TimeSource best = best(options);
    remark(best);
    options.remove(best);
    // A collar that reports both GPS and Argos positions has a GPS time only for the first.
    return columns.candidates(Role.LON).size() > 1
            && best instanceof TimeSource.Written gps
            && Columns.rank(gps.column()) == 0
        ? options.stream()
            .filter(
                option ->
                    option instanceof TimeSource.Written
                        && locality(last(option)) == locality(gps.column()))
            .<TimeSource>map(option -> new TimeSource.Either(gps.column(), last(option)))
            .findFirst()
            .orElse(best)
        : best;
  }

  /** Returns the ways to read a date with its time of day. */
  private List<TimeSource> moments() {
    List<TimeSource> options = new ArrayList<>();
    with(Content.MOMENTS).forEach(column -> options.add(column.source()));
    days()
        .forEach(
            day -> clocks(day).forEach(clock -> options.add(new TimeSource.Split(day, clock))));
    options.removeIf(option -> !honoursSettings(option));
    return options;
  }

  /** Looks for times in the columns of no known name, and asks unless just one way is steady. */
  private Optional<TimeSource> byValues() {
    List<Column> named = List.copyOf(found);
    sheet.headers().stream()
        .filter(header -> !Role.isKnown(header) && columns.isFree(header))
        .forEach(this::studyIfWritten);
    List<TimeSource> options = moments().stream().filter(this::isSteady).toList();
    found.retainAll(named);
    requireAgreement(options);
    if (options.isEmpty()) {
      return Optional.empty();
    }
    List<Header> headers = options.get(0).headers();
    for (Header header : headers) {
      if (header.text().isEmpty()) {
        throw sheet.refuseHeader(
            "%s seems to hold the times, but has no name. Give it one, or set %s under 'data'."
                .formatted(
                    header,
                    columns.setting(
                        headers.indexOf(header) < headers.size() - 1 ? Role.DATE : Role.TIME,
                        header)));
      }
    }
    sheet.warn(
        "No column has a usual name for it, so the time is read from %s. If that is not when the fixes were taken, set columns: {time: NAME}."
            .formatted(
                headers.stream().map(Header::toString).collect(Collectors.joining(" and "))));
    return Optional.of(options.get(0));
  }

  private boolean isSteady(TimeSource option) {
    return TimeOrder.of(option, columns).isSteady();
  }

  private boolean isErraticNumber(TimeSource option) {
    return option instanceof TimeSource.Numeric
        && !columns.isSet(Role.TIME)
        && TimeOrder.of(option, columns).isErratic();
  }

  private static TimeSource.Dated dated(Column column) {
    return column.source() instanceof TimeSource.Dated dated
        ? dated
        : new TimeSource.Written(column.header());
  }

  private boolean honoursSettings(TimeSource option) {
    return Stream.of(Role.TIME, Role.DATE)
        .filter(columns::isChosen)
        .allMatch(role -> option.headers().containsAll(columns.candidates(role)));
  }

  private List<TimeSource.Dated> days() {
    List<TimeSource.Dated> days = new ArrayList<>();
    with(Content.DAYS).forEach(column -> days.add(dated(column)));
    List<Header> parts = leading(Role.YEAR, Role.MONTH, Role.DAY);
    List<Header> ordinal = leading(Role.YEAR, Role.DAY_OF_YEAR);
    if (days.isEmpty()
        && with(Content.MOMENTS).isEmpty()
        && (parts.size() == 3 || ordinal.size() == 2)) {
      days.add(new TimeSource.Calendar(parts.size() == 3 ? parts : ordinal));
    }
    return days;
  }

  /** Returns the times of day that may go with a date: never a local one with one in UTC. */
  private List<List<Header>> clocks(TimeSource.Dated day) {
    int locality = locality(day.headers().get(0));
    List<Header> all = with(Content.TIMES_OF_DAY).stream().map(Column::header).toList();
    List<Header> alike = all.stream().filter(clock -> locality(clock) == locality).toList();
    List<Header> usable =
        alike.isEmpty()
            ? all.stream().filter(clock -> Math.abs(locality(clock) - locality) < 2).toList()
            : alike;
    if (alike.isEmpty() && usable.stream().map(TimeColumns::locality).distinct().count() > 1) {
      List<Header> chosen =
          usable.stream().filter(columns.candidates(Role.TIME)::contains).toList();
      if (chosen.size() != 1) {
        throw columns.ambiguous(Role.TIME, usable);
      }
      usable = chosen;
    }
    List<List<Header>> clocks = new ArrayList<>(usable.stream().map(List::of).toList());
    List<Header> parts = leading(Role.HOUR, Role.MINUTE, Role.SECOND);
    if (!parts.isEmpty()
        && with(Content.MOMENTS).isEmpty()
        && clocks.stream().noneMatch(clock -> isSteady(new TimeSource.Split(day, clock)))) {
      clocks.add(parts);
    }
    return clocks;
  }

  private List<Header> leading(Role... roles) {
    return Arrays.stream(roles)
        .map(role -> columns.candidates(role).stream().findFirst())
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .toList();
  }

  /** Dates alone will not do while another column may hold their times of day. */
  private void refuseLostTimesOfDay(List<TimeSource> options) {
    if (options.stream().noneMatch(TimeSource.Dated.class::isInstance)
        || columns.isSet(Role.TIME)) {
      return;
    }
    for (Header other : sheet.headers()) {
      if (!Role.isKnown(other)
          && most(sheet.sample(other), cell -> cell.matches("\\d\\d?:\\d\\d.*"))) {
        throw sheet.refuseHeader(
            "the dates have no time of day. If it is under %s, set %s under 'data'; if there is none, set {time: none}."
                .formatted(other, columns.setting(Role.TIME, other)));
      }
    }
    for (Column other : found) {
      if (other.content() != Content.DAYS) {
        throw sheet.refuse(
            "the dates have no time of day, and %s under %s is not one that goes with them. Write it like 22:05:07, or choose one column as the whole time with %s under 'data'."
                .formatted(
                    Quotes.quoted(other.sample().get(0)),
                    other.header(),
                    columns.setting(Role.TIME, other.header())));
      }
    }
  }

  private TimeSource best(List<TimeSource> options) {
    Comparator<TimeSource> preference =
        Comparator.<TimeSource>comparingInt(option -> locality(last(option)))
            .thenComparingInt(option -> option.headers().size())
            .thenComparing(option -> option instanceof TimeSource.Counted)
            .thenComparingInt(
                option -> Math.max(Columns.rank(last(option)), isDate(option) ? 1 : 0));
    TimeSource best = options.stream().min(preference).orElseThrow();
    requireAgreement(
        options.stream().filter(option -> preference.compare(option, best) == 0).toList());
    return best;
  }

  /** Asks which is meant, unless all give the same times, however they spell them. */
  private void requireAgreement(List<TimeSource> options) {
    for (TimeSource other : options) {
      TimeSource first = options.get(0);
      if (!other.equals(first)
          && !sheet.scan(
              rows -> rows.allMatch(row -> reading(first, row).equals(reading(other, row))))) {
        Header header = differing(first, other);
        boolean day = first instanceof TimeSource.Split split && !split.clock().contains(header);
        throw columns.ambiguous(
            day ? Role.DATE : Role.TIME, List.of(header, differing(other, first)));
      }
    }
  }

  private static Object reading(TimeSource source, Row row) {
    try {
      return source instanceof TimeSource.Dated dated ? dated.stamp(row) : row.cell(last(source));
    } catch (Unreadable e) {
      return ""; // It is reported when the row is read.
    }
  }

  private boolean isDate(TimeSource option) {
    return columns.candidates(Role.DATE).contains(last(option));
  }

  private static Header differing(TimeSource option, TimeSource best) {
    return option.headers().stream()
        .filter(header -> !best.headers().contains(header))
        .findFirst()
        .orElse(last(option));
  }

  private static Header last(TimeSource source) {
    return source.headers().get(source.headers().size() - 1);
  }

  private void remark(TimeSource source) {
    TimeSource date = source instanceof TimeSource.Split split ? split.date() : source;
    Header header = date.headers().get(0);
    if (isErraticNumber(source)
        || (source instanceof TimeSource.Split
            && !columns.isSet(Role.TIME)
            && TimeOrder.of(source, columns).isErratic()
            && TimeOrder.of(date, columns).down() == 0)) {
      String doubt =
          "%s does not rise through each animal's rows, as the times of fixes do. Give the time's column with columns: {time: NAME} under 'data'; if this is it, set %s."
              .formatted(last(source), columns.setting(Role.TIME, last(source)));
      if (!last(source).stem().matches("t|times?|frame|hour|minute|second|")) {
        throw sheet.refuse(doubt);
      }
      sheet.warn(doubt);
    }
    if (date instanceof TimeSource.Counted counted) {
      sheet.warn(
          "The numbers under %s are read as %s. To keep them as plain numbers, call the column 'time'."
              .formatted(header, counted.count().words));
    } else if (date instanceof TimeSource.Numeric) {
      sheet.note("Times are plain numbers, and durations are in their unit.");
      List<String> sample = sheet.sample(header);
      Stream.of(Count.values())
          .filter(count -> sample.stream().allMatch(cell -> count.covers(Numbers.parse(cell))))
          .forEach(
              count ->
                  sheet.warn(
                      "The times under %s are kept as plain numbers. If they are dates, in %s, call the column 'datetime'."
                          .formatted(header, count.words)));
    }
  }

  private BadInputException noTimes() {
    List<Column> clocks = with(Content.TIMES_OF_DAY);
    Optional<Column> cut =
        found.stream()
            .filter(column -> most(column.sample(), c -> c.matches("\\d\\d?:\\d\\d[.,]\\d+|#+")))
            .findFirst();
    if (cut.isPresent()) {
      return sheet.refuse(
          example(cut.get())
              + " has lost its date and hour: a spreadsheet has cut the times down, as it does to"
              + " minutes and seconds. Export the file again from its source, and do not save it"
              + " from a spreadsheet.");
    } else if (!with(Content.OTHER).isEmpty()) {
      return sheet.refuse(
          example(with(Content.OTHER).get(0))
              + " is not a time. Write times like 2021-03-11 22:05:07, or as plain numbers.");
    } else if (!clocks.isEmpty()) {
      return sheet.refuse(
          example(clocks.get(0))
              + " is a time of day with no date. Name the date's column with columns: {date: NAME}"
              + " under 'data', or export the file again with dates.");
    }
    List<Header> empty = named();
    return found.isEmpty() && !empty.isEmpty()
        ? sheet.refuse("the column " + empty.get(0) + " has no values.")
        : columns.missing("time", "time: NAME");
  }

  private static String example(Column column) {
    return Quotes.quoted(column.sample().get(0)) + " under " + column.header();
  }

  private List<Column> with(Content content) {
    return found.stream().filter(column -> column.content() == content).toList();
  }

  private static <T> boolean most(List<T> values, Predicate<T> test) {
    return 2 * values.stream().filter(test).count() > values.size();
  }
}
