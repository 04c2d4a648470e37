package pcc.app.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Writes CSV cell by cell, the same in every locale. Text that a spreadsheet would run as a formula
 * gets a leading apostrophe, which {@link #unguarded} takes off again.
 */
public final class CsvOutput {
  private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@\t\r]");
  private static final Pattern NEGATIVE = Pattern.compile("-\\d++(\\.\\d++)?([eE][+-]?\\d++)?");

  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS = DoubleStream.iterate(1, ten -> 10 * ten).limit(23).toArray();

  /** The most digits that are rounded through a whole number, without BigDecimal. */
  private static final int QUICK_DIGITS = 12;

  private final CsvWriter csv;
  private final List<String> cells = new ArrayList<>();

  /** Starts a table with its header. The caller flushes and closes {@code out}. */
  public CsvOutput(Writer out, List<String> header) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    csv.writeRecord(header.stream().map(CsvOutput::guarded).toList());
  }

  /** Writes a table to a file, whole or not at all. */
  public static void write(Path file, List<String> header, Consumer<CsvOutput> rows) {
    WholeFile.write(file, out -> rows.accept(new CsvOutput(out, header)));
  }

  /** Adds a name, a formatted time or any other text. */
  public CsvOutput text(String text) {
    cells.add(guarded(text));
    return this;
  }

  /** Adds a number that reads back exactly. NaN is written NA, as R has it. */
  public CsvOutput number(double value) {
    cells.add(format(value));
    return this;
  }

  /** Adds a number, rounded to some significant digits. */
  public CsvOutput number(double value, int digits) {
    cells.add(format(value, digits));
    return this;
  }

  /** Adds a number with at most so many decimals. */
  public CsvOutput decimals(double value, int decimals) {
    cells.add(formatDecimals(value, decimals));
    return this;
  }

  /** Ends the row. */
  public void endRow() {
    csv.writeRecord(cells);
    cells.clear();
  }

  /** Spells a number so that it reads back exactly, with an exponent only if it is extreme. */
  public static String format(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    } else if (Double.isFinite(value)) {
      return format(BigDecimal.valueOf(value));
    }
    return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
  }

  /** Spells a number, rounded to some significant digits. */
  public static String format(double value, int digits) {
    double size = Math.abs(value);
    if (size >= 1e-8 && size < TENS[Math.min(digits, QUICK_DIGITS)] && digits <= QUICK_DIGITS) {
      int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
      double units = size * TENS[decimals];
      // Near a half, the rounding of that product could change the last digit.
      if (Math.abs(units - Math.rint(units)) < 0.499) {
        return formatDecimals(value, decimals);
      }
    }
    return Double.isFinite(value) && value != 0
        ? format(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : format(value);
  }

  /** Spells a number with at most so many decimals. It is quick enough for millions of rows. */
  public static String formatDecimals(double value, int decimals) {
    int places = Math.max(0, decimals);
    double units = places < TENS.length ? Math.abs(value) * TENS[places] : Double.NaN;
    if (!(units < 1e15)) {
      return format(value);
    }
    long digits = Math.round(units);
    boolean negative = value < 0 && digits > 0;
    for (; places > 0 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    char[] text = new char[TENS.length + 2];
    int at = text.length;
    for (int place = 0; place <= places || digits > 0; place++, digits /= 10) {
      if (place == places && place > 0) {
        text[--at] = '.';
      }
      text[--at] = (char) ('0' + digits % 10);
    }
    if (negative) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at);
  }

  private static String format(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    int magnitude = shortest.precision() - shortest.scale();
    return magnitude < -8 || magnitude > 20 ? shortest.toString() : shortest.toPlainString();
  }

  /** Returns the text that a cell was written from. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  private static String guarded(String text) {
    if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
      return text;
    }
    boolean runs = FORMULA.matcher(text).lookingAt() && !NEGATIVE.matcher(text).matches();
    return runs ? "'" + text : text;
  }
}
