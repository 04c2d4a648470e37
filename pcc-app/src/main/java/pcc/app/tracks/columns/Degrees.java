package pcc.app.tracks.columns;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcc.app.tracks.sheet.Numbers;

/** Angles as people write them: -63.25, 63.25°W, W63 15.0 or 63°15'00"W. */
final class Degrees {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "([NSEW]?) ?([+-]?)"
              + NUMBER
              + "(?:(?: ?[°:D] ?| )"
              + NUMBER
              + "(?:(?: ?[':] ?| )"
              + NUMBER
              + ")?)? ?(?:°|''|'|\")? ?([NSEW]?)");

  private Degrees() {}

  /**
   * Returns the angle in plain text, or NaN.
   *
   * @param hemispheres the positive hemisphere's letter, then the negative one's
   */
  static double parse(String text, String hemispheres) {
    double plain = text.indexOf(' ') < 0 ? Numbers.parse(text) : Double.NaN;
    if (!Double.isNaN(plain)) {
      return plain;
    }
    Matcher parts = WRITTEN.matcher(text.toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      return Double.NaN;
    }
    String letter = parts.group(1) + parts.group(6);
    boolean minus = parts.group(2).equals("-");
    int side = letter.isEmpty() ? -1 : hemispheres.indexOf(letter);
    if (letter.length() > 1 || (!letter.isEmpty() && side < 0) || (minus && side == 0)) {
      return Double.NaN;
    }
    double angle = Numbers.parse(parts.group(3));
    double larger = angle;
    for (int k = 4; k <= 5 && parts.group(k) != null; k++) {
      double part = Numbers.parse(parts.group(k));
      if (part > 60 || larger != Math.rint(larger)) {
        return Double.NaN;
      }
      angle += part / (k == 4 ? 60 : 3600);
      larger = part;
    }
    return minus || side == 1 ? 0 - angle : angle;
  }
}
