package pcc.app.results;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import pcc.api.data.Cells;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Span;

/**
 * The geometric mean of the pace in the middle of each hour of the day, in UTC.
 *
 * @param byAnimal by animal and hour, with NaN for an hour in which it was never tracked
 * @param overall by hour, over all animals
 */
public record DailyPace(double[][] byAnimal, double[] overall) {
  public static final int HOURS = 24;

  /** A cell that is wider than this many hours says little about the time of day. */
  private static final double WIDEST_CELL = 6;

  private static final int FEWEST_DAYS = 2;

  /**
   * Returns nothing without dates, fixes that are frequent and span some days, and a pace that can
   * vary: a flat line would wrongly say that the animals have no rhythm.
   */
  public static Optional<DailyPace> of(Results results) {
    Clock clock = results.tracks().clock();
    if (!clock.isDated()
        || Span.of(results.tracks().fixes()).length() < FEWEST_DAYS * HOURS
        || results.pace().isEmpty()) {
      return Optional.empty();
    }
    PaceHistory pace = results.pace().orElseThrow();
    Cells cells = pace.cells();
    double start = clock.instant(0).atOffset(ZoneOffset.UTC).toLocalTime().toSecondOfDay() / 3600.0;
    int animals = results.animals().size();
    // The last row is for all animals.
    double[][] sums = new double[animals + 1][HOURS];
    int[][] counts = new int[animals + 1][HOURS];
    for (int animal = 0; animal < animals; animal++) {
      for (int cell : pace.cellsOf(results.tracked(animal))) {
        double from = start + cells.edge(cell) - 0.5;
        double to = start + cells.edge(cell + 1) - 0.5;
        boolean narrow = to - from < 1.01 * WIDEST_CELL;
        for (long hour = (long) Math.ceil(from); narrow && hour < to; hour++) {
          double log = Math.log(pace.at(animal, cell).centre());
          for (int row : new int[] {animal, animals}) {
            sums[row][Math.floorMod(hour, HOURS)] += log;
            counts[row][Math.floorMod(hour, HOURS)]++;
          }
        }
      }
    }
    double[][] byAnimal = new double[animals][];
    for (int animal = 0; animal < animals; animal++) {
      byAnimal[animal] = means(sums[animal], counts[animal]);
    }
    if (Arrays.stream(counts[animals]).anyMatch(count -> count == 0)
        || Arrays.stream(byAnimal).noneMatch(DailyPace::varies)) {
      return Optional.empty();
    }
    return Optional.of(new DailyPace(byAnimal, means(sums[animals], counts[animals])));
  }

  private static boolean varies(double[] paces) {
    var known = Arrays.stream(paces).filter(Double::isFinite).summaryStatistics();
    return known.getMax() > 1.000001 * known.getMin();
  }

  private static double[] means(double[] sumsOfLogs, int[] counts) {
    double[] means = new double[HOURS];
    for (int hour = 0; hour < HOURS; hour++) {
      means[hour] = Math.exp(sumsOfLogs[hour] / counts[hour]);
    }
    return means;
  }
}
