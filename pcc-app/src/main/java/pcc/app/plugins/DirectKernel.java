package pcc.app.plugins;

import java.util.List;
import java.util.Optional;
import pcc.api.ParameterGradient;
import pcc.api.Plugin;
import pcc.api.Setting;
import pcc.api.Values;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Interval;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Ties;

/**
 * Mixers and general kernels are called in the engines' inner loops, where reflection is too slow.
 * This makes those calls directly, with the messages of a {@link Guard}, and leaves it the rest.
 */
abstract class DirectKernel<K extends Kernel> implements Plugin {
  final K target;
  final K proxy;
  final Guard guard;

  private DirectKernel(K target, K proxy, Guard guard) {
    this.target = target;
    this.proxy = proxy;
    this.guard = guard;
  }

  /** Returns a plugin that is guarded as the proxy is, and is as quick as can be. */
  static Plugin inPlaceOf(Plugin proxy, Guard guard) {
    if (proxy instanceof Mixer mixer) {
      return new OfMixer((Mixer) guard.target(), mixer, guard);
    }
    return proxy instanceof GeneralKernel general
        ? new OfGeneral((GeneralKernel) guard.target(), general, guard)
        : proxy;
  }

  @Override
  public String name() {
    return proxy.name();
  }

  @Override
  public String description() {
    return proxy.description();
  }

  @Override
  public List<Setting> settings() {
    return proxy.settings();
  }

  @Override
  public List<Setting> standardSettings() {
    return proxy.standardSettings();
  }

  private static final class OfMixer extends DirectKernel<Mixer> implements Mixer {
    private final boolean ownTiesOnly;
    private final boolean dependsOnTime;

    OfMixer(Mixer target, Mixer proxy, Guard guard) {
      super(target, proxy, guard);
      ownTiesOnly = proxy.readsOwnTiesOnly();
      dependsOnTime = proxy.dependsOnTime();
    }

    @Override
    public boolean usesNetwork() {
      return proxy.usesNetwork();
    }

    @Override
    public boolean readsOwnTiesOnly() {
      return ownTiesOnly;
    }

    @Override
    public boolean dependsOnTime() {
      return dependsOnTime;
    }

    @Override
    public void row(int i, Ties ties, Values values, double[] row) {
      try {
        target.row(i, ties, values, row);
      } catch (Throwable failure) {
        throw guard.failed("row", failure);
      }
      if (hasNaN(row, 0, row.length)) {
        throw guard.notANumber("row", i);
      }
    }

    @Override
    public void addGradient(
        int i,
        Ties ties,
        Values values,
        double[] rowGradient,
        double[] tieGradient,
        ParameterGradient gradient) {
      try {
        target.addGradient(i, ties, values, rowGradient, tieGradient, gradient);
      } catch (Throwable failure) {
        throw guard.failed("addGradient", failure);
      }
      int from = ownTiesOnly ? i * ties.animals() : 0;
      if (hasNaN(tieGradient, from, ownTiesOnly ? from + ties.animals() : tieGradient.length)) {
        // The engine's own numbers may have overflowed, so the guard judges a fresh call.
        proxy.addGradient(
            i,
            ties,
            values,
            rowGradient,
            new double[tieGradient.length],
            new ParameterGradient(List.of()));
      }
    }

    private static boolean hasNaN(double[] numbers, int from, int to) {
      for (int n = from; n < to; n++) {
        if (Double.isNaN(numbers[n])) {
          return true;
        }
      }
      return false;
    }
  }

  private static final class OfGeneral extends DirectKernel<GeneralKernel>
      implements GeneralKernel {
    OfGeneral(GeneralKernel target, GeneralKernel proxy, Guard guard) {
      super(target, proxy, guard);
    }

    @Override
    public boolean usesNetwork() {
      return proxy.usesNetwork();
    }

    @Override
    public Optional<Interval> lags(Values values) {
      return proxy.lags(values);
    }

    @Override
    public void pointMasses(int i, double t, Ties ties, Values values, PointMasses masses) {
      try {
        target.pointMasses(
            i,
            t,
            ties,
            values,
            (j, tau, weight) -> {
              if (Double.isNaN(tau + weight)) {
                throw guard.notANumber("pointMasses", i, t);
              }
              masses.add(j, tau, weight);
            });
      } catch (Throwable failure) {
        throw guard.failed("pointMasses", failure);
      }
    }

    @Override
    public double density(int i, int j, double t, double tau, Ties ties, Values values) {
      double density;
      try {
        density = target.density(i, j, t, tau, ties, values);
      } catch (Throwable failure) {
        throw guard.failed("density", failure);
      }
      if (Double.isNaN(density) && Double.isFinite(t + tau)) {
        throw guard.notANumber("density", i, j, t, tau);
      }
      return density;
    }
  }
}
