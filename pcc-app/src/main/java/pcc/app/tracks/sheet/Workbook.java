package pcc.app.tracks.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.files.CsvOutput;
import pcc.app.files.TextFile;
import pcc.app.words.Quotes;

/**
 * Spells each sheet of an .xlsx file as CSV, with row n on line n. Cells give their full values,
 * however few digits they show, and dates come out in ISO 8601.
 */
final class Workbook {
  /** What a number format prints as it stands: quoted text, escapes, colours and locales. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final double MILLIS_PER_DAY = 86_400_000;
  private static final double LAST_DAY = 2_958_465;

  private final LocalDateTime dayZero;
  private final Map<Integer, Boolean> dateFormats = new HashMap<>();

  private Workbook(boolean from1904) {
    dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
  }

  /** Returns the sheets, which may hold {@code limit} characters in all. */
  static Map<String, TextFile.Bytes> sheets(Path path, long limit) throws IOException {
    Map<String, TextFile.Bytes> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
      Workbook speller = new Workbook(book.isDate1904());
      long room = limit;
      for (Sheet sheet : book.getSheets().toList()) {
        String text = speller.text(sheet, room);
        room -= text.length();
        if (room < 0) {
          throw TextFile.tooLarge(path, limit);
        }
        byte[] bytes = text.getBytes(UTF_8);
        sheets.put(
            "sheet " + Quotes.quoted(sheet.getName()), () -> new ByteArrayInputStream(bytes));
      }
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports a damaged workbook with exceptions of many kinds.
      throw new BadInputException(
          "cannot read "
              + path
              + ": the workbook is damaged, or in the Strict Open XML form. Save it again, as an ordinary .xlsx or as CSV.",
          e);
    }
    return sheets;
  }

  /** Stops early once the text is longer than {@code room}. */
  private String text(Sheet sheet, long room) throws IOException {
    StringBuilder text = new StringBuilder();
    int line = 1;
    int width = 1;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator();
          rows.hasNext() && text.length() <= room;
          line++) {
        Row row = rows.next();
        for (; line < row.getRowNum() && text.length() <= room; line++) {
          text.append('\n');
        }
        width = Math.max(width, row.getCellCount());
        for (int k = 0; k < width && text.length() <= room; k++) {
          String cell = k < row.getCellCount() ? spelled(row.getCell(k)) : "";
          // A sheet of one column is a text file that was opened without being split.
          boolean bare = width == 1 || cell.isEmpty();
          text.append(k > 0 ? "," : "")
              .append(bare ? cell : '"' + cell.replace("\"", "\"\"") + '"');
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  private String spelled(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""))
          .replace('\n', ' ')
          .replace('\r', ' ');
    }
    double value = number.doubleValue();
    if (value < 0 || value > LAST_DAY || !isDate(cell)) {
      return CsvOutput.format(value);
    }
    LocalDateTime moment = dayZero.plus(Math.round(value * MILLIS_PER_DAY), ChronoUnit.MILLIS);
    return moment.format(
        value < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  /** The numbers of the built-in formats of dates and times are those of ECMA-376, 18.8.30. */
  private boolean isDate(Cell cell) {
    String format = Objects.toString(cell.getDataFormatString(), "");
    return dateFormats.computeIfAbsent(
        Objects.requireNonNullElse(cell.getDataFormatId(), 0),
        id ->
            (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || LITERAL.matcher(format).replaceAll("").matches("(?is).*([ydhs]|mm).*"));
  }
}
