package pcc.app.words;

import java.util.Collection;

/** Names for things of which there may be several alike. */
public final class Names {
  private Names() {}

  /** Returns the first of name, name-2, name-3 and so on that is not taken. */
  public static String unique(String name, Collection<String> taken) {
    String unique = name;
    for (int repeat = 2; taken.contains(unique); repeat++) {
      unique = name + "-" + repeat;
    }
    return unique;
  }
}
