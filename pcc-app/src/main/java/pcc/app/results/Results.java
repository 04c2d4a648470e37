package pcc.app.results;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcc.app.tracks.Tracks;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.run.Draws;

/** Everything that a fit says. The same seed gives the same results on any number of threads. */
public final class Results {

  private static final int MOST_TIE_TIMES = 5000;
  private static final int BYTES_PER_ESTIMATE = 200;

  private final Tracks tracks;
  private final Sample sample;
  private final @Nullable Draws draws;
  private final Paths paths;
  private final Paths overview;
  private final List<PairSeries> ties;
  private final List<PairSeries> overviewTies;
  private final List<SampledParameter> parameters;
  private final double[] residuals;
  private final List<Outlier> outliers;

  private Results(
      Tracks tracks, Sample sample, @Nullable Draws draws, Points points, long seed, int threads) {
    this.tracks = tracks;
    this.sample = sample;
    this.draws = draws;
    Timetable timetable = new Timetable(tracks.fixes());
    paths = new Paths(sample, points, seed, threads);
    boolean reuse = timetable.servesAsOverview(paths);
    overview = reuse ? paths : new Paths(sample, timetable.overview(), seed, threads);
    overviewTies = TieHistory.of(sample, overview.points().distinctTimes(), threads);
    double[] asked = points.distinctTimes();
    boolean ownTimes = !reuse && asked.length <= MOST_TIE_TIMES && timetable.isRegular(asked);
    ties = ownTimes ? TieHistory.of(sample, asked, threads) : overviewTies;
    parameters = draws == null ? List.of() : SampledParameter.all(sample.unknowns(), draws);
    // One draw, as the residuals of any one are standard normal and their average would not be.
    double[] position = sample.positions().get(sample.size() - 1);
    residuals = sample.route().exact().get().residuals(sample.unknowns().state(position));
    outliers = Outlier.among(sample);
  }

  /**
   * Computes the results of a fit.
   *
   * @param draws the posterior draws, or null if the model has nothing to sample
   * @param points where the paths are wanted
   */
  public static Results compute(
      Tracks tracks,
      Route route,
      Unknowns unknowns,
      @Nullable Draws draws,
      Points points,
      long seed,
      int threads) {
    return new Results(tracks, Sample.of(route, unknowns, draws), draws, points, seed, threads);
  }

  /** Returns about how many points the {@link #overview} of some animals has. */
  public static int overviewPoints(int animals) {
    return Timetable.OVERVIEW_STEPS * animals;
  }

  /** Returns roughly the most memory that results take, beside their engines and draws. */
  public static double bytes(int points, int animals, double draws) {
    int all = points + overviewPoints(animals);
    return (BYTES_PER_ESTIMATE + 2.0 * Float.BYTES * Paths.jointDraws(all)) * all
        + Sample.bytes(points, draws);
  }

  public Tracks tracks() {
    return tracks;
  }

  public List<String> animals() {
    return tracks.fixes().animals();
  }

  public Model model() {
    return sample.unknowns().model();
  }

  public Sample sample() {
    return sample;
  }

  /** Returns what the sampler gave, or nothing if the model has nothing to sample. */
  public Optional<Draws> draws() {
    return Optional.ofNullable(draws);
  }

  /** Tells whether the draws come from an approximation to the posterior. */
  public boolean isApproximate() {
    return draws != null && draws.approximate();
  }

  /** Returns the paths at the wanted points. */
  public Paths paths() {
    return paths;
  }

  /** Returns the paths at some hundreds of regular times, whatever points were wanted. */
  public Paths overview() {
    return overview;
  }

  /** Returns every tie: at the wanted times if they are regular, and else at the overview's. */
  public List<PairSeries> ties() {
    return ties;
  }

  /** Returns every tie at the times of the overview. */
  public List<PairSeries> overviewTies() {
    return overviewTies;
  }

  /** Returns the sampled parameters, in the order of {@link Unknowns#parameters}. */
  public List<SampledParameter> parameters() {
    return parameters;
  }

  /** Returns the standardised one-step-ahead residual of one fix's x (0) or y (1). */
  public double residual(int fix, int coordinate) {
    return residuals[2 * fix + coordinate];
  }

  public List<Outlier> outliers() {
    return outliers;
  }
}
