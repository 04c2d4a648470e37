package pcc.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.diagnostics.Diagnostics;
import pcc.mcmc.sampler.run.Draws;

/**
 * The posterior of one parameter, in its own unit.
 *
 * @param draws by Markov chain and iteration
 * @param interval about the median
 */
public record SampledParameter(
    Unknowns.Entry entry, double[][] draws, Interval95 interval, Diagnostics diagnostics) {
  static List<SampledParameter> all(Unknowns unknowns, Draws draws) {
    return IntStream.range(0, unknowns.parameters().size())
        .mapToObj(index -> of(unknowns, index, draws))
        .toList();
  }

  private static SampledParameter of(Unknowns unknowns, int index, Draws draws) {
    Unknowns.Entry entry = unknowns.parameters().get(index);
    double[][] values = draws.series(position -> unknowns.parameterValues(position)[index]);
    return new SampledParameter(
        entry,
        values,
        Interval95.aboutMedian(Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray()),
        draws.approximate() ? Diagnostics.UNDEFINED : Diagnostics.of(values));
  }

  public String name() {
    return entry.name();
  }
}
