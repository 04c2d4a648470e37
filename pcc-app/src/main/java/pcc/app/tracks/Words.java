package pcc.app.tracks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pcc.app.words.Nearest;
import pcc.app.words.Quotes;

/** Lists of lines, places and animals in plain words. */
public final class Words {
  /** The most items that a list spells out. */
  public static final int LISTED = 20;

  private Words() {}

  /** Lists the first of {@code count} lines. */
  public static String lines(Collection<Integer> first, int count) {
    return (count == 1 ? "line " : "lines ") + list(first, count);
  }

  /** Lists the files and lines of the first of some fixes. */
  public static String places(List<Fix> fixes) {
    Map<Path, List<Integer>> byFile =
        fixes.stream()
            .sorted(Comparator.comparing(Fix::file).thenComparing(Fix::line))
            .limit(LISTED)
            .collect(groupingBy(Fix::file, TreeMap::new, mapping(Fix::line, toList())));
    return byFile.entrySet().stream()
            .map(
                in -> in.getKey().getFileName() + ", " + lines(in.getValue(), in.getValue().size()))
            .collect(joining("; "))
        + more(fixes.size() - LISTED);
  }

  private static String more(int count) {
    return count > 0 ? " and " + count + " more" : "";
  }

  public static String names(Collection<String> names) {
    return list(names.stream().map(Quotes::quoted).toList(), names.size());
  }

  public static String list(Collection<?> first, int count) {
    int shown = Math.min(first.size(), LISTED);
    return first.stream().limit(shown).map(String::valueOf).collect(joining(", "))
        + more(count - shown);
  }

  public static String noSuchAnimal(String name, List<String> animals) {
    return "there is no animal %s.%s The animals are %s."
        .formatted(Quotes.quoted(name), Nearest.hint(name, animals), names(animals));
  }
}
