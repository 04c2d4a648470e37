package pcc.app.tracks.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.app.geo.LengthUnit;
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

  private static final Set<String> DEGREES = Set.of("deg", "degree", "degrees", "dd", "decdeg");
  private static final Pattern OTHER_QUALIFIER =
      Pattern.compile(
          "decimal|dec|dms|rad|radians|wgs|84|wgs84|nad83|px|pixels|in|[nsew]|south"
              + "|local|lmt|lt|iso|8601|iso8601|ms|secs?|seconds|min|minutes|h|hrs?|hours|d|days"
              + "|yy|yyyy|hh|ss|dmy|mdy|ymd|hms|yyyymmdd|hhmmss");
  private static final Pattern ASIDE =
      Pattern.compile("(?i)[(\\[{][^)\\]}]*[)\\]}]?|(?:utc|gmt) ?[+-]\\d[\\d:]*");
  private static final Pattern DBASE_TYPE = Pattern.compile(",[CDFLMNT](,\\d+){0,2}$");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=(?i:utc|gmt))|(?<=UTC|GMT|utc|gmt)");

  /** Reduces a name. */
  public static Header of(int index, String text) {
    String plain =
        DBASE_TYPE
            .matcher(Cells.plain(text.substring(0, Math.min(text.length(), LONGEST))))
            .replaceFirst("");
    String bare =
        ACCENT
            .matcher(Normalizer.normalize(plain, Normalizer.Form.NFD))
            .replaceAll("")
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

  /** Reduces a row of names. */
  public static List<Header> all(List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(k -> of(k, Cells.trimmed(names.get(k))))
        .toList();
  }

  /** Returns the headers of a name: as written, or else in any case, punctuation and unit. */
  public static List<Header> called(String name, List<Header> headers) {
    Header wanted = of(0, Cells.trimmed(name));
    return Stream.<Predicate<Header>>of(
            header -> header.text.equals(wanted.text),
            header -> !wanted.key.isEmpty() && header.key.equals(wanted.key),
            header -> !wanted.key.isEmpty() && header.stem.equals(wanted.key))
        .map(test -> headers.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Returns a test for some names, in any case and punctuation. */
  public static Predicate<Header> among(Collection<String> names) {
    List<String> keys = names.stream().map(name -> of(0, name).key).toList();
    return header -> keys.contains(header.key);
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

  /** Returns the unit of length that the name gives. */
  public Optional<LengthUnit> lengthUnit() {
    return qualifiers.stream().flatMap(word -> LengthUnit.named(word).stream()).findFirst();
  }

  /** Quotes the name, or numbers a column that has none, for messages. */
  @Override
  public String toString() {
    return text.isEmpty() ? "column " + (index + 1) : Quotes.quoted(text);
  }

  private static boolean isQualifier(String word) {
    return DEGREES.contains(word)
        || LengthUnit.named(word).isPresent()
        || Zones.isAbbreviation(word)
        || OTHER_QUALIFIER.matcher(word).matches();
  }

  private static List<String> words(String text) {
    String spaced = WORD_BREAK.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT);
    return WORD.matcher(spaced).results().map(MatchResult::group).toList();
  }
}
