package pcc.app.results;

import java.util.Arrays;
import java.util.List;
import pcc.app.geo.Position;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;

/** The posterior of the paths at some points, on the model's plane: summaries and joint draws. */
public final class Paths {
  private static final int JOINT_DRAWS = 100;
  private static final int FEWEST_JOINT_DRAWS = 20;

  /** The most drawn positions held at once, which take 160 MB. */
  private static final int HELD_POSITIONS = 20_000_000;

  private final Points points;
  private final List<Estimate> estimates;
  private final int[][] byAnimal;

  /** Each draw less the mean. Floats keep seven digits of that, in half the memory. */
  private final float[][] deviations;

  /** Finds the paths. The seed decides the joint draws. */
  public Paths(Sample sample, Points points, long seed, int threads) {
    this.points = points;
    estimates = sample.forPaths().estimates(points, threads);
    byAnimal = new int[sample.unknowns().model().animals()][];
    Arrays.setAll(byAnimal, points::of);
    deviations = new float[jointDraws(points.size())][2 * points.size()];
    Sample states = sample.varied(sample.isDense() ? deviations.length / 4 : deviations.length);
    states.forEachDraw(
        points,
        threads,
        (paths, state) -> {
          for (int draw = state; draw < deviations.length; draw += states.size()) {
            keep(paths.draw(Seeds.stream(seed, "path draw", draw)), deviations[draw]);
          }
        });
  }

  /** Returns the number of joint draws that are made of so many points. */
  public static int jointDraws(int points) {
    return Math.min(
        JOINT_DRAWS, Math.max(FEWEST_JOINT_DRAWS, HELD_POSITIONS / Math.max(1, points)));
  }

  private void keep(double[] drawn, float[] deviation) {
    for (int k = 0; k < points.size(); k++) {
      deviation[2 * k] = (float) (drawn[2 * k] - estimate(k).x());
      deviation[2 * k + 1] = (float) (drawn[2 * k + 1] - estimate(k).y());
    }
  }

  public Points points() {
    return points;
  }

  public double time(int point) {
    return points.time()[point];
  }

  public Estimate estimate(int point) {
    return estimates.get(point);
  }

  /** Returns the indices of one animal's points, in order of time. */
  public int[] of(int animal) {
    return byAnimal[animal].clone();
  }

  /** Returns the indices of one animal's points within a span, in order of time. */
  public int[] of(int animal, Span span) {
    return Arrays.stream(byAnimal[animal]).filter(k -> span.contains(time(k))).toArray();
  }

  /** Returns the number of joint draws. */
  public int draws() {
    return deviations.length;
  }

  /** Returns where one joint draw puts a point. */
  public Position drawn(int draw, int point) {
    Estimate mean = estimate(point);
    return new Position(
        mean.x() + deviations[draw][2 * point], mean.y() + deviations[draw][2 * point + 1]);
  }

  /** Returns the length of the straight steps through these points. */
  public Interval95 length(int[] route) {
    double[] lengths = new double[draws()];
    for (int draw = 0; draw < lengths.length; draw++) {
      for (int step = 1; step < route.length; step++) {
        lengths[draw] += distance(draw, route[step - 1], route[step]);
      }
    }
    return Interval95.aboutMedian(lengths);
  }

  /** Returns the distance between two animals, at each time for which both have a point. */
  public PairSeries separation(Pair pair) {
    int[] second = byAnimal[pair.second()];
    double[] secondTimes = Arrays.stream(second).mapToDouble(this::time).toArray();
    int[] shared =
        Arrays.stream(byAnimal[pair.first()])
            .filter(k -> Arrays.binarySearch(secondTimes, time(k)) >= 0)
            .toArray();
    return new PairSeries(
        pair,
        Arrays.stream(shared).mapToDouble(this::time).toArray(),
        Arrays.stream(shared)
            .mapToObj(k -> length(new int[] {k, second[Arrays.binarySearch(secondTimes, time(k))]}))
            .toList());
  }

  private double distance(int draw, int from, int to) {
    Position start = drawn(draw, from);
    Position end = drawn(draw, to);
    double dx = end.x() - start.x();
    double dy = end.y() - start.y();
    return Math.sqrt(dx * dx + dy * dy);
  }
}
