package pcc.app.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pcc.api.BadInputException;
import pcc.app.geo.Position;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;

/** The posterior of the paths at some points, on the model's plane: summaries and joint draws. */
public final class Paths {
  private static final int JOINT_DRAWS = 100;
  private static final int FEWEST_JOINT_DRAWS = 20;

  /** The most drawn positions held at once, which take 320 MB. */
  private static final int HELD_POSITIONS = 20_000_000;

  /** The same for a model that learns, whose fit is quicker than writing so many. */
  private static final int QUICK_POSITIONS = 1_000_000;

  private final Points points;
  private final List<Estimate> estimates;
  private final int[][] byAnimal;

  /** By draw, the x and y of one point after another. */
  private final double[][] drawn;

  /** Finds the paths from every draw of a sample, in one pass. The seed decides the joint draws. */
  Paths(Sample sample, Points points, int jointDraws, long seed, int threads) {
    this.points = points;
    byAnimal = new int[sample.unknowns().model().animals()][];
    Arrays.setAll(byAnimal, points::of);
    drawn = new double[jointDraws][];
    estimates =
        sample.summarise(
            points,
            threads,
            (point, mixture) -> finite(mixture.estimate()),
            (paths, state) -> draw(sample, state, paths, seed));
  }

  /** Returns the number of joint draws that a model's results have of so many points. */
  public static int jointDraws(Model model, int points) {
    int held = model.learners().isEmpty() ? HELD_POSITIONS : QUICK_POSITIONS;
    return Math.min(JOINT_DRAWS, Math.max(FEWEST_JOINT_DRAWS, held / Math.max(1, points)));
  }

  /**
   * Makes the joint draws that fall to one state. They are shared evenly among the states, but by
   * fours on the dense engine, where a state's first draw costs far more than the next.
   */
  private void draw(Sample sample, int state, ConditionalPaths paths, long seed) {
    int shares = Math.min(sample.size(), sample.isDense() ? (draws() + 3) / 4 : draws());
    for (int draw = 0; draw < draws(); draw++) {
      if (Sample.spaced(draw % shares, shares, sample.size()) == state) {
        drawn[draw] = paths.draw(Seeds.stream(seed, "path draw", draw)).clone();
      }
    }
  }

  private static Estimate finite(Estimate estimate) {
    if (!Double.isFinite(estimate.x() + estimate.y() + estimate.radius95())) {
      throw new BadInputException(
          "the paths cannot be computed, as their variances overflow or are lost in rounding. Look"
              + " for wild fixes with 'pcc check', for extreme values of fixed parameters, and for"
              + " prediction times far from the fixes.");
    }
    return estimate;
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
    return drawn.length;
  }

  /** Returns where one joint draw puts a point. */
  public Position drawn(int draw, int point) {
    return new Position(drawn[draw][2 * point], drawn[draw][2 * point + 1]);
  }

  /** Returns the length of the straight steps through these points. */
  public Interval95 length(int... route) {
    double[] lengths = new double[draws()];
    for (int draw = 0; draw < lengths.length; draw++) {
      double[] path = drawn[draw];
      for (int step = 1; step < route.length; step++) {
        double dx = path[2 * route[step]] - path[2 * route[step - 1]];
        double dy = path[2 * route[step] + 1] - path[2 * route[step - 1] + 1];
        lengths[draw] += Math.sqrt(dx * dx + dy * dy);
      }
    }
    return Interval95.aboutMedian(lengths);
  }

  /** Returns the distance between two animals, at each time for which both have a point. */
  public PairSeries separation(Pair pair) {
    int[] second = byAnimal[pair.second()];
    double[] times = new double[byAnimal[pair.first()].length];
    List<Interval95> distances = new ArrayList<>();
    int next = 0;
    for (int point : byAnimal[pair.first()]) {
      while (next < second.length && time(second[next]) < time(point)) {
        next++;
      }
      if (next < second.length && time(second[next]) == time(point)) {
        times[distances.size()] = time(point);
        distances.add(length(point, second[next]));
      }
    }
    return new PairSeries(pair, Arrays.copyOf(times, distances.size()), distances);
  }
}
