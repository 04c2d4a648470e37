package pcc.app.tracks.time;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcc.app.files.CsvOutput;

/** Lengths of time with units: 90s, 15 min, 1h30min, 2 days, 0:15:00 or PT15M. */
public final class Durations {
  private record Unit(String symbol, BigDecimal seconds, Pattern spellings) {
    Unit(String symbol, String seconds, String spellings) {
      this(symbol, new BigDecimal(seconds), Pattern.compile(spellings));
    }
  }

  private static final List<Unit> UNITS =
      List.of(
          new Unit("ms", "0.001", "ms|msecs?|milliseconds?"),
          new Unit("s", "1", "s|secs?|seconds?"),
          new Unit("min", "60", "m|mins?|minutes?"),
          new Unit("h", "3600", "h|hrs?|hours?"),
          new Unit("d", "86400", "d|days?"),
          new Unit("wk", "604800", "w|wks?|weeks?"));
  private static final Pattern TERM =
      Pattern.compile("\\G *((?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,2})?) *([a-z]+)\\.? *");
  private static final int LONGEST = 60;

  private Durations() {}

  /** Returns the seconds in a duration, or nothing if it is not one or has no unit. */
  public static Optional<BigDecimal> seconds(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    String lower = written.strip().toLowerCase(Locale.ROOT);
    boolean negative = lower.startsWith("-");
    String text =
        lower
            .replaceFirst("^[+-]", "")
            .replaceFirst("^(\\d+):([0-5]\\d):([0-5]\\d)$", "$1h$2m$3s")
            .replaceFirst("^p(\\d+[dw])?(?:t|$)", "$1");
    BigDecimal total = BigDecimal.ZERO;
    int end = 0;
    Matcher term = TERM.matcher(text);
    while (term.find()) {
      Optional<Unit> unit =
          UNITS.stream().filter(u -> u.spellings().matcher(term.group(2)).matches()).findFirst();
      if (unit.isEmpty()) {
        return Optional.empty();
      }
      total = total.add(new BigDecimal(term.group(1)).multiply(unit.get().seconds()));
      end = term.end();
    }
    return end > 0 && end == text.length()
        ? Optional.of(negative ? total.negate() : total)
        : Optional.empty();
  }

  /** Spells seconds for people, to three digits, in a unit of which there are at least two. */
  public static String format(double seconds) {
    Unit best = UNITS.get(1);
    for (Unit unit : UNITS.subList(2, UNITS.size() - 1)) {
      double count = Math.abs(seconds) / unit.seconds().doubleValue();
      if (count > 1.995 || Math.abs(count - 1) < 0.005) {
        best = unit;
      }
    }
    return CsvOutput.format(seconds / best.seconds().doubleValue(), 3) + " " + best.symbol();
  }
}
