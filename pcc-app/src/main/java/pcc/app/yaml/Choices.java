package pcc.app.yaml;

import java.util.Collection;
import pcc.app.files.Nearest;

/** The wording for a word that is none of those allowed. */
public final class Choices {
  private static final int LONGEST_QUOTE = 60;

  private Choices() {}

  /** Says that a word is not {@code what}, such as "a kernel", and names the nearest and all. */
  public static String unknown(String what, String word, Collection<String> choices) {
    String problem = quoted(word) + " is not " + what;
    if (choices.isEmpty()) {
      return problem + ", which has none";
    }
    String hint =
        word.contains(":") || word.contains("=")
            ? " Write 'key: value', with a space after the colon."
            : Nearest.hint(word, choices);
    return problem + "." + hint + " The choices are " + String.join(", ", choices) + ".";
  }

  static String quoted(String text) {
    String line = text.replace('\n', ' ');
    return "'"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line)
        + "'";
  }
}
