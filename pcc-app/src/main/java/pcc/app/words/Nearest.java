package pcc.app.words;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped word was meant to be. */
public final class Nearest {
  private static final int COMPARED_LENGTH = 100;

  private Nearest() {}

  /** Returns the choice most like a word, ignoring case, or nothing if none is at all like it. */
  public static Optional<String> to(String word, Collection<String> choices) {
    String typed = folded(word);
    return choices.stream()
        .filter(choice -> isAlike(typed, folded(choice)))
        .min(Comparator.comparingInt(choice -> edits(typed, folded(choice))));
  }

  /** Returns " Did you mean 'choice'?", with its leading space, or "" if no choice is near. */
  public static String hint(String word, Collection<String> choices) {
    return to(word, choices).map(choice -> " Did you mean '" + choice + "'?").orElse("");
  }

  private static String folded(String word) {
    return word.substring(0, Math.min(word.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }

  private static boolean isAlike(String a, String b) {
    boolean partOf = Math.min(a.length(), b.length()) >= 3 && (a.contains(b) || b.contains(a));
    return partOf || 2 * edits(a, b) <= Math.max(a.length(), b.length());
  }

  /** Counts the insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int edits(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
