package pcc.mcmc.engine.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.Values;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.PointTies;
import pcc.mcmc.engine.covariance.PriorPaths;
import pcc.mcmc.engine.shape.FilterTimes;
import pcc.mcmc.engine.shape.StationaryTrack;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * The animals' home ranges at one state after another, for a model with a {@link Model#stationary}
 * kernel. Mixers change a range over time, so each animal's is averaged from its first fix to its
 * last. One thread uses an instance.
 */
public final class HomeRanges {
  /** The area that holds 95% of a circular normal distribution, over each coordinate's variance. */
  private static final double AREA = -2 * Math.log(0.05) * Math.PI;

  /** The number of times averaged over. Steps of the golden ratio keep time with no cycle. */
  private static final int TIMES = 256;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Model model;
  private final Engine engine;
  private final int kernel;
  private final int animals;

  /** The mixers before the stationary kernel, and those after it. */
  private final List<Integer> earlier;

  private final List<Integer> later;
  private final List<Integer> smoothers;
  private final PointTies ties;

  /** For each animal, its points at the times when it was tracked. */
  private final int[][] tracked;

  public HomeRanges(Model model, Route route) {
    this.model = model;
    engine = route.exact().get();
    kernel = model.stationary().orElseThrow();
    animals = model.animals();
    List<Integer> mixers = indices(Mixer.class);
    earlier = mixers.stream().filter(k -> k < kernel).toList();
    later = mixers.stream().filter(k -> k > kernel).toList();
    smoothers = indices(Smoother.class);
    double[] first = new double[animals];
    double[] last = new double[animals];
    Points fixes = new Points(model.fixes().animal(), model.fixes().time());
    for (int i = 0; i < animals; i++) {
      int[] own = fixes.of(i);
      first[i] = fixes.time()[own.length == 0 ? 0 : own[0]];
      last[i] = fixes.time()[own.length == 0 ? fixes.size() - 1 : own[own.length - 1]];
    }
    double start = model.fixes().group().start();
    double span = model.fixes().group().span();
    double[] times =
        DoubleStream.concat(
                IntStream.rangeClosed(1, TIMES).mapToDouble(m -> start + span * (m * GOLDEN % 1)),
                Arrays.stream(first))
            .toArray();
    Points points = Points.everyone(times, animals);
    ties = new PointTies(model, points, mixers.stream().allMatch(k -> mixer(k).readsOwnTiesOnly()));
    tracked = new int[animals][];
    Arrays.setAll(
        tracked,
        i ->
            IntStream.range(0, times.length)
                .filter(
                    m -> m < TIMES ? times[m] >= first[i] && times[m] <= last[i] : m == TIMES + i)
                .map(m -> m * animals + i)
                .toArray());
  }

  private List<Integer> indices(Class<?> kind) {
    return IntStream.range(0, model.chain().size())
        .filter(k -> kind.isInstance(model.chain().get(k).plugin()))
        .boxed()
        .toList();
  }

  private Mixer mixer(int k) {
    return (Mixer) model.chain().get(k).plugin();
  }

  private Stationary stationary() {
    return (Stationary) model.chain().get(kernel).plugin();
  }

  /** Returns the variance that a filter gives to unit white noise, or NaN if it is not stable. */
  public static double unitVariance(Stationary.Filter filter) {
    return FilterTimes.ifStable(filter).isEmpty() ? Double.NaN : variance(filter, List.of(), 1);
  }

  private static double variance(Stationary.Filter filter, List<Double> weights, double speed) {
    StationaryTrack track = new StationaryTrack(filter, weights, speed);
    double[] covariance = new double[track.size() * track.size()];
    track.stationary(1, covariance);
    return covariance[0];
  }

  /** Returns each animal's centre given the fixes: x, y, var(x), cov(x, y) and var(y). */
  public double[][] centres(State state) {
    ties.update(state);
    double[][] weights = new double[animals][animals];
    for (int i = 0; i < animals; i++) {
      for (int point : tracked[i]) {
        Vectors.add(1.0 / tracked[i].length, mixed(unit(i), point, later, state), weights[i]);
      }
    }
    return engine.centres(state, weights);
  }

  /**
   * Returns the area of the circle about its centre in which each animal spends 95% of its time.
   */
  public double[] areas(State state) {
    ties.update(state);
    boolean differs = stationary().differsByAnimal(state.kernels().get(kernel));
    double[] spreads = new double[animals];
    Arrays.setAll(
        spreads, j -> j == 0 || differs ? Math.sqrt(unmixedVariance(j, state)) : spreads[0]);
    double[] areas = new double[animals];
    for (int i = 0; i < animals; i++) {
      for (int point : tracked[i]) {
        double[] shares = mixed(unit(i), point, later, state);
        Arrays.setAll(shares, j -> shares[j] * spreads[j]);
        double[] row = mixed(shares, point, earlier, state);
        areas[i] += AREA * Vectors.dot(row, row) / tracked[i].length;
      }
    }
    return areas;
  }

  /** Returns the time in which an animal's position is mostly forgotten: the chain's longest. */
  public double crossingTime(int animal, State state) {
    double longest = FilterTimes.of(stationary(), animal, state.kernels().get(kernel)).longest();
    for (int smoother : smoothers) {
      longest = Math.max(longest, state.kernels().get(smoother).get(Smoother.RANGE));
    }
    return longest;
  }

  private double[] unit(int animal) {
    double[] unit = new double[animals];
    unit[animal] = 1;
    return unit;
  }

  /** Turns weights on the output of some mixers, at a point's time, into weights on their input. */
  private double[] mixed(double[] weights, int point, List<Integer> applied, State state) {
    double[] product = weights;
    double[] row = new double[animals];
    for (int n = applied.size() - 1; n >= 0; n--) {
      double[] next = new double[animals];
      for (int j = 0; j < animals; j++) {
        if (product[j] != 0) {
          Arrays.fill(row, 0);
          mixer(applied.get(n))
              .row(
                  j,
                  ties.at(point - point % animals + j),
                  state.kernels().get(applied.get(n)),
                  row);
          Vectors.add(product[j], row, next);
        }
      }
      product = next;
    }
    return product;
  }

  /** Returns the variance about the centre after the smoothers and the stationary kernel alone. */
  private double unmixedVariance(int animal, State state) {
    Stationary.Filter filter = stationary().filter(animal, state.kernels().get(kernel));
    if (smoothers.isEmpty()) {
      return state.noiseVariance() * variance(filter, List.of(), 1);
    }
    Values values = state.kernels().get(smoothers.get(0));
    Optional<MarkovForm> form = model.smoother(smoothers.get(0)).markovForm(values);
    if (smoothers.size() == 1 && form.isPresent() && values.find(Smoother.WARP).isEmpty()) {
      double speed = form.get().rate() / values.get(Smoother.RANGE);
      return state.noiseVariance() * variance(filter, form.get().weights(), speed);
    }
    List<Integer> unmixed = new ArrayList<>(smoothers);
    unmixed.add(kernel);
    return PriorPaths.noiseVariance(model, state, unmixed, animal);
  }
}
