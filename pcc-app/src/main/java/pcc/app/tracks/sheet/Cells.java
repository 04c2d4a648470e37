package pcc.app.tracks.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The text of single cells. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "#na", "#nv", "<na>", "nan", "nat", "null", "\\n",
          "none", "nil", "nd", "missing", ".", "-", "--", "---", "?", "—");
  private static final Pattern MARGIN =
      Pattern.compile(
          "^[\\p{Z}\\p{Cc}\\p{Cf}]++|(?<![\\p{Z}\\p{Cc}\\p{Cf}])[\\p{Z}\\p{Cc}\\p{Cf}]++$");

  private Cells() {}

  /** Trims spaces of every kind, and composes accents, so that one name has one spelling. */
  public static String trimmed(String cell) {
    if (isAscii(cell)) {
      return cell.trim();
    }
    String bare = MARGIN.matcher(cell).replaceAll("").replace('\u00a0', ' ');
    return Normalizer.normalize(bare, Normalizer.Form.NFC);
  }

  /** Replaces typographic digits, spaces and minus signs, for a number or a time. */
  public static String plain(String cell) {
    String text = trimmed(cell);
    if (isAscii(text)) {
      return text;
    }
    return Normalizer.normalize(text.replace('º', '°').replace('″', '"'), Normalizer.Form.NFKC)
        .replaceAll("[\u2212\u2010-\u2013]", "-")
        .replaceAll("[′’]", "'")
        .replaceAll("\\p{Cf}", "");
  }

  /** Tells whether a trimmed cell is one of the ways to write "no value". */
  public static boolean isMissing(String cell) {
    return cell.length() <= 7 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Tells whether a cell is a word for nothing, which in a column of words is a value. */
  public static boolean isNone(String cell) {
    return cell.equalsIgnoreCase("none") || cell.equalsIgnoreCase("nil");
  }

  private static boolean isAscii(String text) {
    for (int k = 0; k < text.length(); k++) {
      if (text.charAt(k) > '~') {
        return false;
      }
    }
    return true;
  }
}
