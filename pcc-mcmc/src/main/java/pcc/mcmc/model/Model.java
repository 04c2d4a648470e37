package pcc.mcmc.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Smoother;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;

/** Fixes, and everything assumed about how they came to be. Immutable. */
public final class Model {
  /** The mean of every path before any fix is seen. */
  public record Origin(double x, double y) {}

  private final Fixes fixes;
  private final Origin origin;
  private final Component<Noise> noise;
  private final List<Component<Kernel>> chain;
  private final Component<NetworkPrior> networkPrior;
  private final Component<ErrorModel> errorModel;
  private final Network network;
  private final FixErrors errors;

  /**
   * Assembles a model. The chain runs as written, with one exception, made here for every engine: a
   * smoother written directly after an integrator is applied directly before it. That makes the
   * initial variance that of the smoothed position.
   */
  public Model(
      Fixes fixes,
      Origin origin,
      Component<Noise> noise,
      List<Component<Kernel>> written,
      Component<NetworkPrior> networkPrior,
      Component<ErrorModel> errorModel) {
    this.fixes = fixes;
    this.origin = origin;
    this.noise = noise;
    this.chain = asApplied(written);
    this.networkPrior = networkPrior;
    this.errorModel = errorModel;
    this.network = networkPrior.plugin().forGroup(fixes.group(), networkPrior.values());
    this.errors = errorModel.plugin().forFixes(fixes.accuracy(), errorModel.values());
  }

  private static List<Component<Kernel>> asApplied(List<Component<Kernel>> written) {
    List<Component<Kernel>> applied = new ArrayList<>(written);
    for (int k = 1; k < written.size(); k++) {
      if (written.get(k - 1).plugin() instanceof Integrator
          && written.get(k).plugin() instanceof Smoother) {
        Collections.swap(applied, k - 1, k);
      }
    }
    return List.copyOf(applied);
  }

  public Fixes fixes() {
    return fixes;
  }

  public int animals() {
    return fixes.animals().size();
  }

  public Origin origin() {
    return origin;
  }

  public Component<Noise> noise() {
    return noise;
  }

  /** Returns the kernels in the order in which they are applied to the noise. */
  public List<Component<Kernel>> chain() {
    return chain;
  }

  public Component<NetworkPrior> networkPrior() {
    return networkPrior;
  }

  public Component<ErrorModel> errorModel() {
    return errorModel;
  }

  public Network network() {
    return network;
  }

  public FixErrors errors() {
    return errors;
  }

  /** Returns whether each fix has an unknown multiplier of its error variance. */
  public boolean hasHeavyTails() {
    return Double.isFinite(errorModel.values().get(ErrorModel.TAILS));
  }

  /** Returns the noise, the kernels as applied, the network prior and the error model. */
  public List<Component<?>> components() {
    List<Component<?>> components = new ArrayList<>();
    components.add(noise);
    components.addAll(chain);
    components.add(networkPrior);
    components.add(errorModel);
    return components;
  }
}
