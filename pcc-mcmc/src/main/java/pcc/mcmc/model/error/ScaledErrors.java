package pcc.mcmc.model.error;

import java.util.stream.IntStream;
import pcc.api.Parameter;
import pcc.api.Values;
import pcc.api.error.FixErrors;

/** Known covariances, all multiplied by one parameter. */
record ScaledErrors(double[] known, Parameter factor, boolean isCircular) implements FixErrors {
  ScaledErrors(double[] known, Parameter factor) {
    this(
        known,
        factor,
        IntStream.range(0, known.length / 3)
            .allMatch(k -> known[3 * k] == known[3 * k + 2] && known[3 * k + 1] == 0));
  }

  @Override
  public void covariances(Values values, double[] covariances) {
    double scale = values.get(factor);
    for (int e = 0; e < known.length; e++) {
      covariances[e] = scale * known[e];
    }
  }
}
