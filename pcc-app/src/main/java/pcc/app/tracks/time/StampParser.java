package pcc.app.tracks.time;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcc.app.tracks.time.WrittenDate.Form;

/**
 * Takes a written time apart. The time of day and its zone are found first, wherever they stand,
 * and all that is left must be a date: no character is passed over.
 */
public final class StampParser {
  private static final int LONGEST = 100;
  private static final String ISO = "0000-00-00T00:00:00";
  private static final String ZONE =
      "(?<zone>(?i:(?:UTC|GMT)? ?[+-]\\d{1,2}(?::?\\d\\d)?(?!\\d)|(?:UTC|GMT|Z)\\b)"
          + "|[A-Z][a-z]+/[A-Za-z_/-]+|[A-Z]{1,4}T\\b(?<!OCT|SEPT|SAT|OKT))";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<=\\d) ?[Tt] ?)?(?<!\\d)(?<h>\\d{1,2})[:h](?<m>\\d\\d?)"
              + "(?::(?<s>\\d\\d?)(?:[.,](?<f>\\d++))?)?(?![:\\d]|\\.\\d)"
              + "(?: ?(?<half>[AaPp])\\.? ?[Mm]\\b\\.?)?"
              + "(?: ?\\(?"
              + ZONE
              + "\\)?(?: ?\\[[\\w/+-]+]| \\([\\w ]+\\)| [A-Z]{1,4}T$)?)?");
  private static final Pattern COMPACT =
      Pattern.compile(
          "((?:19|20)\\d\\d)-?(\\d\\d)-?(\\d\\d)[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?(\\.\\d+)?(\\D.*)?");
  private static final Pattern DOTTED_CLOCK =
      Pattern.compile("(\\d+[./-]\\w+[./-]\\d+[ T_]\\d\\d?)[.-](\\d\\d)(?:[.-](\\d\\d))?(\\D.*)?");
  private static final Pattern DATE_AND_ZONE = Pattern.compile("(.*\\d) ?(Z|UTC|GMT)");
  private static final Pattern DATE_PART =
      Pattern.compile("\\G[ ,./_'-]*+(?:(\\d{1,8}+)(?:st|nd|rd|th)?|(\\p{L}++))[ ,./_-]*+(?::$)?");
  private static final Pattern FILLER =
      Pattern.compile("(?i)(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|at|of|de|年|月|日");

  private StampParser() {}

  /** Returns the parts of a date, a time of day or both, or null if the text is neither. */
  public static @Nullable Stamp parse(String written) {
    if (written.isEmpty() || written.length() > LONGEST) {
      return null;
    }
    Stamp plain = plainIso(written);
    if (plain != null) {
      return plain;
    }
    String text = written.indexOf(':') < 0 ? withColons(written) : written;
    Matcher clock = CLOCK.matcher(text.contains("  ") ? text.replaceAll(" +", " ") : text);
    if (!clock.find()) {
      Matcher zoned = DATE_AND_ZONE.matcher(text);
      boolean hasZone = zoned.matches();
      WrittenDate date = date(hasZone ? zoned.group(1) : text);
      return date == null ? null : new Stamp(date, null, hasZone ? "Z" : null);
    }
    Duration time = timeOfDay(clock);
    String zone = clock.group("zone");
    StringBuilder around = new StringBuilder();
    String rest = clock.appendReplacement(around, " ").appendTail(around).toString().strip();
    WrittenDate date = rest.isEmpty() ? null : date(rest);
    return time == null || (date == null && !rest.isEmpty()) ? null : new Stamp(date, time, zone);
  }

  /** Most rows of most files are spelled this way, and need no regular expression. */
  private static @Nullable Stamp plainIso(String text) {
    if (text.length() < ISO.length()) {
      return null;
    }
    for (int k = 0; k < ISO.length(); k++) {
      char c = text.charAt(k);
      char wanted = ISO.charAt(k);
      if (wanted == '0' ? c < '0' || c > '9' : c != wanted && !(wanted == 'T' && c == ' ')) {
        return null;
      }
    }
    String tail = text.substring(ISO.length());
    Duration clock = timeOfDay(part(text, 11, 13), part(text, 14, 16), part(text, 17, 19), 0);
    if (clock == null || !(tail.isEmpty() || tail.equals("Z") || tail.equals(".000"))) {
      return null;
    }
    WrittenDate date =
        new WrittenDate(part(text, 0, 4), part(text, 5, 7), part(text, 8, 10), Form.CERTAIN, false);
    return new Stamp(date, clock, tail.equals("Z") ? "Z" : null);
  }

  /** Respells 20210311T220507 and 11.03.2021 22.05.07. */
  private static String withColons(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return compact.replaceFirst(
          compact.group(6) == null ? "$1-$2-$3 $4:$5$7$8" : "$1-$2-$3 $4:$5:$6$7$8");
    }
    Matcher dotted = DOTTED_CLOCK.matcher(text);
    if (dotted.matches() && dotted.group(3) != null) {
      return dotted.replaceFirst("$1:$2:$3$4");
    }
    return text;
  }

  private static @Nullable Duration timeOfDay(Matcher clock) {
    int hour = Integer.parseInt(clock.group("h"));
    String half = clock.group("half");
    if (half != null) {
      boolean afternoon = half.equalsIgnoreCase("p");
      if (hour > (afternoon ? 23 : 12)) {
        return null;
      }
      hour = hour % 12 + (afternoon ? 12 : 0);
    }
    String second = clock.group("s");
    String fraction = clock.group("f");
    return timeOfDay(
        hour,
        Integer.parseInt(clock.group("m")),
        second == null ? 0 : Integer.parseInt(second),
        fraction == null ? 0 : part(fraction + "00000000", 0, 9));
  }

  /** Allows 24:00:00, and the 60th second that leap seconds and rounding produce. */
  private static @Nullable Duration timeOfDay(int hour, int minute, int second, int nanos) {
    boolean endOfDay = hour == 24 && minute == 0 && second == 0 && nanos == 0;
    return endOfDay || (hour < 24 && minute < 60 && second <= 60)
        ? Duration.ofSeconds(3600L * hour + 60L * minute + second, nanos)
        : null;
  }

  private static @Nullable WrittenDate date(String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    int monthPlace = -1;
    int end = 0;
    Matcher part = DATE_PART.matcher(text);
    while (part.find()) {
      end = part.end();
      String word = part.group(2);
      if (word == null) {
        numbers.add(part.group(1));
      } else if (!FILLER.matcher(word).matches()) {
        month = month == 0 ? MonthNames.number(word.toLowerCase(Locale.ROOT)) : 0;
        monthPlace = numbers.size();
        if (month == 0) {
          return null;
        }
      }
    }
    if (end < text.length()) {
      return null;
    }
    return month == 0 ? numeric(numbers, text.contains("-")) : named(numbers, month, monthPlace);
  }

  private static @Nullable WrittenDate numeric(List<String> numbers, boolean dashed) {
    if (numbers.size() == 1 && numbers.get(0).length() == 8) {
      String all = numbers.get(0);
      return new WrittenDate(
          part(all, 0, 4), part(all, 4, 6), part(all, 6, 8), Form.CERTAIN, false);
    }
    if (numbers.size() != 3 || numbers.get(1).length() > 2) {
      return null;
    }
    int a = numbers.get(0).length();
    int c = numbers.get(2).length();
    Form form;
    if (a == 4 && c <= 2) {
      form = Form.CERTAIN;
    } else if ((a <= 2 && c == 4) || (a == 1 && c == 2)) {
      form = Form.YEAR_LAST;
    } else if (a == 2 && c <= 2) {
      form = dashed ? Form.SHORT_DASHED : Form.SHORT;
    } else {
      return null;
    }
    int[] values = numbers.stream().mapToInt(Integer::parseInt).toArray();
    return new WrittenDate(values[0], values[1], values[2], form, a < 4 && c < 4);
  }

  private static @Nullable WrittenDate named(List<String> numbers, int month, int monthPlace) {
    if (numbers.size() != 2) {
      return null;
    }
    int a = Integer.parseInt(numbers.get(0));
    int b = Integer.parseInt(numbers.get(1));
    int first = numbers.get(0).length();
    int last = numbers.get(1).length();
    if (first == 4 && last <= 2) {
      return new WrittenDate(a, month, b, Form.CERTAIN, false);
    } else if (first == 2 && last == 2 && monthPlace == 1) {
      return new WrittenDate(a, month, b, Form.MONTH_NAMED, true);
    } else if (first <= 2 && (last == 4 || last == 2)) {
      return new WrittenDate(b, month, a, Form.CERTAIN, last == 2);
    }
    return null;
  }

  private static int part(String digits, int from, int to) {
    return Integer.parseInt(digits, from, to, 10);
  }
}
