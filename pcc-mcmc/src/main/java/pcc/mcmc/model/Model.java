package pcc.mcmc.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pcc.api.Plugin;
import pcc.api.data.Cells;
import pcc.api.data.Learner;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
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
  private final List<Component<Kernel>> written;
  private final Cells cells;

  /**
   * Assembles a model. The chain runs as written, with one exception, made here for every engine: a
   * smoother written directly after an integrator or a stationary kernel is applied directly before
   * it. That makes the initial variance that of the smoothed position.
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
    this.written = List.copyOf(written);
    this.chain = asApplied(written);
    this.cells = Cells.of(fixes.animal(), fixes.time());
    this.networkPrior = networkPrior;
    this.errorModel = errorModel;
    this.network = networkPrior.plugin().forGroup(fixes.group(), networkPrior.values());
    this.errors = errorModel.plugin().forFixes(fixes.accuracy(), errorModel.values());
  }

  private static List<Component<Kernel>> asApplied(List<Component<Kernel>> written) {
    List<Component<Kernel>> applied = new ArrayList<>(written);
    for (int k = 1; k < written.size(); k++) {
      Kernel before = written.get(k - 1).plugin();
      if ((before instanceof Integrator || before instanceof Stationary)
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

  /** Returns the kernels in the order of the model file. */
  public List<Component<Kernel>> written() {
    return written;
  }

  /** Returns the cells within which scalers and stepwise networks are constant. */
  public Cells cells() {
    return cells;
  }

  /** Returns whether a kernel is a mixer that may jump at the edges of the {@link #cells}. */
  public boolean variesByCell(int kernel) {
    return chain.get(kernel).plugin() instanceof Mixer mixer
        && (network.isStepwise() || mixer.dependsOnTime());
  }

  /**
   * Returns how many mixers start the chain, if any of them {@linkplain #variesByCell varies by
   * cell}, and otherwise 0. Outside the cells, they stay as at the middle of the nearest.
   */
  public int noiseMixers() {
    int leading = (int) chain.stream().takeWhile(link -> link.plugin() instanceof Mixer).count();
    return IntStream.range(0, leading).anyMatch(this::variesByCell) ? leading : 0;
  }

  /**
   * Returns whether a kernel of {@link #chain} is a smoother that looks only into the past, by its
   * Markov form. So it does where only mixers come before it, and one depends on time or the
   * network is stepwise. The two forms differ only for noise whose variance changes, and then only
   * the Markov one has an exact filter.
   */
  public boolean isCausal(int kernel) {
    Component<Kernel> component = chain.get(kernel);
    return component.plugin() instanceof Smoother smoother
        && kernel > 0
        && kernel == noiseMixers()
        && component.estimatedParameters().stream()
            .allMatch(parameter -> parameter.name().equals(Smoother.RANGE.name()))
        && smoother.markovForm(component.values()).isPresent();
  }

  /**
   * Returns a kernel of {@link #chain} that is a smoother, with the shape that engines must give
   * it.
   */
  public Smoother smoother(int kernel) {
    Smoother smoother = (Smoother) chain.get(kernel).plugin();
    return isCausal(kernel) ? new CausalSmoother(smoother) : smoother;
  }

  /**
   * Returns the place in {@link #chain} of the kernel that gives each animal a home range: a
   * stationary one, whose only companions are mixers and smoothers.
   */
  public OptionalInt stationary() {
    int[] others =
        IntStream.range(0, chain.size())
            .filter(
                k ->
                    !(chain.get(k).plugin() instanceof Mixer
                        || chain.get(k).plugin() instanceof Smoother))
            .toArray();
    return others.length == 1 && chain.get(others[0]).plugin() instanceof Stationary
        ? OptionalInt.of(others[0])
        : OptionalInt.empty();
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

  /** Returns the components that take numbers from preliminary fits. */
  public List<Component<?>> learners() {
    return components().stream().filter(component -> component.rounds() > 0).toList();
  }

  /** Returns what each learner took from the fixes, in sentences for the outputs. */
  public List<String> caveats() {
    return learners().stream()
        .map(component -> ((Learner) component.plugin()).caveat(component.values()))
        .distinct()
        .toList();
  }

  /** Returns a copy whose components have learnt the numbers under their labels. */
  public Model withLearnt(Map<String, double[]> learnt) {
    return new Model(
        fixes,
        origin,
        noise,
        written.stream().map(kernel -> taught(kernel, learnt)).toList(),
        taught(networkPrior, learnt),
        taught(errorModel, learnt));
  }

  private static <P extends Plugin> Component<P> taught(
      Component<P> component, Map<String, double[]> learnt) {
    return component.withLearnt(
        learnt.getOrDefault(component.label(), component.values().learnt()));
  }
}
