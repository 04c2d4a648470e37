package pcc.app.tracks.sheet;

import java.util.function.Supplier;
import pcc.app.words.Quotes;

/** A row that cannot be read. Whoever reads the table decides whether it may be left out. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String problem;

  /** Says what is wrong with the row, without its file and line. */
  public Unreadable(String problem) {
    super(problem, null, false, false);
    this.problem = problem;
  }

  /** Blames one cell. */
  public static Unreadable cell(Row row, Header column, String problem) {
    return new Unreadable(Quotes.quoted(row.cell(column)) + " under " + column + " " + problem);
  }

  /** Returns a reading, or a stand-in for a look at a row that is not the one to report it. */
  public static <T> T orElse(Supplier<T> reading, T standIn) {
    try {
      return reading.get();
    } catch (Unreadable e) {
      return standIn;
    }
  }

  /** Returns what is wrong. */
  public String problem() {
    return problem;
  }
}
