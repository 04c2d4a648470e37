package pcc.app.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pcc.api.Unit;
import pcc.app.files.CsvOutput;
import pcc.app.tracks.Tracks;

/** Spells the lengths, times and units of some tracks for people. */
public record Wording(Tracks tracks) {
  /** Returns a unit such as {@code m^2/h}. The file's own units are "length" and "time". */
  public String unit(Unit unit) {
    String length = tracks.plane().isGeographic() ? "m" : "length";
    String time = tracks.clock().isDated() ? "h" : "time";
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    if (unit.length() != 0) {
      (unit.length() > 0 ? above : below).add(power(length, unit.length()));
    }
    if (unit.time() != 0) {
      (unit.time() > 0 ? above : below).add(power(time, unit.time()));
    }
    below.add(0, above.isEmpty() ? "1" : String.join("*", above));
    return String.join("/", below);
  }

  private static String power(String base, int exponent) {
    return Math.abs(exponent) == 1 ? base : base + "^" + Math.abs(exponent);
  }

  /** Returns a number to three digits. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? CsvOutput.format(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue())
        : CsvOutput.format(value);
  }

  /** Returns a length to three digits, with its unit. */
  public String length(double length) {
    if (!tracks.plane().isGeographic()) {
      return number(length) + " map units";
    }
    return length < 1000 ? number(length) + " m" : number(length / 1000) + " km";
  }

  /** Returns a moment, no finer than the length of the tracks calls for. */
  public String time(double time) {
    double span = tracks.fixes().group().span();
    if (!tracks.clock().isDated()) {
      double step = Math.pow(10, Math.floor(Math.log10(span)) - 2);
      BigDecimal steps = BigDecimal.valueOf(Math.rint(time / step));
      return "time " + CsvOutput.format(steps.multiply(new BigDecimal(number(step))).doubleValue());
    }
    String pattern = span < 3 ? "d MMM uuuu HH:mm:ss" : "d MMM uuuu HH:mm";
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
        .format(tracks.clock().instant(time).atOffset(ZoneOffset.UTC));
  }

  /** Returns "from … to …". */
  public String span(Span span) {
    return "from " + time(span.from()) + " to " + time(span.to()) + zone();
  }

  String zone() {
    return tracks.clock().isDated() ? " UTC" : "";
  }

  String pair(Pair pair) {
    List<String> animals = tracks.fixes().animals();
    return animals.get(pair.first()) + " and " + animals.get(pair.second());
  }

  /** Returns a number with its noun. */
  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }
}
