package pcc.mcmc.model;

import java.util.List;
import pcc.api.Values;

/**
 * One value for every unknown but the paths.
 *
 * @param kernels the values of each kernel of {@link Model#chain}
 * @param errorCovariance var(x), cov(x, y) and var(y) of fix k at 3k, 3k + 1 and 3k + 2, with any
 *     heavy-tail multiplier included
 */
public record State(
    double noiseVariance,
    List<Values> kernels,
    Values network,
    double[] latent,
    Values error,
    double[] errorCovariance) {}
