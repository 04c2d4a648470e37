package pcc.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A table that a model file names, already read and converted to the model's units. */
public final class Table {
  /** What a column holds. */
  public enum Content {
    /** A finite number. */
    NUMBER,
    /** A moment, on the same clock as the fixes. */
    TIME,
    /** An animal's index, or −1 for an animal that is not in the fit. */
    ANIMAL
  }

  /**
   * A column that a plugin asks for.
   *
   * @param name its header
   * @param content what it holds
   */
  public record Column(String name, Content content) {}

  private final String source;
  private final int[] lines;
  private final Map<String, double[]> columns = new HashMap<>();

  /**
   * Copies columns into a table.
   *
   * @param source the file's name, for messages
   * @param lines the line of the file that each row came from
   * @param columns the values under each header, one for each line
   */
  public Table(String source, int[] lines, Map<String, double[]> columns) {
    this.source = source;
    this.lines = lines.clone();
    columns.forEach(
        (name, values) -> {
          if (values.length != lines.length) {
            throw new IllegalArgumentException("column " + name + " needs one value for each line");
          }
          this.columns.put(name, values.clone());
        });
  }

  /** Returns the name of the file that the table came from. */
  public String source() {
    return source;
  }

  /** Returns the number of rows. */
  public int rows() {
    return lines.length;
  }

  /** Returns a number or a time. */
  public double number(String column, int row) {
    return Objects.requireNonNull(columns.get(column), column)[row];
  }

  /** Returns an animal's index, or −1 for one that is not in the fit. */
  public int animal(String column, int row) {
    return (int) number(column, row);
  }

  /** Returns an exception that blames one row, by file and line, for a problem. */
  public BadInputException refuse(int row, String problem) {
    return new BadInputException(source + ", line " + lines[row] + ": " + problem);
  }
}
