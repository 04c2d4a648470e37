package pcc.app.tracks.columns;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The table of vendors' names for columns, which is the resource {@code names.txt}. */
final class Vocabulary {
  private static final Map<String, List<List<String>>> RANKS = read();

  private Vocabulary() {}

  /** Returns the words under a heading, rank by rank and without their hyphens. */
  static List<List<String>> ranks(String heading) {
    return Objects.requireNonNull(RANKS.get(heading), heading);
  }

  static List<String> words(String heading) {
    return ranks(heading).get(0);
  }

  /** Returns a test for the words of a list, in which * stands for anything. */
  static Predicate<String> matcher(String heading) {
    return Pattern.compile(String.join("|", words(heading)).replace("*", ".*")).asMatchPredicate();
  }

  private static Map<String, List<List<String>>> read() {
    Map<String, List<List<String>>> ranks = new HashMap<>();
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("names.txt"))) {
      List<String> rank = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        List<String> words = List.of(line.split(" ", -1));
        if (!line.isEmpty() && !line.startsWith(" ")) {
          rank = new ArrayList<>();
          ranks.computeIfAbsent(words.get(0), unused -> new ArrayList<>()).add(rank);
        }
        for (String word : words.subList(1, words.size())) {
          if (!word.isEmpty()) {
            rank.add(word.replace("-", ""));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ranks;
  }
}
