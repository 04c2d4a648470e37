package pcc.app.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pcc.app.files.CsvOutput;
import pcc.app.geo.LengthUnit;
import pcc.app.results.AnimalRange;
import pcc.app.results.Interval95;
import pcc.app.results.Results;
import pcc.app.tracks.Wording;

/** The home ranges in words: each of a few, or the least and greatest of many. */
public final class RangeStory {
  private static final int DESCRIBED = 4;

  /** With fewer crossings than this, the fixes hardly show a range. */
  private static final double FEW_CROSSINGS = 5;

  private RangeStory() {}

  static List<String> describe(Results results) {
    List<AnimalRange> ranges = results.ranges();
    if (ranges.isEmpty()) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    if (ranges.size() <= DESCRIBED) {
      ranges.forEach(range -> sentences.add(sentence(results, range)));
    } else {
      List<AnimalRange> sorted =
          ranges.stream().sorted(Comparator.comparingDouble(one -> one.area().centre())).toList();
      sentences.add("Smallest range: " + sentence(results, sorted.get(0)));
      sentences.add("Largest range: " + sentence(results, sorted.get(sorted.size() - 1)));
    }
    List<Integer> unsettled =
        ranges.stream()
            .filter(range -> range.crossings() < FEW_CROSSINGS)
            .map(AnimalRange::animal)
            .toList();
    if (!unsettled.isEmpty()) {
      sentences.add(
          "Tracked for fewer than five crossings of the range, so that its area is poorly known and the animal may not be resident: %s."
              .formatted(GroupStory.names(results, unsettled)));
    }
    sentences.add(
        "A range is the circle in which the fitted model keeps an animal 95% of the time, not an"
            + " outline of the places that it used.");
    return sentences;
  }

  private static String sentence(Results results, AnimalRange range) {
    return "%s ranges over %s, about a centre known to within %s."
        .formatted(
            results.animals().get(range.animal()),
            area(results, range.area()),
            new Wording(results.tracks()).length(range.centre().radius95()));
  }

  /** Returns an area with its interval, in a unit that suits it. */
  public static String area(Results results, Interval95 area) {
    Optional<LengthUnit> length = results.tracks().plane().unit();
    String unit = length.map(known -> known.symbol() + "²").orElse("square map units");
    double size = 1;
    if (length.equals(Optional.of(LengthUnit.METRE)) && area.centre() >= 1e4) {
      unit = area.centre() >= 1e6 ? "km²" : "ha";
      size = area.centre() >= 1e6 ? 1e6 : 1e4;
    }
    return "%s %s (%s to %s)"
        .formatted(
            CsvOutput.format(area.centre() / size, 3),
            unit,
            CsvOutput.format(area.lower() / size, 3),
            CsvOutput.format(area.upper() / size, 3));
  }
}
