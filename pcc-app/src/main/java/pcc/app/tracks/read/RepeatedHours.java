package pcc.app.tracks.read;

import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcc.app.tracks.Fix;
import pcc.app.tracks.Words;
import pcc.app.tracks.sheet.Sheet;

/**
 * Places fixes whose local time happens twice, when daylight saving ends. If an animal's rows are
 * in order, the step back of its clock shows where the second pass begins.
 */
final class RepeatedHours {
  private record Hour(String animal, ZoneOffsetTransition change) {}

  private final Map<Hour, List<Fix>> waiting = new LinkedHashMap<>();
  private final Map<String, Fix> latest = new HashMap<>();
  private final Set<String> rising = new HashSet<>();
  private final Set<String> falling = new HashSet<>();

  /** Learns the order of an animal's rows from a fix whose time is certain. */
  void follow(Fix fix) {
    Fix before = latest.put(fix.animal(), fix);
    int step = before == null ? 0 : fix.time().compareTo(before.time());
    if (step != 0) {
      (step > 0 ? rising : falling).add(fix.animal());
    }
  }

  boolean isUnsorted() {
    return !falling.isEmpty();
  }

  /** Tells whether some animal's times run both ways, and are not merely newest first. */
  boolean runsBothWays() {
    return !Collections.disjoint(rising, falling);
  }

  /** Holds a fix, at the earlier of its two times, until the file has been read. */
  void hold(Fix fix, ZoneOffsetTransition change) {
    waiting.computeIfAbsent(new Hour(fix.animal(), change), unused -> new ArrayList<>()).add(fix);
  }

  void release(Sheet sheet, LeftOut leftOut, Consumer<Fix> keep) {
    List<Integer> lone = new ArrayList<>();
    waiting.forEach(
        (hour, fixes) -> {
          int second = startOfSecondPass(hour.animal(), fixes);
          if (second > 0) {
            long shift = -hour.change().getDuration().toSeconds();
            for (int k = 0; k < fixes.size(); k++) {
              keep.accept(k < second ? fixes.get(k) : fixes.get(k).later(shift));
            }
            sheet.note(
                "Where daylight saving ends, the order of the rows tells the two hours apart.");
          } else if (fixes.size() == 1) {
            lone.add(fixes.get(0).line());
            keep.accept(fixes.get(0));
          } else {
            fixes.forEach(fix -> leftOut.add(LeftOut.Reason.REPEATED_HOUR, fix.line()));
          }
        });
    if (!lone.isEmpty()) {
      sheet.warn(
          "A time that happens twice, as daylight saving ends, is taken as the earlier ("
              + Words.lines(lone, lone.size())
              + ").");
    }
  }

  /** Puts the fixes in order of time, and returns the index of their one step back, or 0. */
  private int startOfSecondPass(String animal, List<Fix> fixes) {
    if (falling.contains(animal)) {
      if (rising.contains(animal)) {
        return 0;
      }
      Collections.reverse(fixes);
    }
    int[] steps =
        IntStream.range(1, fixes.size())
            .filter(k -> stepsBack(fixes.get(k - 1), fixes.get(k)))
            .toArray();
    return steps.length == 1 ? steps[0] : 0;
  }

  private static boolean stepsBack(Fix before, Fix after) {
    int step = after.time().compareTo(before.time());
    return step < 0 || (step == 0 && !after.place().equals(before.place()));
  }
}
