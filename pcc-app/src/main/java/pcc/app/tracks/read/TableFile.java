package pcc.app.tracks.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.Table;
import pcc.app.tracks.Clock;
import pcc.app.tracks.SizeLimits;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.Words;
import pcc.app.tracks.columns.AnimalColumn;
import pcc.app.tracks.columns.Columns;
import pcc.app.tracks.columns.Role;
import pcc.app.tracks.columns.TimeReader;
import pcc.app.tracks.sheet.Cells;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;
import pcc.app.words.Nearest;
import pcc.mcmc.model.Points;

/**
 * Reads the other tables that a model file names, as track files are read. No row of these is ever
 * left out: one that cannot be read is an error. Doubtful assumptions go to the caller as warnings.
 */
public final class TableFile {
  private static final String TIME = "time";
  private static final String ID = "id";

  private final Sheet sheet;
  private final Tracks tracks;
  private final Consumer<String> warnings;
  private final Map<String, List<String>> texts = new HashMap<>();
  private final List<TimeReader> timeReaders = new ArrayList<>();

  private TableFile(Path file, List<String> names, Tracks tracks, Consumer<String> warnings) {
    Predicate<Header> wanted = Header.among(names);
    sheet = Sheet.open(file, wanted.or(Role::isKnown), wanted);
    this.tracks = tracks;
    this.warnings = warnings;
  }

  /** Reads the columns that a plugin asks for, on the tracks' clock. */
  public static Table read(
      Path file, List<Table.Column> columns, Tracks tracks, Consumer<String> warnings) {
    TableFile table =
        new TableFile(file, columns.stream().map(Table.Column::name).toList(), tracks, warnings);
    Map<String, ToDoubleFunction<Row>> readers = new HashMap<>();
    for (Table.Column column : columns) {
      readers.put(
          column.name(),
          switch (column.content()) {
            case NUMBER -> table.numbers(table.header(column.name()));
            case TIME -> table.times(column.name());
            case TEXT -> table.texts(column.name());
            case ANIMAL -> table.animals(table.header(column.name()), false);
          });
    }
    return table.collect(readers);
  }

  /** Reads an {@code id,time} file. With no id column, every animal is wanted at each time. */
  public static Points points(Path file, Tracks tracks, Consumer<String> warnings) {
    TableFile table = new TableFile(file, List.of(ID, TIME), tracks, warnings);
    if (table.sheet.firstRows().isEmpty()) {
      throw table.sheet.refuse(
          "there are no rows below the header. List the times under 'id,time'.");
    }
    Columns columns = new Columns(table.sheet, Map.of());
    // Here an animal may well have a single row.
    Optional<Header> id =
        AnimalColumn.find(columns).or(() -> columns.find(Role.ID).filter(columns::hasValues));
    Map<String, ToDoubleFunction<Row>> readers = new HashMap<>(Map.of(TIME, table.times(TIME)));
    id.ifPresent(header -> readers.put(ID, table.animals(header, true)));
    Table read = table.collect(readers);
    int rows = read.rows();
    long size = (long) rows * (id.isPresent() ? 1 : tracks.fixes().animals().size());
    if (size > SizeLimits.rows()) {
      throw SizeLimits.tooManyRows(file, "points", "Ask for fewer times.");
    }
    return new Points(
        IntStream.range(0, (int) size)
            .map(k -> id.isPresent() ? read.animal(ID, k) : k / rows)
            .toArray(),
        IntStream.range(0, (int) size).mapToDouble(k -> read.number(TIME, k % rows)).toArray());
  }

