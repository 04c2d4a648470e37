package pcc.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pcc.api.data.TrackData;

/** A table that a model file names, already read and converted to the model's units. */
public final class Table {
  /** What a column holds. */
  public enum Content {
    /** A finite number. */
    NUMBER,
    /** A moment, on the same clock as the fixes. */
    TIME,
    /** An animal's index, or −1 for an animal that is not in the fit. */
    ANIMAL,
    /** Any text that is not empty. */
    TEXT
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
  private final Map<String, List<String>> texts = new HashMap<>();

  /**
   * Copies columns into a table.
   *
   * @param source the file's name, for messages
   * @param lines the line of the file that each row came from
   * @param columns the values under each header, one for each line
   */
  public Table(String source, int[] lines, Map<String, double[]> columns) {
    this(source, lines, columns, Map.of());
  }

  /** Copies columns of numbers and columns of text into a table. */
  public Table(
      String source, int[] lines, Map<String, double[]> columns, Map<String, List<String>> texts) {
    texts.forEach(
        (name, values) -> {
          if (values.size() != lines.length) {
            throw new IllegalArgumentException("column " + name + " needs one value for each line");
          }
          this.texts.put(name, List.copyOf(values));
        });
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

  /** Returns a text. */
  public String text(String column, int row) {
    return Objects.requireNonNull(texts.get(column), column).get(row);
  }

  /** Returns each animal's row in a table of traits, or refuses an animal with none or with two. */
  public int[] rowOfEachAnimal(String column, TrackData data) {
    int[] rows = new int[data.animals().size()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < rows(); row++) {
      int animal = animal(column, row);
      if (animal >= 0 && rows[animal] >= 0) {
        throw refuse(row, "'" + data.animals().get(animal) + "' has a row already; keep one");
      } else if (animal >= 0) {
        rows[animal] = row;
      }
    }
    for (int animal = 0; animal < rows.length; animal++) {
      if (rows[animal] < 0) {
        throw new BadInputException(
            source + " has no row for '" + data.animals().get(animal) + "'; add one");
      }
    }
    return rows;
  }

  /**
   * Returns each pair's row in a table of traits, at [i][j] and [j][i], or −1 where it has none. It
   * refuses a pair with two rows.
   */
  public int[][] rowOfEachPair(String first, String second, TrackData data) {
    int[][] rows = new int[data.animals().size()][data.animals().size()];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, -1));
    for (int row = 0; row < rows(); row++) {
      int i = animal(first, row);
      int j = animal(second, row);
      if (i >= 0 && j >= 0) {
        if (rows[i][j] >= 0) {
          throw refuse(row, "this pair has a row already; keep one");
        }
        rows[i][j] = row;
        rows[j][i] = row;
      }
    }
    return rows;
  }

  /** Returns an exception that blames one row, by file and line, for a problem. */
  public BadInputException refuse(int row, String problem) {
    return new BadInputException(source + ", line " + lines[row] + ": " + problem);
  }
}
