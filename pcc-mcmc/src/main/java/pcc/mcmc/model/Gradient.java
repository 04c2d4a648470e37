package pcc.mcmc.model;

import java.util.Arrays;
import java.util.List;
import pcc.api.ParameterGradient;

/**
 * The derivatives of the log-likelihood with respect to a {@link State}. Engines add to it.
 *
 * @param errorCovariance laid out as in the state, with cov(x, y) counted as one variable. Where
 *     errors are circular, only the sum of a fix's two variance entries counts.
 */
public record Gradient(
    ParameterGradient noise,
    List<ParameterGradient> kernels,
    ParameterGradient network,
    double[] latent,
    double[] errorCovariance) {
  /** Returns zeros for every estimated parameter of a model. */
  public static Gradient of(Model model) {
    return new Gradient(
        zero(model.noise()),
        model.chain().stream().map(Gradient::zero).toList(),
        zero(model.networkPrior()),
        new double[model.network().latentSize()],
        new double[3 * model.fixes().size()]);
  }

  private static ParameterGradient zero(Component<?> component) {
    return new ParameterGradient(component.estimatedParameters());
  }

  /** Sets every derivative back to zero. */
  public void clear() {
    noise.clear();
    kernels.forEach(ParameterGradient::clear);
    network.clear();
    Arrays.fill(latent, 0);
    Arrays.fill(errorCovariance, 0);
  }
}
