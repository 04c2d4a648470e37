package pcc.app.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcc.api.Domain;
import pcc.app.results.Interval95;
import pcc.app.results.SampledParameter;
import pcc.app.tracks.Wording;
import pcc.mcmc.model.PriorDensity;
import pcc.mcmc.sampler.diagnostics.Diagnostics;

/** What the figures of a fit need to know about one parameter. */
final class ParameterData {
  private static final int CURVE_POINTS = 200;
  private static final int MOST_TRACED = 1000;

  /** How far past the draws a logarithmic axis may follow a vague prior. */
  private static final double LOG_REACH = 7;

  /** Parameters of one family, such as one for each animal, have no traces if they are more. */
  private static final int MOST_OF_A_FAMILY = 4;

  private ParameterData() {}

  static List<Json> all(List<SampledParameter> parameters, Wording words) {
    Map<String, Long> sizes =
        parameters.stream()
            .collect(Collectors.groupingBy(ParameterData::family, Collectors.counting()));
    return parameters.stream()
        .map(
            parameter ->
                sizes.getOrDefault(family(parameter), 0L) > MOST_OF_A_FAMILY
                    ? summary(parameter, words).with("family", family(parameter))
                    : withDraws(summary(parameter, words), parameter))
        .toList();
  }

  /** Returns a name without its label in brackets. */
  private static String family(SampledParameter parameter) {
    int bracket = parameter.name().indexOf('[');
    return bracket < 0 ? parameter.name() : parameter.name().substring(0, bracket);
  }

  private static boolean isLogarithmic(SampledParameter parameter) {
    Domain domain = parameter.entry().parameter().domain();
    return domain == Domain.POSITIVE || domain == Domain.NON_NEGATIVE;
  }

  private static Json summary(SampledParameter parameter, Wording words) {
    Interval95 interval = parameter.interval();
    Diagnostics mixing = parameter.diagnostics();
    return new Json()
        .with("name", parameter.name())
        .with("description", parameter.entry().parameter().description())
        .with("unit", words.unit(parameter.entry().parameter().unit()))
        .with("interval", List.of(interval.centre(), interval.lower(), interval.upper()))
        .with("rhat", mixing.rhat())
        .with("ess", List.of(mixing.essBulk(), mixing.essTail()))
        .with("logarithmic", isLogarithmic(parameter));
  }

  private static Json withDraws(Json summary, SampledParameter parameter) {
    Thinning traced = Thinning.of(parameter.draws()[0].length, MOST_TRACED);
    return summary
        .with("prior", prior(parameter, isLogarithmic(parameter)))
        .with("stride", traced.stride())
        .with("traces", Arrays.stream(parameter.draws()).map(traced::kept).toList());
  }

  /** Returns the prior's log density on the axis, over its own bulk and all the draws. */
  private static Json prior(SampledParameter parameter, boolean logarithmic) {
    DoubleUnaryOperator toAxis = logarithmic ? Math::log : value -> value;
    PriorDensity prior = parameter.entry().prior();
    DoubleSummaryStatistics drawn =
        Arrays.stream(parameter.draws())
            .flatMapToDouble(Arrays::stream)
            .map(toAxis)
            .summaryStatistics();
    double reach = logarithmic ? LOG_REACH : Double.POSITIVE_INFINITY;
    double margin = 0.15 * (drawn.getMax() - drawn.getMin());
    double low = Math.max(drawn.getMin() - reach, toAxis.applyAsDouble(prior.quantile(0.05)));
    double high = Math.min(drawn.getMax() + reach, toAxis.applyAsDouble(prior.quantile(0.95)));
    double from = Math.min(low, drawn.getMin() - margin);
    double to = Math.max(high, drawn.getMax() + margin);
    double[] values =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(k -> from + (to - from) * k / (CURVE_POINTS - 1))
            .map(at -> logarithmic ? Math.exp(at) : at)
            .toArray();
    return new Json()
        .with("values", values)
        .with(
            "logDensity",
            Measures.rounded(
                Arrays.stream(values)
                    .map(x -> prior.logDensity(x) + (logarithmic ? Math.log(x) : 0)),
                0.001));
  }
}
