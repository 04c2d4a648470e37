package pcc.mcmc.engine.covariance;

import org.jspecify.annotations.Nullable;
import pcc.mcmc.engine.shape.Variogram;

/**
 * The covariance of one animal's path after a steady smoother, an integrator, or both: C(s, t) =
 * anchored(s) + anchored(t) + lagged(s − t). With an integrator, that is v₀ + ½ (V(s − t₀) + V(t −
 * t₀) − V(s − t)), where V(d) is the variance of a step that lasts d.
 *
 * @param variogram of the smoother, if there is one
 * @param origin t₀
 */
record LagFunction(
    double noiseVariance,
    @Nullable Variogram variogram,
    double range,
    boolean integrated,
    double initialVariance,
    double origin) {
  double anchored(double time) {
    return integrated ? initialVariance / 2 - lagged(time - origin) : 0;
  }

  double anchoredSlope(double time) {
    return integrated ? -laggedSlope(time - origin) : 0;
  }

  double lagged(double lag) {
    if (variogram == null) {
      return -0.5 * noiseVariance * Math.abs(lag);
    }
    double u = Math.abs(lag) / range;
    return integrated
        ? -0.5 * noiseVariance * range * variogram.variance(u)
        : noiseVariance / range * variogram.covariance(u);
  }

  double laggedSlope(double lag) {
    double signed = noiseVariance * Math.signum(lag);
    if (variogram == null) {
      return -0.5 * signed;
    }
    double u = Math.abs(lag) / range;
    return integrated
        ? -0.5 * signed * variogram.varianceSlope(u)
        : signed / (range * range) * variogram.covarianceSlope(u);
  }
}
