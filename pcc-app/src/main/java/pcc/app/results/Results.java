package pcc.app.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Span;
import pcc.app.tracks.Tracks;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.run.Draws;

/**
 * Everything that a fit says. The paths at the wanted points are found at once, and the rest when
 * it is first asked for. The same seed gives the same results on any number of threads.
 */
public final class Results {
  private static final int MOST_TIE_TIMES = 5000;
  private static final int BYTES_PER_ESTIMATE = 200;
  private static final int BYTES_PER_TIE = 100;

  /** The overview is only drawn, so it rests on a quarter of the draws of the paths, or on this. */
  private static final int OVERVIEW_DRAWS = 20;

  private final Tracks tracks;
  private final Sample sample;
  private final @Nullable Draws draws;
  private final Timetable timetable;
  private final Paths paths;
  private final Supplier<Paths> overview;
  private final Supplier<List<PairSeries>> ties;
  private final Supplier<List<PairSeries>> overviewTies;
  private final Supplier<Optional<PaceHistory>> pace;
  private final Supplier<List<AnimalRange>> ranges;
  private final Supplier<Groups> groups = new Once<>(() -> new Groups(this));
  private final Supplier<List<SampledParameter>> parameters;
  private final Supplier<double[]> residuals;
  private final Supplier<List<Outlier>> outliers;

  /** A value that is computed when it is first wanted. */
  private static final class Once<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    Once(Supplier<T> source) {
      this.source = source;
    }

    @Override
    public synchronized T get() {
      if (value == null) {
        value = source.get();
      }
      return value;
    }
  }

  private Results(
      Tracks tracks, Sample sample, @Nullable Draws draws, Points points, long seed, int threads) {
    this.tracks = tracks;
    this.sample = sample;
    this.draws = draws;
    timetable = new Timetable(tracks.wild().timely());
    Sample states = sample.forPaths();
    int jointDraws = Paths.jointDraws(sample.unknowns().model(), points.size());
    paths = new Paths(states, points, jointDraws, seed, threads);

    boolean reuse = timetable.servesAsOverview(points);
    Points regular = reuse ? points : timetable.overview();
    Sample fewer = states.thin(Math.max(OVERVIEW_DRAWS, states.size() / 4));
    int shown = shownDraws(tracks.fixes().animals().size());
    overview = new Once<>(() -> reuse ? paths : new Paths(fewer, regular, shown, seed, threads));
    overviewTies = new Once<>(() -> TieHistory.of(sample, regular.distinctTimes(), threads));
    double[] asked = points.distinctTimes();
    boolean ownTimes = !reuse && asked.length <= MOST_TIE_TIMES && timetable.isRegular(asked);
    ties = ownTimes ? new Once<>(() -> TieHistory.of(sample, asked, threads)) : overviewTies;

    pace = new Once<>(() -> PaceHistory.of(sample));
    ranges = new Once<>(() -> AnimalRange.all(sample, timetable, threads));
    parameters =
        new Once<>(
            () -> draws == null ? List.of() : SampledParameter.all(sample.unknowns(), draws));
    // One draw, as the residuals of any one are standard normal and their average would not be.
    double[] last = sample.positions().get(sample.size() - 1);
    residuals = new Once<>(() -> sample.route().residuals(sample.unknowns().state(last)));
    outliers = new Once<>(() -> Outlier.among(sample));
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

  /** Returns how many joint draws figures need. The range of 39 holds 95%, and that of 19 90%. */
  public static int shownDraws(int animals) {
    return animals <= 6 ? 39 : 19;
  }

  /** Returns roughly the most memory that results take, beside their engines and draws. */
  public static double bytes(Model model, int points, double draws) {
    int animals = model.animals();
    double positions =
        (double) points * Paths.jointDraws(model, points)
            + (double) overviewPoints(animals) * shownDraws(animals);
    return BYTES_PER_ESTIMATE * ((double) points + overviewPoints(animals))
        + 2 * Double.BYTES * positions
        + BYTES_PER_TIE * (animals - 1.0) * overviewPoints(animals)
        + Sample.bytes(points, model.learners().isEmpty() ? draws : Double.POSITIVE_INFINITY);
  }

  public Tracks tracks() {
    return tracks;
  }

  public List<String> animals() {
    return tracks.fixes().animals();
  }

  /** Returns the time from an animal's first fix to its last, without any wild date. */
  public Span tracked(int animal) {
    return timetable.tracked(animal);
  }

  /** Returns the time in which both were tracked, which may be empty. */
  public Span shared(Pair pair) {
    Span first = tracked(pair.first());
    Span second = tracked(pair.second());
    return new Span(Math.max(first.from(), second.from()), Math.min(first.to(), second.to()));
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
    return overview.get();
  }

  /** Returns every tie: at the wanted times if they are regular, and else at the overview's. */
  public List<PairSeries> ties() {
    return ties.get();
  }

  /** Returns every tie at the times of the overview. */
  public List<PairSeries> overviewTies() {
    return overviewTies.get();
  }

  /** Returns the groups that those ties make. */
  public Groups groups() {
    return groups.get();
  }

  /** Returns the pace over time, if the chain has a kernel that sets one. */
  public Optional<PaceHistory> pace() {
    return pace.get();
  }

  /** Returns each animal's home range, or none if the chain has no stationary kernel. */
  public List<AnimalRange> ranges() {
    return ranges.get();
  }

  /** Returns the sampled parameters, in the order of {@link Unknowns#parameters}. */
  public List<SampledParameter> parameters() {
    return parameters.get();
  }

  /** Returns the standardised one-step-ahead residual of one fix's x (0) or y (1). */
  public double residual(int fix, int coordinate) {
    return residuals.get()[2 * fix + coordinate];
  }

  public List<Outlier> outliers() {
    return outliers.get();
  }

  /** Counts the wild fixes that the model takes at their word. Heavy tails may discount some. */
  public int trustedWildFixes() {
    Set<Integer> discounted = outliers().stream().map(Outlier::fix).collect(Collectors.toSet());
    return (int)
        IntStream.range(0, tracks.fixes().size())
            .filter(fix -> tracks.wild().contains(fix) && !discounted.contains(fix))
            .count();
  }
}
