package pcc.app.tracks.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.words.Nearest;

/** Time zones by offset, abbreviation or region. */
public final class Zones {
  private static final Pattern OFFSET =
      Pattern.compile("(?:UTC|GMT)? ?([+-]?)(\\d{1,2}?)(?::?([0-5]\\d))?");

  /** Hours from UTC, of the abbreviations that have one usual meaning. */
  private static final Map<String, Integer> HOURS =
      Stream.of(
              "Z=0 UTC=0 GMT=0 UT=0 WET=0 WEST=1 CET=1 CEST=2 EET=2 EEST=3 SAST=2 EAT=3 AWST=8 JST=9",
              "AEST=10 AEDT=11 NZST=12 NZDT=13 EDT=-4 EST=-5 CDT=-5 MDT=-6 MST=-7 PDT=-7 PST=-8",
              "AKDT=-8 AKST=-9 HST=-10")
          .flatMap(line -> Stream.of(line.split(" ", -1)))
          .map(zone -> zone.split("=", 2))
          .collect(Collectors.toUnmodifiableMap(zone -> zone[0], zone -> Integer.valueOf(zone[1])));

  private static final Set<String> OTHERS =
      Set.of("CST", "BST", "IST", "AST", "ADT", "NST", "NDT", "ACST", "ACDT", "CAT", "WAT");

  private Zones() {}

  /** Reads the value of {@code time-zone}. */
  public static ZoneId named(String name) {
    String text = name.strip();
    return region(text)
        .or(() -> offset(text))
        .orElseThrow(
            () ->
                new BadInputException(
                    "time-zone '"
                        + name
                        + "' is not known, or has several meanings."
                        + Nearest.hint(text.replace(' ', '_'), regions())
                        + " Give a region such as America/Chicago, or an offset such as -06:00."));
  }

  /** Returns the zone that a time or a header names, unless it is unknown or ambiguous. */
  public static Optional<ZoneId> written(String text) {
    return text.equals("Z") ? Optional.of(ZoneOffset.UTC) : offset(text).or(() -> region(text));
  }

  /** Tells whether a word is a zone's abbreviation. */
  public static boolean isAbbreviation(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    return upper.length() > 2 && (HOURS.containsKey(upper) || OTHERS.contains(upper));
  }

  /** Returns the offset that an abbreviation has in a region, if the region uses it at the time. */
  public static Optional<ZoneOffset> inRegion(String word, LocalDateTime time, ZoneId region) {
    DateTimeFormatter abbreviation = DateTimeFormatter.ofPattern("zzz", Locale.US);
    return region.getRules().getValidOffsets(time).stream()
        .filter(at -> ZonedDateTime.ofLocal(time, region, at).format(abbreviation).equals(word))
        .findFirst();
  }

  private static Optional<ZoneId> offset(String text) {
    String upper = text.strip().toUpperCase(Locale.ROOT);
    Integer known = HOURS.get(upper);
    if (known != null) {
      return Optional.of(ZoneOffset.ofHours(known));
    }
    Matcher offset = OFFSET.matcher(upper);
    if (!offset.matches()) {
      return Optional.empty();
    }
    int sign = offset.group(1).equals("-") ? -1 : 1;
    int hours = Integer.parseInt(offset.group(2));
    int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
    return hours > 14
        ? Optional.empty()
        : Optional.of(ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes));
  }

  private static Optional<ZoneId> region(String text) {
    return ZoneId.getAvailableZoneIds().stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .map(id -> ZoneId.of(id).normalized());
  }

  private static Set<String> regions() {
    Set<String> regions = new TreeSet<>(ZoneId.getAvailableZoneIds());
    regions.removeIf(id -> !id.contains("/") || id.startsWith("SystemV"));
    return regions;
  }
}
