package pcc.app.words;

/** A user's text within a message, without the control characters that could command a terminal. */
public final class Quotes {
  private static final int LONGEST = 60;

  private Quotes() {}

  /** Returns text on one short line, in quotes. */
  public static String quoted(String text) {
    return "'" + shortened(text) + "'";
  }

  /** Returns text on one short line. */
  public static String shortened(String text) {
    return oneLine(text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text);
  }

  /** Returns all of a text on one line. */
  public static String oneLine(String text) {
    return printable(text).replace('\n', ' ');
  }

  /** Returns all of a text, with its line breaks. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }
}
