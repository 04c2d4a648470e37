package pcc.app.tracks.sheet;

import java.util.List;

/**
 * A row below the header.
 *
 * @param line the line of the file on which it starts
 */
public record Row(int line, List<String> cells, Shape shape) {
  /** How a row fits under the header. */
  public enum Shape {
    DATA,
    EMPTY,
    REPEATED_HEADER,
    TOO_LONG,
    CUT_SHORT
  }

  /** Returns a trimmed cell, which is empty past the end of a short row. */
  public String cell(Header column) {
    return column.index() < cells.size() ? Cells.trimmed(cells.get(column.index())) : "";
  }

  /** Tells whether a cell has no value. */
  public boolean lacks(Header column) {
    return Cells.isMissing(cell(column));
  }

  /** Throws {@link Unreadable} if the cells may stand under the wrong headers, or be incomplete. */
  public void requireWhole() {
    if (shape == Shape.TOO_LONG) {
      throw new Unreadable(
          "the row has more cells than the header; a value that holds the separator, such as a"
              + " decimal comma, needs quotes");
    } else if (shape == Shape.CUT_SHORT) {
      throw new Unreadable("the last row is cut short");
    }
  }
}
