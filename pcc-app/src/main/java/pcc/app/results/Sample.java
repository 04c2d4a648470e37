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
import pcc.mcmc.engine.ConditionalPaths;
import pcc.mcmc.engine.Predictor;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.run.Draws;

/**
 * Posterior draws, with the engine that turns them into paths. It touches no file, and its results
 * do not depend on the number of threads.
 *
 * @param positions the draws of all Markov chains in a row; one empty one if nothing is sampled
 */
public record Sample(Route route, Unknowns unknowns, List<double[]> positions) {
  /** The most normal components held at once, which take 160 MB. */
  private static final int HELD_COMPONENTS = 4_000_000;

  private static final int PATH_DRAWS = 200;
  private static final int DENSE_PATH_DRAWS = 50;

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
    return unknowns.redrawnState(positions.get(draw), draw);
  }

  private Sample spaced(int kept) {
    return new Sample(
        route,
        unknowns,
        IntStream.range(0, kept)
            .mapToObj(k -> positions.get((int) ((2L * k + 1) * size() / (2L * kept))))
            .toList());
  }

  /** Returns the draws that paths are computed from, which are fewer on the slower dense engine. */
  public Sample forPaths() {
    return varied(isDense() ? DENSE_PATH_DRAWS : PATH_DRAWS);
  }

  /** Returns the most memory that {@link #summarise} takes for the paths of some draws. */
  static double bytes(double points, double draws) {
    return Double.BYTES
        * NormalMixture.STRIDE
        * Math.min(HELD_COMPONENTS, points * Math.min(draws, PATH_DRAWS));
  }

  boolean isDense() {
    return route.engine().equals("dense");
  }

  /** Returns the mean, covariance and 95% radius at each point, from all of these draws. */
  public List<Estimate> estimates(Points points, int threads) {
    return summarise(points, threads, (point, mixture) -> mixture.estimate());
  }

  /** Applies a function to each point's index and posterior, from all of these draws. */
  public <T> List<T> summarise(
      Points points, int threads, BiFunction<Integer, NormalMixture, T> summary) {
    List<T> summaries = new ArrayList<>(Collections.nCopies(points.size(), null));
    int batch = Math.max(1, HELD_COMPONENTS / size());
    for (int from = 0; from < points.size(); from += batch) {
      int first = from;
      int end = Math.min(points.size(), from + batch);
      Points some =
          new Points(
              Arrays.copyOfRange(points.animal(), first, end),
              Arrays.copyOfRange(points.time(), first, end));
      double[][] components = components(some, threads);
      IntConsumer task =
          k -> summaries.set(first + k, summary.apply(first + k, new NormalMixture(components[k])));
      Parallel.run(some.size(), threads, () -> task);
    }
    return Collections.unmodifiableList(summaries);
  }

  private double[][] components(Points points, int threads) {
    double[][] components = new double[points.size()][NormalMixture.STRIDE * size()];
    forEachDraw(
        points,
        threads,
        (paths, draw) -> {
          double[] means = paths.means();
          double[] covariances = paths.covariances();
          for (int k = 0; k < components.length; k++) {
            System.arraycopy(means, 2 * k, components[k], NormalMixture.STRIDE * draw, 2);
            System.arraycopy(covariances, 3 * k, components[k], NormalMixture.STRIDE * draw + 2, 3);
          }
        });
    return components;
  }

  /** Hands over each draw's conditional paths with its index, from several threads at once. */
  public void forEachDraw(Points points, int threads, ObjIntConsumer<ConditionalPaths> action) {
    Supplier<IntConsumer> workers =
        () -> {
          Predictor predictor = route.exact().get().predictor(points);
          return draw -> action.accept(predictor.given(state(draw)), draw);
        };
    Parallel.run(points.size() == 0 ? 0 : size(), threads, workers);
  }
}
