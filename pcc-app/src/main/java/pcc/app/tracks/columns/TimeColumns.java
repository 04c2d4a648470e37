package pcc.app.tracks.columns;

import static pcc.app.tracks.columns.TimeColumn.most;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.tracks.columns.TimeColumn.Content;
import pcc.app.tracks.columns.TimeSource.Count;
import pcc.app.tracks.columns.TimeSource.Counted;
import pcc.app.tracks.columns.TimeSource.Dated;
import pcc.app.tracks.columns.TimeSource.Numeric;
import pcc.app.tracks.columns.TimeSource.Split;
import pcc.app.tracks.columns.TimeSource.Written;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;

/**
 * Chooses a file's time columns. Names only say which columns to look at: a column called "date"
 * may hold whole times, and one called "time" dates, times of day or numbers. A column that runs
 * steadily through each animal's rows is taken over one that does not.
 */
final class TimeColumns {
  private final Columns columns;
  private final Sheet sheet;
  private final List<TimeColumn> found = new ArrayList<>();

  private TimeColumns(Columns columns) {
    this.columns = columns;
    sheet = columns.sheet();
    named().forEach(header -> TimeColumn.of(header, sheet).ifPresent(found::add));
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
          source instanceof Split split
              && split.date() instanceof Written
              && header.equals(source.first());
      columns.use(source.headers().size() == 1 ? Role.TIME : day ? Role.DATE : named, header);
    }
    return source;
  }

  /** Ranks a header by its zone: UTC, then unstated, then local. */
  static int locality(Header header) {
    return header.says("utc", "gmt") ? 0 : header.says("local", "lmt", "lt") ? 2 : 1;
  }

  /** Takes up a column whose name promises no time, if it holds written dates or times of day. */
  private void studyIfWritten(Header header) {
    if (found.stream().noneMatch(column -> column.header().equals(header))) {
      TimeColumn.of(header, sheet).filter(TimeColumn::isWritten).ifPresent(found::add);
    }
  }

  private TimeSource choose() {
    if (columns.isChosen(Role.DATE) && columns.isChosen(Role.TIME) && found.size() == 2) {
      return new Split(found.get(1).dated(), List.of(found.get(0).header()));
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
      // Whole moments are no durations, and rows may come in the order in which they were received.
      options.removeIf(option -> !(option instanceof Written) && isErratic(option));
    }
    TimeSource best = best(options);
    remark(best);
    options.remove(best);
    // A collar that reports both GPS and Argos positions has a GPS time only for the first.
    if (columns.candidates(Role.LON).size() > 1
        && best instanceof Written
        && Columns.rank(best.first()) == 0) {
      for (TimeSource other : options) {
        if (other instanceof Written && locality(other.first()) == locality(best.first())) {
          return new Written(List.of(best.first(), other.first()));
        }
      }
    }
    return best;
  }

  /** Returns the ways to read a date with its time of day. */
  private List<TimeSource> moments() {
    List<TimeSource> options = new ArrayList<>();
    with(Content.MOMENTS).forEach(column -> options.add(column.source()));
    days().forEach(day -> clocks(day).forEach(clock -> options.add(new Split(day, clock))));
    options.removeIf(option -> !honoursSettings(option));
    return options;
  }

  /** Looks for times in the columns of no known name, and asks unless just one way is steady. */
  private Optional<TimeSource> byValues() {
    List<TimeColumn> named = List.copyOf(found);
    sheet.headers().stream()
        .filter(header -> !Role.isKnown(header) && columns.isFree(header))
        .forEach(this::studyIfWritten);
    List<TimeSource> options = moments().stream().filter(this::isSteady).toList();
    found.retainAll(named);
    requireAgreement(options);
    if (options.isEmpty()) {
      return Optional.empty();
    }
    TimeSource source = options.get(0);
    for (Header header : source.headers()) {
      if (header.text().isEmpty()) {
        String setting =
            columns.setting(header.equals(source.last()) ? Role.TIME : Role.DATE, header);
        throw sheet.refuseHeader(
            "%s seems to hold the times, but has no name. Give it one, or set %s under 'data'."
                .formatted(header, setting));
      }
    }
    sheet.warn(
        "No column has a usual name for it, so the time is read from %s. If that is not when the fixes were taken, set columns: {time: NAME}."
            .formatted(
                source.headers().stream()
                    .map(Header::toString)
                    .collect(Collectors.joining(" and "))));
    return Optional.of(source);
  }

  private boolean isSteady(TimeSource option) {
    return TimeOrder.of(option, columns).isSteady();
  }

  private boolean isErratic(TimeSource option) {
    return TimeOrder.of(option, columns).isErratic();
  }

  private boolean isErraticNumber(TimeSource option) {
    return option instanceof Numeric && !columns.isSet(Role.TIME) && isErratic(option);
  }

  private boolean honoursSettings(TimeSource option) {
    return Stream.of(Role.TIME, Role.DATE)
        .filter(columns::isChosen)
        .allMatch(role -> option.headers().containsAll(columns.candidates(role)));
  }

  private List<Dated> days() {
    List<Dated> days = new ArrayList<>();
    with(Content.DAYS).forEach(column -> days.add(column.dated()));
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
  private List<List<Header>> clocks(Dated day) {
    int locality = locality(day.first());
    List<Header> all = with(Content.TIMES_OF_DAY).stream().map(TimeColumn::header).toList();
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
        && clocks.stream().noneMatch(clock -> isSteady(new Split(day, clock)))) {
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
    if (options.stream().noneMatch(Dated.class::isInstance) || columns.isSet(Role.TIME)) {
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
    for (TimeColumn other : found) {
      if (other.content() != Content.DAYS) {
        throw sheet.refuse(
            "the dates have no time of day, and %s is not one that goes with them. Write it like 22:05:07, or choose one column as the whole time with %s under 'data'."
                .formatted(other.example(), columns.setting(Role.TIME, other.header())));
      }
    }
  }

  private TimeSource best(List<TimeSource> options) {
    Comparator<TimeSource> preference =
        Comparator.<TimeSource>comparingInt(option -> locality(option.last()))
            .thenComparingInt(option -> option.headers().size())
            .thenComparing(option -> option instanceof Counted)
            .thenComparingInt(
                option -> Math.max(Columns.rank(option.last()), isDate(option) ? 1 : 0));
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
        boolean day = first instanceof Split split && !split.clock().contains(header);
        throw columns.ambiguous(
            day ? Role.DATE : Role.TIME, List.of(header, differing(other, first)));
      }
    }
  }

  private static Object reading(TimeSource source, Row row) {
    return source instanceof Dated dated
        ? Unreadable.<Object>orElse(() -> dated.stamp(row), "")
        : row.cell(source.last());
  }

  private boolean isDate(TimeSource option) {
    return columns.candidates(Role.DATE).contains(option.last());
  }

  private static Header differing(TimeSource option, TimeSource best) {
    return option.headers().stream()
        .filter(header -> !best.headers().contains(header))
        .findFirst()
        .orElse(option.last());
  }

  private void remark(TimeSource source) {
    TimeSource date = source instanceof Split split ? split.date() : source;
    Header header = date.first();
    if (isErraticNumber(source)
        || (source instanceof Split
            && !columns.isSet(Role.TIME)
            && isErratic(source)
            && TimeOrder.of(date, columns).down() == 0)) {
      String doubt =
          "%s does not rise through each animal's rows, as the times of fixes do. Give the time's column with columns: {time: NAME} under 'data'; if this is it, set %s."
              .formatted(source.last(), columns.setting(Role.TIME, source.last()));
      if (source instanceof Numeric && !header.stem().matches("t|times?|frame")) {
        throw sheet.refuse(doubt);
      }
      sheet.warn(doubt);
    }
    if (date instanceof Counted counted) {
      sheet.warn(
          "The numbers under %s are read as %s. To keep them as plain numbers, call the column 'time'."
              .formatted(header, counted.count().words));
    } else if (date instanceof Numeric) {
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
    List<TimeColumn> clocks = with(Content.TIMES_OF_DAY);
    Optional<TimeColumn> cut =
        found.stream()
            .filter(column -> most(column.sample(), c -> c.matches("\\d\\d?:\\d\\d[.,]\\d+|#+")))
            .findFirst();
    if (cut.isPresent()) {
      return sheet.refuse(
          cut.get().example()
              + " has lost its date and hour: a spreadsheet has cut the times down, as it does to"
              + " minutes and seconds. Export the file again from its source, and do not save it"
              + " from a spreadsheet.");
    } else if (!with(Content.OTHER).isEmpty()) {
      return sheet.refuse(
          with(Content.OTHER).get(0).example()
              + " is not a time. Write times like 2021-03-11 22:05:07, or as plain numbers.");
    } else if (!clocks.isEmpty()) {
      return sheet.refuse(
          clocks.get(0).example()
              + " is a time of day with no date. Name the date's column with columns: {date: NAME}"
              + " under 'data', or export the file again with dates.");
    }
    List<Header> empty = named();
    return found.isEmpty() && !empty.isEmpty()
        ? sheet.refuse("the column " + empty.get(0) + " has no values.")
        : columns.missing("time", "time: NAME");
  }

  private List<TimeColumn> with(Content content) {
    return found.stream().filter(column -> column.content() == content).toList();
  }
}
