package pcc.app.tracks.sheet;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.files.TextFile;
import pcc.app.words.Nearest;

/**
 * A table in a text file, and a record of what was made of it. Rows are not held: each question
 * streams the file for as long as it needs.
 */
public final class Sheet {
  private static final int SAMPLE = 200;
  private static final int HEADERS_LISTED = 40;
  private static final String EMPTY = " is empty.";

  private static final Pattern MARKUP = Pattern.compile("\\s*+(<[?!a-zA-Z]|[\\[{]\\s*[\"{])");

  /** The first line of a pass in Argos's DS and PRV formats, or of a location in its DIAG. */
  private static final Pattern ARGOS_MESSAGE =
      Pattern.compile(
          "(?m)^ *\\d{4,5} \\d{5,7} +\\d+ +\\d+ [A-Z]{1,2}\\b|^ *\\d{5,7} +Date : .* LC : ");

  private final TextFile file;
  private final Dialect dialect;
  private final Predicate<Header> known;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private List<Header> headers;
  private List<Row> firstRows = List.of();
  private boolean rowNames;
  private int unitsLine;

  private Sheet(TextFile file, Dialect dialect, Predicate<Header> known) {
    this.file = file;
    this.dialect = dialect;
    this.known = known;
    headers = dialect.headers();
  }

