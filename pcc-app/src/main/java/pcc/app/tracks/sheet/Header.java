package pcc.app.tracks.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pcc.app.tracks.time.Zones;
import pcc.app.words.Quotes;

/**
 * A column's name, reduced so that case, punctuation and units do not hide it.
 *
 * @param text the name as written
 * @param key its letters and digits, in lower case
 * @param stem the key without the qualifiers
 * @param qualifiers units, zones and whatever stands in brackets
 */
public record Header(int index, String text, String key, String stem, List<String> qualifiers) {
  private static final int LONGEST = 200;
  private static final Map<Pattern, Double> METRES =
      Map.of(
          Pattern.compile("m|met(re|er)s?"), 1.0,
          Pattern.compile("km|kilomet(re|er)s?"), 1000.0,
          Pattern.compile("cm"), 0.01,
          Pattern.compile("mm"), 0.001,
          Pattern.compile("ft|feet"), 0.3048,
          Pattern.compile("mi|miles?"), 1609.344,
          Pattern.compile("nmi?"), 1852.0);
  private static final Set<String> DEGREES = Set.of("deg", "degree", "degrees", "dd", "decdeg");
  private static final Pattern OTHER_QUALIFIER =
      Pattern.compile(
          "decimal|dec|dms|rad|radians|wgs|84|wgs84|nad83|px|pixels|in|[nsew]|south"
              + "|local|lmt|lt|iso|8601|iso8601|ms|secs?|seconds|min|minutes|h|hrs?|hours|d|days"
              + "|yy|yyyy|hh|ss|dmy|mdy|ymd|hms|yyyymmdd|hhmmss");
  private static final Pattern ASIDE =
      Pattern.compile("(?i)[(\\[{][^)\\]}]*[)\\]}]?|(?:utc|gmt) ?[+-]\\d[\\d:]*");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=(?i:utc|gmt))|(?<=UTC|GMT|utc|gmt)");

  /** Reduces a name. */
  public static Header of(int index, String text) {
    String plain = Cells.plain(text.substring(0, Math.min(text.length(), LONGEST)));
    String bare =
        Normalizer.normalize(plain, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replace("°", " deg ");
    List<String> qualifiers = new ArrayList<>();
    ASIDE.matcher(bare).results().forEach(aside -> qualifiers.addAll(words(aside.group())));
    StringBuilder stem = new StringBuilder();
    for (String word : words(ASIDE.matcher(bare).replaceAll(" "))) {
      if (isQualifier(word)) {
        qualifiers.add(word);
      } else {
        stem.append(word);
      }
    }
    return new Header(
        index, text, String.join("", words(bare)), stem.toString(), List.copyOf(qualifiers));
  }

  /** Tells whether the name carries any of some qualifiers. */
  public boolean says(String... words) {
    return !qualifiers.isEmpty() && List.of(words).stream().anyMatch(qualifiers::contains);
  }

  /** Tells whether the name gives degrees as its unit. */
  public boolean isInDegrees() {
    return qualifiers.stream().anyMatch(DEGREES::contains);
  }

  /** Returns the degrees in one unit of a column of angles. */
  public double degrees() {
    return says("rad", "radians") ? Math.toDegrees(1) : 1;
  }

  /** Returns the metres in one unit, if the name gives a unit of length. */
  public Optional<Double> metres() {
    return qualifiers.stream().flatMap(word -> metres(word).stream()).findFirst();
  }

  private static Optional<Double> metres(String word) {
    return METRES.entrySet().stream()
        .filter(unit -> unit.getKey().matcher(word).matches())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Quotes the name, for messages. */
  @Override
  public String toString() {
    return Quotes.quoted(text);
  }

  private static boolean isQualifier(String word) {
    return DEGREES.contains(word)
        || metres(word).isPresent()
        || Zones.isAbbreviation(word)
        || OTHER_QUALIFIER.matcher(word).matches();
  }

  private static List<String> words(String text) {
    String spaced = WORD_BREAK.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT);
    return WORD.matcher(spaced).results().map(MatchResult::group).toList();
  }
}
