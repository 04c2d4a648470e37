package pcc.app.tracks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import pcc.api.Unit;
import pcc.app.files.CsvOutput;
import pcc.app.geo.LengthUnit;

/** Spells the lengths, times and units of some tracks for people. */
public record Wording(Tracks tracks) {
  /** Returns a unit such as {@code m^2/h}. The file's own units are "length" and "time". */
  public String unit(Unit unit) {
    String length = tracks.plane().unit().map(LengthUnit::symbol).orElse("length");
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
    return CsvOutput.format(value, 3);
  }

  private static double rounded(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
        : value;
  }

  /** Returns a length, or a range of them, to three digits and in a unit that suits the first. */
  public String length(double... lengths) {
    String unit = tracks.plane().unit().map(LengthUnit::symbol).orElse("map units");
    boolean kilometres = unit.equals("m") && lengths[0] >= 1000;
    DecimalFormat format =
        new DecimalFormat("#,##0.###############", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return Arrays.stream(lengths)
        .map(length -> kilometres ? length / 1000 : length)
        .mapToObj(length -> format.format(rounded(length)))
        .collect(Collectors.joining(" to ", "", kilometres ? " km" : " " + unit));
  }

  /** Returns a moment, no finer than the tracks call for, and without the year if they have one. */
  public String time(double time) {
    Span span = Span.of(tracks.fixes());
    if (!tracks.clock().isDated()) {
      int decimals = 2 - (int) Math.floor(Math.log10(tracks.fixes().group().span()));
      return "time "
          + CsvOutput.format(
              BigDecimal.valueOf(time).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
    }
    return date(
        time,
        (year().isPresent() ? "d MMM" : "d MMM uuuu")
            + (span.length() < 3 ? " HH:mm:ss" : " HH:mm"));
  }

  /** Returns the year that holds every fix, if one does. */
  private Optional<String> year() {
    Span span = Span.of(tracks.fixes());
    return tracks.clock().isDated()
        ? Optional.of(date(span.from(), "uuuu")).filter(date(span.to(), "uuuu")::equals)
        : Optional.empty();
  }

  private String date(double time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
        .format(tracks.clock().instant(time).atOffset(ZoneOffset.UTC));
  }

  /** Returns when the tracks begin and end. */
  public String period() {
    return year().map(year -> "in " + year + ", ").orElse("") + span(Span.of(tracks.fixes()));
  }

  /** Returns "from … to …", with the zone. */
  public String span(Span span) {
    return spans(List.of(span));
  }

  /** Returns some of those, with the zone once. */
  public String spans(List<Span> spans) {
    return spans.stream()
        .map(span -> "from " + time(span.from()) + " to " + time(span.to()))
        .collect(Collectors.joining(", ", "", zone()));
  }

  /** Returns what follows a time of day. */
  public String zone() {
    return tracks.clock().isDated() ? " UTC" : "";
  }

  /** Returns two names. */
  public String pair(Pair pair) {
    List<String> animals = tracks.fixes().animals();
    return animals.get(pair.first()) + " and " + animals.get(pair.second());
  }
}
