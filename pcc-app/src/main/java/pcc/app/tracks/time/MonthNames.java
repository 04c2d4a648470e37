package pcc.app.tracks.time;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Month names, whole or cut short, in English and the larger western European languages. */
final class MonthNames {
  private static final Map<String, Integer> ENGLISH = names("en");

  /** Loaded only when a word is not English, because locale data is slow to load. */
  private static final class Foreign {
    static final Map<String, Integer> NAMES = names("de", "fr", "es", "pt", "it", "nl", "sv", "da");
  }

  private MonthNames() {}

  /** Returns the month's number, or 0 if the word is no month. */
  static int number(String word) {
    Integer english = ENGLISH.get(word.toLowerCase(Locale.ROOT));
    if (english != null) {
      return english;
    }
    return word.equalsIgnoreCase("mrz") ? 3 : Foreign.NAMES.getOrDefault(folded(word), 0);
  }

  private static Map<String, Integer> names(String... languages) {
    Map<String, Integer> names = new HashMap<>();
    for (String language : languages) {
      Locale locale = Locale.forLanguageTag(language);
      for (Month month : Month.values()) {
        names.put(folded(month.getDisplayName(TextStyle.SHORT, locale)), month.getValue());
        String name = folded(month.getDisplayName(TextStyle.FULL, locale));
        for (int length = 3; length <= name.length(); length++) {
          // A start that two months share, such as the French "jui", means neither.
          names.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
        }
      }
    }
    return names;
  }

  private static String folded(String word) {
    return Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
        .replaceAll("[\\p{M}.]", "");
  }
}
