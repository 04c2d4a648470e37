package pcc.app.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcc.app.threads.Parallel;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.LatinHypercube;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Predictor;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.run.Draws;

/**
 * Posterior draws, with the engine that turns them into paths. It touches no file, and its results
 * do not depend on the number of threads.
 *
 * @param positions the draws of all Markov chains in a row; one empty one if nothing is sampled
 * @param variants one random stream for each draw, for what the model learnt from the fixes
 */
public record Sample(
    Route route, Unknowns unknowns, List<double[]> positions, LatinHypercube variants) {
  /** The most normal components held at once, which take 160 MB. */
  private static final int HELD_COMPONENTS = 4_000_000;

  private static final int PATH_DRAWS = 200;
  private static final int DENSE_PATH_DRAWS = 50;
  private static final int FEWEST_PATH_DRAWS = 40;

  /** What the paths of a model that learns may cost, in draws × fixes × animals². */
  private static final double QUICK_WORK = 2e7;

  private Sample(Route route, Unknowns unknowns, List<double[]> positions) {
    this(
        route,
        unknowns,
        positions,
        new LatinHypercube(positions.size(), Arrays.hashCode(positions.get(0))));
  }

  /** Takes all the draws of a fit, or null if nothing was sampled. */
  public static Sample of(Route route, Unknowns unknowns, @Nullable Draws draws) {
    return new Sample(route, unknowns, draws == null ? List.of(new double[0]) : draws.all());
  }

  public int size() {
    return positions.size();
  }

  /** Returns at most this many of the draws, evenly spaced. */
  public Sample thin(int most) {
    return spaced(Math.min(most, size()));
  }

  /**
   * Returns at most this many draws with different {@linkplain #state states}. A model that learnt
   * from its fixes always has so many, as a position can then stand for several.
   */
  public Sample varied(int most) {
    return unknowns.model().learners().isEmpty() ? thin(most) : spaced(most);
  }

  /** Returns what a draw stands for, with whatever was learnt from the fixes drawn afresh. */
  public State state(int draw) {
    return unknowns.redrawnState(
        positions.get(draw), component -> variants.stream(draw, component));
  }

  private Sample spaced(int kept) {
    return new Sample(
        route,
        unknowns,
        IntStream.range(0, kept).mapToObj(k -> positions.get(spaced(k, kept, size()))).toList());
  }

  /** Returns the index of the kth of some evenly spaced picks among so many. */
  static int spaced(int k, int picks, int among) {
    return (int) ((2L * k + 1) * among / (2L * picks));
  }

  /**
   * Returns the draws that paths are computed from. They are fewer on the slower dense engine, and
   * for a large herd whose model learns, as its paths would otherwise cost more than its fit.
   */
  public Sample forPaths() {
    Model model = unknowns.model();
    int most = isDense() ? DENSE_PATH_DRAWS : PATH_DRAWS;
    double work = (double) model.fixes().size() * model.animals() * model.animals();
    return model.learners().isEmpty()
        ? thin(most)
        : spaced((int) Math.min(most, Math.max(FEWEST_PATH_DRAWS, QUICK_WORK / work)));
  }

  /** Returns the most memory that {@link #summarise} takes for the paths of some draws. */
  static double bytes(double points, double draws) {
    return Double.BYTES
        * NormalMixture.STRIDE
        * Math.min(HELD_COMPONENTS, points * Math.min(draws, PATH_DRAWS));
  }

  public boolean isDense() {
    return route.engine().equals("dense");
  }

  /** Returns the mean, covariance and 95% radius at each point, from all of these draws. */
  public List<Estimate> estimates(Points points, int threads) {
    return summarise(points, threads, (point, mixture) -> mixture.estimate());
  }

  /** Applies a function to each point's index and posterior, from all of these draws. */
  public <T> List<T> summarise(
      Points points, int threads, BiFunction<Integer, NormalMixture, T> summary) {
    return summarise(points, threads, summary, (paths, draw) -> {});
  }

  /** Does the same, and meanwhile hands over each draw's conditional paths at all the points. */
  <T> List<T> summarise(
      Points points,
      int threads,
      BiFunction<Integer, NormalMixture, T> summary,
      ObjIntConsumer<ConditionalPaths> meanwhile) {
    List<T> summaries = new ArrayList<>(Collections.nCopies(points.size(), null));
    int batch = Math.max(1, HELD_COMPONENTS / size());
    for (int from = 0; from < points.size(); from += batch) {
      int first = from;
      int end = Math.min(points.size(), from + batch);
      double[][] components = new double[end - first][NormalMixture.STRIDE * size()];
      // The first pass is over all the points, though it keeps the components of only one batch.
      forEachDraw(
          first == 0
              ? points
              : new Points(
                  Arrays.copyOfRange(points.animal(), first, end),
                  Arrays.copyOfRange(points.time(), first, end)),
          threads,
          (paths, draw) -> {
            keep(paths, draw, components);
            if (first == 0) {
              meanwhile.accept(paths, draw);
            }
          });
      IntConsumer task =
          k -> summaries.set(first + k, summary.apply(first + k, new NormalMixture(components[k])));
      Parallel.run(components.length, threads, () -> task);
    }
    return Collections.unmodifiableList(summaries);
  }

  private static void keep(ConditionalPaths paths, int draw, double[][] components) {
    double[] means = paths.means();
    double[] covariances = paths.covariances();
    for (int k = 0; k < components.length; k++) {
      System.arraycopy(means, 2 * k, components[k], NormalMixture.STRIDE * draw, 2);
      System.arraycopy(covariances, 3 * k, components[k], NormalMixture.STRIDE * draw + 2, 3);
    }
  }

  /** Hands over each draw's conditional paths with its index, from several threads at once. */
  public void forEachDraw(Points points, int threads, ObjIntConsumer<ConditionalPaths> action) {
    Supplier<IntConsumer> workers =
        () -> {
          Predictor predictor = route.predictor(points);
          return draw -> action.accept(predictor.given(state(draw)), draw);
        };
    Parallel.run(points.size() == 0 ? 0 : size(), threads, workers);
  }
}
