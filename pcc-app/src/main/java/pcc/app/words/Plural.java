package pcc.app.words;

import java.util.Locale;

/** Counts in plain words. */
public final class Plural {
  private Plural() {}

  /** Returns a number with a regular noun, which is given in the singular. */
  public static String count(long count, String noun) {
    String ending = count == 1 ? "" : noun.endsWith("x") ? "es" : "s";
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, ending);
  }
}