  /**
   * Opens a table, whose header is the line with the most {@code known} names. Of several in a
   * workbook or an archive, it is the one with rows and an {@code essential} column.
   */
  public static Sheet open(Path path, Predicate<Header> known, Predicate<Header> essential) {
    List<Supplier<TextFile>> tables = Archive.tables(path, TextFile.MAX_BYTES);
    List<Sheet> found = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Supplier<TextFile> table : tables) {
      try {
        found.add(open(table.get(), known));
      } catch (BadInputException e) {
        if (tables.size() == 1) {
          throw e;
        }
        failures.add(e.getMessage());
      }
    }
    List<Sheet> fitting =
        found.size() == 1
            ? found
            : found.stream().filter(sheet -> sheet.holds(essential, ".*")).toList();
    // Notes on the data may name its columns too, but have no figures under them.
    List<Sheet> numeric =
        fitting.stream().filter(sheet -> sheet.holds(essential, ".*\\d.*")).toList();
    fitting = numeric.isEmpty() ? fitting : numeric;
    if (found.isEmpty()) {
      throw new BadInputException(failures.isEmpty() ? path + EMPTY : failures.get(0));
    } else if (fitting.size() != 1) {
      throw new BadInputException(
          "%s holds %s table with the columns that are needed: it has %s. Save or unpack each one that you want as a file of its own."
              .formatted(
                  path,
                  fitting.isEmpty() ? "no" : "more than one",
                  parts(fitting.isEmpty() ? found : fitting)));
    }
    Sheet sheet = fitting.get(0);
    failures.stream()
        .filter(failure -> !failure.endsWith(EMPTY))
        .forEach(failure -> sheet.warn("Passed over: " + failure));
    found.remove(sheet);
    if (!found.isEmpty()) {
      sheet.note("Not read: " + parts(found) + ".");
    }
    return sheet;
  }

  private boolean holds(Predicate<Header> column, String pattern) {
    return headers.stream()
        .filter(column)
        .flatMap(header -> firstRows.stream().map(row -> row.cell(header)))
        .anyMatch(Pattern.compile(pattern, Pattern.DOTALL).asMatchPredicate());
  }

  private static String parts(List<Sheet> sheets) {
    return sheets.stream().map(sheet -> sheet.file.part()).collect(Collectors.joining(", "));
  }

  private static Sheet open(TextFile file, Predicate<Header> known) {
    String name = file.path() + (file.part().isEmpty() ? "" : ", " + file.part() + ",");
    String head = head(file);
    Dialect dialect = Dialect.find(head, known).orElse(null);
    if (MARKUP.matcher(head).lookingAt()) {
      throw new BadInputException(
          name + " holds HTML, XML or JSON, not a table. Export or download the data as CSV.");
    } else if (dialect == null) {
      throw new BadInputException(
          name + (head.isBlank() ? EMPTY : " does not start with a table."));
    } else if (dialect.score(known) < 3 && ARGOS_MESSAGE.matcher(head).find()) {
      throw new BadInputException(
          name
              + " holds Argos's raw messages (DS, PRV or DIAG), not a table. Export the locations from Argos as CSV.");
    }
    Sheet sheet = new Sheet(file, dialect, known);
    String format = file.encoding() + ", separated by " + dialect.separatorName();
    sheet.note(
        "Format: "
            + (file.part().startsWith("sheet") ? "Excel" : format)
            + (file.part().isEmpty() ? "" : ", " + file.part())
            + ".");
    if (file.isEncodingAssumed()) {
      sheet.warnings.add(
          "The file is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as"
              + " UTF-8.");
    }
    if (dialect.titleLines() > 0) {
      sheet.note("The header is on line " + sheet.headerLine() + "; what is above is skipped.");
    }
    sheet.studyFirstRows();
    sheet.firstRows = sheet.scan(rows -> rows.limit(SAMPLE).toList());
    return sheet;
  }

  private static String head(TextFile file) {
    CharBuffer head = CharBuffer.allocate(Dialect.MAX_ROW_LENGTH / 4);
    try (Reader reader = file.reader()) {
      int read = 0;
      while (read >= 0 && head.hasRemaining()) {
        read = reader.read(head);
      }
    } catch (IOException e) {
      throw TextFile.cannotRead(file.path(), e);
    }
    return head.flip().toString();
  }

  private void studyFirstRows() {
    List<Row> first = scan(rows -> rows.limit(SAMPLE).toList());
    if (first.isEmpty()) {
      return;
    }
    if (isUnits(first.get(0))) {
      Row units = first.get(0);
      unitsLine = units.line();
      headers = headers.stream().map(header -> withUnit(header, units.cell(header))).toList();
      note("Line " + unitsLine + " gives the units.");
    } else if (haveRowNames(first)) {
      rowNames = true;
      warn("Each row has one cell more than the header. The first is taken for R's row name.");
    }
  }

  private boolean isUnits(Row row) {
    return row.cells().stream().noneMatch(Dialect::startsAsNumber)
        && Header.all(row.cells()).stream()
                .filter(cell -> cell.stem().isEmpty() && !cell.qualifiers().isEmpty())
                .count()
            >= 2;
  }

  private static Header withUnit(Header header, String unit) {
    return unit.isEmpty() ? header : Header.of(header.index(), header.text() + " (" + unit + ")");
  }

  private boolean haveRowNames(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.shape() == Row.Shape.TOO_LONG)
        && rows.stream()
            .allMatch(
                row ->
                    row.cells().size() == headers.size() + 1 && row.cells().get(0).matches("\\d+"))
        && rows.stream().map(row -> row.cells().get(0)).distinct().count() == rows.size();
  }

  /** Returns the file. */
  public TextFile file() {
    return file;
  }

  /** Returns the columns. */
  public List<Header> headers() {
    return headers;
  }

  /** Returns the column of a name: as written, or else in any case and punctuation. */
  public Optional<Header> column(String name) {
    List<Header> found = Header.called(name, headers);
    if (found.size() > 1 && !agree(found)) {
      throw refuseHeader("several columns are called " + found.get(0) + ". Rename all but one.");
    }
    return found.stream().findFirst();
  }

  /** Tells whether no other column goes by a column's name. */
  public boolean isUnique(Header column) {
    return Header.called(column.text(), headers).size() == 1;
  }

  /** Returns the first rows that are neither empty nor headers. */
  public List<Row> firstRows() {
    return firstRows;
  }

  /** Tells whether some columns hold the same text in every row. */
  public boolean agree(List<Header> columns) {
    return scan(
        rows -> rows.allMatch(row -> columns.stream().map(row::cell).distinct().count() == 1));
  }

  /** Lists the columns, for a message. */
  public String listHeaders() {
    return headers.stream()
            .limit(HEADERS_LISTED)
            .map(Header::toString)
            .collect(Collectors.joining(", "))
        + (headers.size() > HEADERS_LISTED ? ", ..." : "");
  }

  /** Visits every row below the header, whatever its shape. */
  public void forEachRow(Consumer<Row> action) {
    try (Stream<Row> rows = rows()) {
      rows.forEach(action);
    }
  }

  /** Answers a question about the rows that are neither empty nor headers. */
  public <T> T scan(Function<Stream<Row>, T> question) {
    try (Stream<Row> rows = rows()) {
      return question.apply(rows.filter(row -> !row.cells().isEmpty()));
    }
  }

  private Stream<Row> rows() {
    RowCursor cursor = new RowCursor(file, dialect, known, rowNames);
    return Stream.generate(cursor::next)
        .takeWhile(Objects::nonNull)
        .filter(row -> row.line() != unitsLine)
        .onClose(cursor::close);
  }

  /** Returns the first values of a column, in plain characters. An empty column has none. */
  public List<String> sample(Header column) {
    Function<Stream<Row>, List<String>> values =
        rows ->
            rows.filter(row -> !row.lacks(column))
                .limit(SAMPLE)
                .map(row -> Cells.plain(row.cell(column)))
                .toList();
    List<String> first = values.apply(firstRows.stream());
    return first.size() == firstRows.size() ? first : scan(values);
  }

  char separator() {
    return dialect.separator();
  }

  /** Records a fact or an assumption for the description. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Records an assumption that may be wrong, for the description and the warnings. */
  public void warn(String sentence) {
    notes.add(sentence);
    warnings.add(sentence);
  }

  /** Returns everything that was recorded. */
  public List<String> notes() {
    return new ArrayList<>(notes);
  }

  /** Returns the warnings, each with the file's name. */
  public List<String> warnings() {
    return warnings.stream().map(warning -> file.path() + ": " + warning).toList();
  }

  /** Returns an error that blames the file. */
  public BadInputException refuse(String problem) {
    return new BadInputException(file.path() + ": " + problem);
  }

  /** Returns an error that blames a line. */
  public BadInputException refuse(int line, String problem) {
    return new BadInputException(file.path() + ", line " + line + ": " + problem);
  }

  /** Returns an error that blames the header. */
  public BadInputException refuseHeader(String problem) {
    return refuse(headerLine(), problem);
  }

  /** Returns an error that suggests what a name which no column has may mean. */
  public BadInputException refuseName(String problem, String name) {
    String hint = Nearest.hint(name, headers.stream().map(Header::text).toList());
    return refuseHeader("%s.%s The columns are %s.".formatted(problem, hint, listHeaders()));
  }

  private int headerLine() {
    return dialect.titleLines() + 1;
  }
}
