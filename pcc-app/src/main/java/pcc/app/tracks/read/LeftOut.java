package pcc.app.tracks.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import pcc.app.tracks.Words;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.words.Plural;

/** The rows of one file that are not used, by reason. */
final class LeftOut {

  /** How loudly a reason is told. */
  private enum Tone {
    /** The user asked for it, so a count is enough. */
    COUNT,
    LIST,
    WARN
  }

  enum Reason {
    EMPTY("empty", Tone.LIST),
    REPEATED_HEADER("a repeat of the header", Tone.LIST),
    HIDDEN("marked as not visible", Tone.LIST),
    OUTLIER("marked as an outlier", Tone.LIST),
    FAILED("marked as a failed fix, which columns: {status: none} would overlook", Tone.WARN),
    NO_POSITION("no position", Tone.WARN),
    ZERO_POSITION("at 0, 0, which tags write when they get no fix", Tone.WARN),
    NO_TIME("no time", Tone.WARN),
    NO_ANIMAL("no animal", Tone.WARN),
    UNREADABLE("unreadable", Tone.WARN),
    REPEATED_HOUR(
        "in the hour that repeats when daylight saving ends, in no clear order", Tone.WARN),
    DUPLICATE("an exact duplicate", Tone.LIST),
    TOO_FAST("out of reach at 'max-speed'", Tone.WARN),
    OTHER_ANIMAL("not among 'animals'", Tone.COUNT),
    TOO_EARLY("before 'from'", Tone.COUNT),
    TOO_LATE("at or after 'to'", Tone.COUNT),
    THINNED("dropped by 'thin'", Tone.COUNT);

    private final String words;
    private final Tone tone;

    Reason(String words, Tone tone) {
      this.words = words;
      this.tone = tone;
    }
  }

  private final Map<Reason, Integer> counts = new EnumMap<>(Reason.class);
  private final Map<Reason, TreeSet<Integer>> lines = new EnumMap<>(Reason.class);
  private final List<String> problems = new ArrayList<>();

  void add(Reason reason, int line) {
    counts.merge(reason, 1, Integer::sum);
    TreeSet<Integer> first = lines.computeIfAbsent(reason, unused -> new TreeSet<>());
    first.add(line);
    if (first.size() > Words.LISTED) {
      first.pollLast();
    }
  }

  void addUnreadable(int line, String problem) {
    add(Reason.UNREADABLE, line);
    if (problems.size() < Words.LISTED) {
      problems.add("line " + line + ": " + problem);
    }
  }

  int count(Reason reason) {
    return counts.getOrDefault(reason, 0);
  }

  int total() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Returns the line and the fault of the first unreadable row. */
  String firstProblem() {
    return problems.get(0);
  }

  /** Says how many rows were left out for each reason, in one phrase. */
  String summary() {
    return String.join("; ", counts.keySet().stream().map(this::phrase).toList());
  }

  private String phrase(Reason reason) {
    return Plural.count(count(reason), "row") + ": " + reason.words;
  }

  /** Records every reason on the sheet. Losing most rows is a warning for any flaw. */
  void report(Sheet sheet, int rows) {
    lines.forEach(
        (reason, first) -> {
          String where =
              reason.tone == Tone.COUNT ? "" : " (" + Words.lines(first, count(reason)) + ")";
          String sentence = "Left out " + phrase(reason) + where + ".";
          if (reason == Reason.UNREADABLE) {
            sentence += "\n  " + String.join("\n  ", problems);
          }
          boolean most = reason.compareTo(Reason.HIDDEN) >= 0 && 2 * count(reason) > rows;
          if (reason.tone == Tone.WARN || (reason.tone == Tone.LIST && most)) {
            sheet.warn(sentence);
          } else {
            sheet.note(sentence);
          }
        });
  }
}