  private Table collect(Map<String, ToDoubleFunction<Row>> readers) {
    List<Integer> lines = new ArrayList<>();
    Map<String, DoubleStream.Builder> values = new HashMap<>();
    readers.keySet().forEach(name -> values.put(name, DoubleStream.builder()));
    sheet.forEachRow(
        row -> {
          if (row.cells().isEmpty()) {
            return;
          } else if (lines.size() == SizeLimits.rows()) {
            throw SizeLimits.tooManyRows(sheet.file().path(), "rows", "Give fewer times.");
          }
          try {
            row.requireWhole();
            readers.forEach(
                (name, reader) ->
                    Objects.requireNonNull(values.get(name)).add(reader.applyAsDouble(row)));
          } catch (Unreadable e) {
            throw sheet.refuse(row.line(), e.problem() + (e.problem().endsWith(".") ? "" : "."));
          }
          lines.add(row.line());
        });
    timeReaders.forEach(TimeReader::finish);
    sheet.warnings().forEach(warnings);
    Map<String, double[]> columns = new HashMap<>();
    values.forEach((name, column) -> columns.put(name, column.build().toArray()));
    columns.keySet().removeAll(texts.keySet());
    return new Table(
        sheet.file().path().toString(),
        lines.stream().mapToInt(Integer::intValue).toArray(),
        columns,
        texts);
  }

  private Header header(String name) {
    Optional<Header> column = sheet.column(name);
    if (column.isEmpty()) {
      String hint =
          Nearest.to(name, sheet.headers().stream().map(Header::text).toList())
              .map(near -> " Rename '" + near + "' if it is meant.")
              .orElse("");
      throw sheet.refuseHeader(
          "there is no column '%s' among %s.%s".formatted(name, sheet.listHeaders(), hint));
    }
    return column.get();
  }

  private ToDoubleFunction<Row> numbers(Header column) {
    Numbers numbers = new Numbers(sheet);
    return row -> {
      double value = numbers.read(row, column);
      if (Double.isNaN(value)) {
        throw new Unreadable("there is no value under " + column);
      }
      return value;
    };
  }

  /** Gathers a column's texts, which have no number. */
  private ToDoubleFunction<Row> texts(String name) {
    Header column = header(name);
    List<String> read = new ArrayList<>();
    texts.put(name, read);
    return row -> {
      if (row.lacks(column) && !Cells.isNone(row.cell(column))) {
        throw new Unreadable("there is no value under " + column);
      }
      read.add(row.cell(column));
      return Double.NaN;
    };
  }

  /** A column called "time" may go by any name of a track file's. */
  private ToDoubleFunction<Row> times(String name) {
    if (sheet.firstRows().isEmpty()) {
      return numbers(header(name));
    }
    boolean byRole =
        name.equals(TIME)
            && sheet.headers().stream().anyMatch(h -> Role.TIME.names(h) || Role.DATE.names(h));
    Columns columns =
        new Columns(sheet, byRole ? Map.of() : Map.of(Role.TIME, header(name).text())).inAnyOrder();
    Clock clock = tracks.clock();
    TimeReader reader = new TimeReader(columns, clock.conventions());
    timeReaders.add(reader);
    if (reader.isDated() != clock.isDated()) {
      throw sheet.refuse(
          clock.isDated()
              ? "its times are plain numbers, but the tracks have dates. Write them like 2021-03-11"
                  + " 22:05."
              : "its times are dates, but the tracks' are plain numbers. Give numbers in that"
                  + " unit.");
    }
    return row -> {
      TimeReader.Moment moment = reader.read(row);
      if (moment.repeat() != null) {
        throw new Unreadable("the time happens twice, as daylight saving ends; give its offset");
      }
      return clock.toModel(moment.time());
    };
  }

  /** A name that differs from an animal's only in case is a slip, even where others are allowed. */
  private ToDoubleFunction<Row> animals(Header column, boolean mustBeFitted) {
    List<String> animals = tracks.fixes().animals();
    return row -> {
      String name = AnimalColumn.name(row, column);
      int index = animals.indexOf(name);
      if (name.isEmpty()) {
        throw new Unreadable("there is no animal under " + column);
      } else if (index < 0 && (mustBeFitted || animals.stream().anyMatch(name::equalsIgnoreCase))) {
        throw new Unreadable(Words.noSuchAnimal(name, animals));
      }
      return index;
    };
  }
}
