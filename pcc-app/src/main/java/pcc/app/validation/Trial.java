package pcc.app.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import pcc.api.Parameter;
import pcc.api.Values;
import pcc.api.error.ErrorModel;
import pcc.app.assembly.Assembly;
import pcc.app.results.Estimate;
import pcc.app.results.NormalMixture;
import pcc.app.results.Sample;
import pcc.app.results.Score;
import pcc.app.run.Execution;
import pcc.app.run.Fitted;
import pcc.app.tracks.Span;
import pcc.app.tracks.Stretch;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.diagnostics.Verdict;
import pcc.mcmc.sampler.run.Draws;

/**
 * How one model predicted a {@link Holdout}.
 *
 * @param verdict on the fit's convergence, unless nothing was sampled
 * @param positions one for each hidden position
 * @param curve where {@code radii} were found: evenly along each animal that has a stretch
 */
record Trial(
    String name, Optional<Verdict> verdict, List<Scored> positions, Points curve, double[] radii) {
  /** Shared among the animals. Too few would beat against regular fixes, and draw false waves. */
  private static final int CURVE_POINTS = 3000;

  /** A score, with the mean log predictive density. */
  record Scored(Score score, double logScore) {}

  /** Fits a model that was assembled for the seen fixes, and scores it. */
  static Trial run(String name, Assembly assembly, Holdout holdout, Execution execution) {
    Fitted fitted = Fitted.of(assembly, execution);
    Sample sample = fitted.sample().forPaths();
    Fixes hidden = holdout.hidden();
    double[] errors =
        holdout
            .whole()
            .map(
                whole ->
                    meanErrors(
                        sample,
                        assembly.reassembled(assembly.description(), whole).model(),
                        holdout.stretches()))
            .orElse(new double[3 * hidden.size()]);
    double tails =
        holdout.exact()
            ? Double.POSITIVE_INFINITY
            : assembly.model().errorModel().values().get(ErrorModel.TAILS);
    List<Scored> positions =
        sample.summarise(
            new Points(hidden.animal(), hidden.time()),
            execution.threads(),
            (k, mixture) ->
                new Scored(
                    Score.of(mixture.estimate(), hidden.x()[k], hidden.y()[k]),
                    logScore(mixture, hidden, k, errors, tails)));
    Span seen = Span.of(holdout.seen().fixes());
    Span whole =
        new Span(
            Math.min(seen.from(), Span.of(hidden).from()),
            Math.max(seen.to(), Span.of(hidden).to()));
    Points curve =
        Stretch.through(
            Arrays.stream(holdout.animals()).mapToObj(i -> new Stretch(i, whole)).toList(),
            1 + CURVE_POINTS / holdout.animals().length);
    double[] radii =
        sample.estimates(curve, execution.threads()).stream()
            .mapToDouble(Estimate::radius95)
            .toArray();
    return new Trial(name, fitted.draws().map(Draws::verdict), positions, curve, radii);
  }

  /**
   * Returns the posterior mean of the hidden fixes' error covariances. The model of all the fixes
   * gives them, since an error model may read columns of the file.
   */
  private static double[] meanErrors(Sample sample, Model whole, List<Stretch> stretches) {
    int[] hidden =
        IntStream.range(0, whole.fixes().size())
            .filter(Holdout.covered(stretches, whole.fixes()))
            .toArray();
    double[] one = new double[3 * whole.fixes().size()];
    double[] mean = new double[3 * hidden.length];
    for (double[] position : sample.positions()) {
      Values drawn = sample.unknowns().state(position).error();
      Values values = whole.errorModel().values();
      for (Parameter parameter : whole.errorModel().estimatedParameters()) {
        values = values.with(parameter, drawn.get(parameter));
      }
      whole.errors().covariances(values, one);
      Arrays.setAll(mean, e -> mean[e] + one[3 * hidden[e / 3] + e % 3] / sample.size());
    }
    return mean;
  }

  /** With heavy tails, the error's multiplier e^s is summed out on a grid of s. */
  private static double logScore(
      NormalMixture path, Fixes hidden, int k, double[] errors, double tails) {
    DoubleUnaryOperator given =
        factor ->
            path.logDensity(
                hidden.x()[k],
                hidden.y()[k],
                factor * errors[3 * k],
                factor * errors[3 * k + 1],
                factor * errors[3 * k + 2]);
    if (Double.isInfinite(tails)) {
      return given.applyAsDouble(1);
    }
    double[] grid = IntStream.range(-20, 80).mapToDouble(n -> n / 4.0).toArray();
    DoubleUnaryOperator prior = s -> Unknowns.multiplierLogPrior(s, tails);
    return NormalMixture.logSum(
            Arrays.stream(grid)
                .map(s -> prior.applyAsDouble(s) + given.applyAsDouble(Math.exp(s)))
                .toArray())
        - NormalMixture.logSum(Arrays.stream(grid).map(prior).toArray());
  }

  String status() {
    return Fitted.status(verdict);
  }

  /** Returns the score over some of the hidden positions. */
  Scored over(IntStream indices) {
    List<Scored> some = indices.mapToObj(positions::get).toList();
    return new Scored(
        Score.pool(some.stream().map(Scored::score).toList()),
        some.stream().mapToDouble(Scored::logScore).average().orElseThrow());
  }

  Scored overall() {
    return over(IntStream.range(0, positions.size()));
  }
}
