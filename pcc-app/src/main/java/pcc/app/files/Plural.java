package pcc.app.files;

import java.util.Locale;

/** Counts in plain words. */
public final class Plural {
  private Plural() {}

  /** Returns a number with its noun. */
  public static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }
}
