package pcc.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.app.threads.Parallel;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.route.HomeRanges;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/**
 * One animal's home range, on the model's plane.
 *
 * @param area of the circle about the centre in which the animal spends 95% of its time
 * @param crossings its tracked time, over the median time in which a position is mostly forgotten
 */
public record AnimalRange(int animal, Estimate centre, Interval95 area, double crossings) {
  /** An area needs no pass through the fixes, so its interval can rest on more draws. */
  private static final int AREA_DRAWS = 1000;

  /** Returns each animal's range, or none if the chain has no stationary kernel. */
  static List<AnimalRange> all(Sample sample, Timetable timetable, int threads) {
    Model model = sample.unknowns().model();
    if (model.stationary().isEmpty()) {
      return List.of();
    }
    Sample few = sample.forPaths();
    double[][][] centres = new double[few.size()][][];
    Parallel.run(
        few.size(),
        threads,
        () -> {
          HomeRanges ranges = new HomeRanges(model);
          Engine engine = sample.route().exact().get();
          return draw -> centres[draw] = ranges.centres(engine, few.state(draw));
        });
    Sample many = sample.isDense() ? few : sample.varied(AREA_DRAWS);
    double[][] areas = new double[many.size()][];
    double[] times = new double[many.size()];
    Parallel.run(
        many.size(),
        threads,
        () -> {
          HomeRanges ranges = new HomeRanges(model);
          return draw -> {
            State state = many.state(draw);
            areas[draw] = ranges.areas(state);
            times[draw] = ranges.crossingTime(state);
          };
        });
    return IntStream.range(0, model.animals())
        .mapToObj(
            i ->
                new AnimalRange(
                    i,
                    new NormalMixture(
                            Arrays.stream(centres)
                                .flatMapToDouble(c -> Arrays.stream(c[i]))
                                .toArray())
                        .estimate(),
                    Interval95.aboutMedian(Arrays.stream(areas).mapToDouble(a -> a[i]).toArray()),
                    Math.max(0, timetable.tracked(i).length())
                        / Interval95.aboutMedian(times).centre()))
        .toList();
  }

  /** Returns the radius of the circle that has the median area. */
  public double radius() {
    return Math.sqrt(area.centre() / Math.PI);
  }
}
