package pcc.app.words;

import java.util.Collection;

/** The wording for a word that is none of those allowed. */
public final class Choices {

  private Choices() {}

  /** Says that a word is not {@code what}, such as "a kernel", and names the nearest and all. */
  public static String unknown(String what, String word, Collection<String> choices) {
    String problem = Quotes.quoted(word) + " is not " + what;
    if (choices.isEmpty()) {
      return problem + ", which has none";
    }
    String hint =
        word.contains(":") || word.contains("=")
            ? " Write 'key: value', with a space after the colon."
            : Nearest.hint(word, choices);
    return problem + "." + hint + " The choices are " + String.join(", ", choices) + ".";
  }
}
