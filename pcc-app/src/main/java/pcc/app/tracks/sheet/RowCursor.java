package pcc.app.tracks.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.files.TextFile;
import pcc.app.tracks.sheet.Row.Shape;

/** One pass over the rows below a header. */
final class RowCursor {
  private final TextFile file;
  private final Dialect dialect;
  private final Predicate<Header> known;
  private final boolean rowNames;
  private final BufferedReader text;
  private final Iterator<CsvRecord> records;
  private final List<String> keys;
  private int line;
  private boolean ragged;
  private boolean anyData;

  /** Where each of the first header's columns stands under the latest, if they have moved. */
  private int @Nullable [] moved;

  RowCursor(TextFile file, Dialect dialect, Predicate<Header> known, boolean rowNames) {
    this.file = file;
    this.dialect = dialect;
    this.known = known;
    this.rowNames = rowNames;
    keys = dialect.headers().stream().map(Header::key).toList();
    try {
      text = new BufferedReader(file.reader());
      for (int k = 0; k < dialect.titleLines(); k++) {
        text.readLine();
      }
    } catch (IOException e) {
      throw TextFile.cannotRead(file.path(), e);
    }
    records = dialect.records(text);
  }

  /** Returns the next row, or null after the last. */
  @Nullable Row next() {
    try {
      if (line == 0 && records.hasNext()) {
        records.next();
        line = dialect.titleLines() + 1;
      }
      if (!records.hasNext()) {
        return null;
      }
      CsvRecord next = records.next();
      line = dialect.titleLines() + (int) next.getStartingLineNumber();
      return row(dialect.cells(next));
    } catch (CsvParseException e) {
      throw new BadInputException(
          "%s, after line %d: a row is too long, or a quotation mark is out of place. Mend the row, or export the file again."
              .formatted(file.path(), line),
          e);
    } catch (UncheckedIOException e) {
      throw TextFile.cannotRead(file.path(), Objects.requireNonNull(e.getCause()));
    }
  }

  private Row row(List<String> written) {
    int filled = written.size();
    while (filled > 0 && Cells.trimmed(written.get(filled - 1)).isEmpty()) {
      filled--;
    }
    if (filled == 0) {
      return new Row(line, List.of(), Shape.EMPTY);
    }
    if (isHeader(written)) {
      return new Row(line, List.of(), Shape.REPEATED_HEADER);
    }
    written.forEach(this::refuseSwallowedRows);
    int skipped = rowNames ? 1 : 0;
    List<String> cells = written.subList(skipped, written.size());
    boolean isShort = cells.size() < keys.size();
    Shape shape = Shape.DATA;
    if (filled - skipped > keys.size()) {
      shape = Shape.TOO_LONG;
    } else if (isShort && anyData && !ragged && !records.hasNext() && endsInNumber(cells)) {
      shape = Shape.CUT_SHORT;
    }
    ragged |= isShort;
    anyData = true;
    return new Row(line, inFirstOrder(cells), shape);
  }

  private static boolean endsInNumber(List<String> cells) {
    return !cells.isEmpty() && Dialect.startsAsNumber(cells.get(cells.size() - 1));
  }

  private boolean isHeader(List<String> cells) {
    for (String cell : cells) {
      if (Dialect.startsAsNumber(cell)) {
        return false;
      }
    }
    List<Header> headers = Header.all(cells);
    List<String> again = headers.stream().map(Header::key).toList();
    if (again.equals(keys)) {
      moved = null;
      return true;
    }
    if (headers.stream().filter(known).count() < Math.max(2, Math.min(3, dialect.score(known)))) {
      return false;
    }
    if (again.size() > keys.size()
        || !dialect.headers().stream().filter(known).allMatch(old -> again.contains(old.key()))
        || !headers.stream().filter(known).allMatch(added -> keys.contains(added.key()))) {
      throw refuse("a table with other columns starts here. Put each table in a file of its own.");
    }
    moved = keys.stream().mapToInt(again::indexOf).toArray();
    ragged = true;
    return true;
  }

  private List<String> inFirstOrder(List<String> cells) {
    return moved == null
        ? cells
        : Arrays.stream(moved)
            .mapToObj(k -> k >= 0 && k < cells.size() ? cells.get(k) : "")
            .toList();
  }

  /** A quote that is never closed would take the rows after it for part of one cell. */
  private void refuseSwallowedRows(String cell) {
    if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
      return;
    }
    int least = Math.max(1, keys.size() - 1);
    if (cell.lines()
        .anyMatch(part -> part.chars().filter(c -> c == dialect.separator()).count() >= least)) {
      throw refuse("a quotation mark is opened and not closed. Close it or take it out.");
    }
  }

  private BadInputException refuse(String problem) {
    return new BadInputException(file.path() + ", line " + line + ": " + problem);
  }

  void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw TextFile.cannotRead(file.path(), e);
    }
  }
}
