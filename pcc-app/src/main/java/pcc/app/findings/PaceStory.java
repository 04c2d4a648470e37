package pcc.app.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import pcc.app.files.CsvOutput;
import pcc.app.results.DailyPace;
import pcc.app.results.PaceHistory;
import pcc.app.results.Results;

/** How the pace differs over the day and among the animals, in words. */
final class PaceStory {
  /** A smaller ratio of two paces is not worth a mention. */
  private static final double NOTABLE = 1.25;

  private PaceStory() {}

  static List<String> describe(Results results) {
    List<String> sentences = new ArrayList<>();
    DailyPace.of(results)
        .ifPresent(
            daily ->
                compare(
                    daily.overall(),
                    IntStream.range(0, DailyPace.HOURS).mapToObj(PaceStory::hour).toList(),
                    "Over the day, the pace was highest at about %s UTC: %s times that at %s.",
                    sentences));
    results
        .pace()
        .ifPresent(
            pace ->
                compare(
                    IntStream.range(0, results.animals().size())
                        .mapToDouble(animal -> mean(results, pace, animal))
                        .toArray(),
                    results.animals(),
                    "On average, %s had the highest pace: %s times that of %s, the lowest.",
                    sentences));
    return sentences;
  }

  private static String hour(int hour) {
    return String.format(Locale.ROOT, "%02d:30", hour);
  }

  private static double mean(Results results, PaceHistory pace, int animal) {
    return Math.exp(
        Arrays.stream(pace.cellsOf(results.tracked(animal)))
            .mapToDouble(cell -> Math.log(pace.at(animal, cell).centre()))
            .average()
            .orElse(Double.NaN));
  }

  private static void compare(
      double[] paces, List<String> names, String sentence, List<String> sentences) {
    List<Integer> ranked =
        IntStream.range(0, paces.length)
            .filter(k -> Double.isFinite(paces[k]))
            .boxed()
            .sorted(Comparator.comparingDouble(k -> paces[k]))
            .toList();
    if (ranked.size() > 1) {
      int lowest = ranked.get(0);
      int highest = ranked.get(ranked.size() - 1);
      double ratio = paces[highest] / paces[lowest];
      if (ratio >= NOTABLE) {
        sentences.add(
            sentence.formatted(names.get(highest), CsvOutput.format(ratio, 2), names.get(lowest)));
      }
    }
  }
}
