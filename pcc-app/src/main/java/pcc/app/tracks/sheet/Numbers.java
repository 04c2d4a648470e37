package pcc.app.tracks.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import pcc.app.words.Quotes;

/**
 * Reads a sheet's numbers, with a decimal point or comma and with or without thousands marks. Where
 * one cell cannot tell (1,234), its column decides, and then the rest of the file.
 */
public final class Numbers {
  private static final int LONGEST = 60;
  private static final char UNDECIDED = '?';
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

  private final Sheet sheet;
  private final Map<Header, Character> marks = new HashMap<>();

  /** Reads numbers of one sheet. */
  public Numbers(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Returns a cell's number, or NaN if it has no value. Throws {@link Unreadable} for text. */
  public double read(Row row, Header column) {
    String text = Cells.plain(row.cell(column));
    if (Cells.isMissing(text)) {
      return Double.NaN;
    }
    boolean grouped = needsColumn(text) && text.indexOf(decimalMark(column, row)) < 0;
    double value = parse(grouped ? text.replaceAll("[.,]", "") : text);
    if (Double.isNaN(value)) {
      throw Unreadable.cell(row, column, "is not a number");
    }
    noteMark(text, grouped);
    return value;
  }

  /** Records a decimal comma in a number that was read. */
  public void noteMark(String text, boolean grouped) {
    if (grouped) {
      sheet.note("Numbers have thousands marks.");
    } else if (text.indexOf(',') >= 0 && mark(text) != '.') {
      sheet.note("Numbers have a decimal comma.");
    }
  }

  /** Returns the finite number in plain text, or NaN. A lone point or comma is the decimal mark. */
  public static double parse(String text) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    String digits = isSimple(text) ? text : withPoint(text);
    double value = digits.isEmpty() ? Double.NaN : Double.parseDouble(digits);
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  /** Tests for the commonest spelling without a regular expression. */
  private static boolean isSimple(String text) {
    int digits = 0;
    int points = 0;
    for (int k = text.startsWith("-") ? 1 : 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || points++ > 0) {
        return false;
      }
    }
    return digits > 0;
  }

  /** Respells a number as Java reads it, or returns "". */
  private static String withPoint(String text) {
    String pointed = text.replace(',', '.');
    if (DECIMAL.matcher(pointed).matches()) {
      return pointed;
    }
    return GROUPED.matcher(text).matches()
        ? text.replace(groupMark(text), "").replace(',', '.')
        : "";
  }

  private static String groupMark(String grouped) {
    return GROUPED.matcher(grouped).replaceFirst("$1");
  }

  /** Among commas as separators, a point is a decimal point. */
  private boolean needsColumn(String text) {
    return (sheet.separator() != ',' || text.indexOf(',') >= 0) && EITHER.matcher(text).matches();
  }

  private char decimalMark(Header column, Row row) {
    return marks.computeIfAbsent(
        column,
        unused ->
            evidence(List.of(column))
                .or(() -> evidence(sheet.headers()))
                .orElseGet(() -> customaryMark(column, row)));
  }

  private Optional<Character> evidence(List<Header> columns) {
    return sheet.scan(
        rows ->
            rows.flatMap(row -> columns.stream().map(row::cell))
                .map(cell -> mark(Cells.plain(cell)))
                .filter(mark -> mark != UNDECIDED)
                .findFirst());
  }

  private char customaryMark(Header column, Row row) {
    String example = Quotes.quoted(row.cell(column)) + " under " + column;
    boolean comma = Cells.plain(row.cell(column)).contains(",");
    if (comma && sheet.separator() != ';') {
      throw sheet.refuse(
          row.line(),
          example
              + " may have a decimal comma or a thousands mark. Save the file with decimal points"
              + " and no thousands marks.");
    }
    if (!comma && sheet.separator() == ';') {
      sheet.warn("The point in " + example + " is taken for a decimal point, not thousands.");
    }
    return comma ? ',' : '.';
  }

  /** Returns the decimal mark that a cell proves. */
  private static char mark(String text) {
    if (Double.isNaN(parse(text)) || EITHER.matcher(text).matches()) {
      return UNDECIDED;
    }
    String group = GROUPED.matcher(text).matches() ? groupMark(text) : "";
    if (group.equals(".") || (!group.equals(",") && text.contains(","))) {
      return ',';
    }
    return group.equals(",") || text.contains(".") ? '.' : UNDECIDED;
  }
}
