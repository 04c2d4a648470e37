package pcc.app.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import pcc.app.threads.Parallel;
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
    List<double[][]> centres = eachState(sample.forPaths(), threads, HomeRanges::centres);
    List<double[][]> sizes =
        eachState(
            sample.isDense() ? sample.forPaths() : sample.varied(AREA_DRAWS),
            threads,
            (ranges, state) -> {
              double[] times = new double[model.animals()];
              Arrays.setAll(times, animal -> ranges.crossingTime(animal, state));
              return new double[][] {ranges.areas(state), times};
            });
    List<AnimalRange> ranges = new ArrayList<>();
    for (int animal = 0; animal < model.animals(); animal++) {
      int i = animal;
      double[] components = centres.stream().flatMapToDouble(c -> Arrays.stream(c[i])).toArray();
      double[] areas = sizes.stream().mapToDouble(size -> size[0][i]).toArray();
      double[] times = sizes.stream().mapToDouble(size -> size[1][i]).toArray();
      double tracked = Math.max(0, timetable.tracked(i).length());
      ranges.add(
          new AnimalRange(
              i,
              new NormalMixture(components).estimate(),
              Interval95.aboutMedian(areas),
              tracked / Interval95.aboutMedian(times).centre()));
    }
    return ranges;
  }

  private static List<double[][]> eachState(
      Sample sample, int threads, BiFunction<HomeRanges, State, double[][]> quantity) {
    double[][][] values = new double[sample.size()][][];
    Parallel.run(
        sample.size(),
        threads,
        () -> {
          HomeRanges ranges = new HomeRanges(sample.unknowns().model(), sample.route());
          return draw -> values[draw] = quantity.apply(ranges, sample.state(draw));
        });
    return List.of(values);
  }

  /** Returns the radius of the circle that has the median area. */
  public double radius() {
    return Math.sqrt(area.centre() / Math.PI);
  }
}
