package pcc.app.tracks.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a file is cut into cells, and where its table starts.
 *
 * @param padded whether spaces stand between separators and quotes
 * @param titleLines the lines above the header
 */
record Dialect(char separator, boolean padded, int titleLines, List<Header> headers) {
  static final int MAX_TITLE_LINES = 200;
  static final int MAX_ROW_LENGTH = 1 << 20;

  private static final int ENOUGH_NAMES = 3;
  private static final Pattern TIME_NAME = Pattern.compile("date|time|day|hour|utc|gmt");

  /** What R writes without quotes though it holds the separator: a time, and one of sf's points. */
  private static final Pattern UNQUOTED =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:[\\d:.]+|c\\([^,]*,[^,]*\\)");

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)[\"\t,;]*");

  /**
   * Finds the line and separator that give the most known names. A space separates only where
   * nothing else does, since titles are full of spaces.
   */
  static Optional<Dialect> find(String head, Predicate<Header> known) {
    List<String> lines = head.lines().limit(MAX_TITLE_LINES + 5L).toList();
    Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
    String separators = declared.matches() ? declared.group(1) + ",;\t|" : ",;\t|";
    Optional<Dialect> best = best(lines, separators, known);
    long score = best.map(dialect -> dialect.score(known)).orElse(0L);
    return score >= 2
        ? best
        : best(lines, " ", known).filter(spaced -> spaced.score(known) >= 2).or(() -> best);
  }

  private static Optional<Dialect> best(
      List<String> lines, String separators, Predicate<Header> known) {
    Dialect best = null;
    for (int line = 0; line < Math.min(lines.size(), MAX_TITLE_LINES + 1); line++) {
      if (best != null && best.score(known) >= ENOUGH_NAMES && hasNumber(lines.get(line), best)) {
        break;
      }
      for (int k = 0; k < separators.length(); k++) {
        Dialect tried = at(lines, line, separators.charAt(k));
        if (!tried.headers.isEmpty() && (best == null || tried.beats(best, known))) {
          best = tried;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean hasNumber(String line, Dialect dialect) {
    return dialect.firstRow(line).stream().anyMatch(Dialect::startsAsNumber);
  }

  /** Tells a cell of data from a name, quickly. */
  static boolean startsAsNumber(String cell) {
    for (int k = 0; k < cell.length(); k++) {
      char c = cell.charAt(k);
      if (" +-−.".indexOf(c) < 0) {
        return Character.isDigit(c);
      }
    }
    return false;
  }

  private static Dialect at(List<String> lines, int line, char separator) {
    if (separator == '"') {
      return new Dialect(',', false, line, List.of());
    }
    // A quoted name may be wrapped over a few lines.
    String text = String.join("\n", lines.subList(line, Math.min(lines.size(), line + 20)));
    boolean padded = separator > ' ' && text.contains(separator + " \"");
    List<String> cells = new Dialect(separator, padded, line, List.of()).firstRow(text);
    boolean blank = cells.stream().allMatch(String::isBlank);
    return new Dialect(separator, padded, line, blank ? List.of() : Header.all(cells));
  }

  private boolean beats(Dialect other, Predicate<Header> known) {
    long lead = score(known) - other.score(known);
    boolean wider =
        named() > other.named() && (other.named() == 1 || titleLines == other.titleLines);
    return lead > 0 || (lead == 0 && wider);
  }

  private long named() {
    return headers.stream().filter(header -> !header.text().isEmpty()).count();
  }

  long score(Predicate<Header> known) {
    return headers.stream().filter(known).count();
  }

  private List<String> firstRow(String text) {
    try {
      Iterator<CsvRecord> records = records(new StringReader(text));
      return records.hasNext() ? cells(records.next()) : List.of();
    } catch (CsvParseException e) {
      return List.of();
    }
  }

  Iterator<CsvRecord> records(Reader text) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(padded)
        .allowExtraCharsAfterClosingQuote(!padded)
        .maxBufferSize(MAX_ROW_LENGTH)
        .ofCsvRecord(text)
        .iterator();
  }

  /** Returns a record's cells. Columns that are lined up with spaces have no empty ones. */
  List<String> cells(CsvRecord row) {
    if (separator != ' ' && row.getFieldCount() <= headers.size()) {
      return row.getFields();
    }
    List<String> cells = new ArrayList<>(row.getFields());
    cells.removeIf(cell -> separator == ' ' && cell.isEmpty());
    // Beside a column of dates and one of times, a spare cell is a row name.
    Stream<Header> times =
        headers.stream().filter(header -> TIME_NAME.matcher(header.key()).find());
    int most = headers.size() + (separator == ' ' && times.count() > 1 ? 1 : 0);
    for (int k = cells.size() - 1; k > 0 && !headers.isEmpty() && cells.size() > most; k--) {
      String joined = cells.get(k - 1) + separator + cells.get(k);
      if (UNQUOTED.matcher(joined).matches()) {
        cells.remove(k);
        cells.set(k - 1, joined);
      }
    }
    return cells;
  }

  String separatorName() {
    return switch (separator) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case ' ' -> "spaces";
      default -> "'" + separator + "'";
    };
  }
}
