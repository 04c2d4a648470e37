package pcc.mcmc.engine.route;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.api.Parameter;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.mcmc.engine.statespace.StateSpaceChain;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;

/**
 * How a model's chain stands to the form mixers, smoother, mixers, integrator, mixers. A stationary
 * kernel may stand for the integrator and the mixers just before it.
 */
record ChainForm(Model model) {
  private List<Integer> indices(Class<? extends Kernel> kind) {
    return IntStream.range(0, model.chain().size())
        .filter(k -> kind.isInstance(model.chain().get(k).plugin()))
        .boxed()
        .toList();
  }

  /** Returns the integrators and the stationary kernels. */
  private List<Integer> integrators() {
    return Stream.concat(indices(Integrator.class).stream(), indices(Stationary.class).stream())
        .sorted()
        .toList();
  }

  private boolean isStationary(int kernel) {
    return model.chain().get(kernel).plugin() instanceof Stationary;
  }

  String name(int kernel) {
    return "'" + model.chain().get(kernel).label() + "'";
  }

  Optional<Integer> smoother() {
    return indices(Smoother.class).stream().findFirst();
  }

  Optional<MarkovForm> exactForm(int smoother) {
    Component<Kernel> component = model.chain().get(smoother);
    return ((Smoother) component.plugin()).markovForm(component.values());
  }

  /** Says why the state-space engine cannot run the chain as it stands. */
  Optional<String> obstacle() {
    return lastingObstacle().or(() -> smoother().flatMap(this::removableObstacle));
  }

  /** Says why no change of order or of Markov form would let it, so that there is no surrogate. */
  Optional<String> lastingObstacle() {
    List<Integer> general = indices(GeneralKernel.class);
    int integrators = integrators().size();
    if (!general.isEmpty()) {
      return Optional.of(name(general.get(0)) + " is a general kernel");
    }
    if (integrators != 1) {
      return Optional.of(
          "the chain has "
              + (integrators == 0
                  ? "no integrator"
                  : integrators
                      + " integrators"
                      + (indices(Stationary.class).isEmpty() ? "" : " or stationary kernels"))
              + ", where it needs exactly one");
    }
    if (indices(Smoother.class).size() > 1) {
      return Optional.of("the chain has more than one smoother");
    }
    int integrator = integrators().get(0);
    Optional<Integer> early = laterMixers().stream().filter(k -> k < integrator).findFirst();
    if (isStationary(integrator) && early.isPresent()) {
      return Optional.of(
          name(early.get())
              + " comes before "
              + name(integrator)
              + ", and does not act on the noise cell by cell");
    }
    Component<Kernel> component = model.chain().get(integrator);
    if (component.plugin() instanceof Stationary kernel
        && kernel.differsByAnimal(component.values())
        && model.animals() > 1
        && !nearest(k -> MarkovForm.cascade(1)).keepsAnimalsApart(model)) {
      return Optional.of(name(integrator) + " differs between animals that the chain mixes");
    }
    return smoother().flatMap(this::changingShape);
  }

  private Optional<String> changingShape(int smoother) {
    Component<Kernel> component = model.chain().get(smoother);
    if (component.values().find(Smoother.WARP).isPresent()) {
      return Optional.of(name(smoother) + " has a warp");
    }
    return component.estimatedParameters().stream()
        .map(Parameter::name)
        .filter(parameter -> !parameter.equals(Smoother.RANGE.name()))
        .findFirst()
        .map(parameter -> "the " + parameter + " of " + name(smoother) + " is estimated");
  }

  private Optional<String> removableObstacle(int smoother) {
    if (!isInPlace(smoother)) {
      return Optional.of(
          name(smoother)
              + " comes after "
              + name(laterMixers().stream().findFirst().orElse(0))
              + ", and smoothing does not commute with mixing");
    }
    return exactForm(smoother).isPresent()
        ? Optional.empty()
        : Optional.of(name(smoother) + " has no exact Markov form at these settings");
  }

  /** Returns whether only mixers that the engine applies to the noise come before a smoother. */
  boolean isInPlace(int smoother) {
    return smoother == noiseMixers().size();
  }

  /**
   * Returns the mixers that lead the chain, if they are to be taken once in each cell. So they are
   * if one varies by cell. With no ties, so they are too unless an integrator comes next.
   */
  List<Integer> noiseMixers() {
    int next =
        Stream.concat(smoother().stream(), integrators().stream())
            .min(Integer::compare)
            .orElse(model.chain().size());
    List<Integer> leading = indices(Mixer.class).stream().filter(k -> k < next).toList();
    boolean byCell =
        leading.stream().anyMatch(model::variesByCell)
            || (model.network().isEmpty() && !indices(Integrator.class).contains(next));
    return byCell ? leading : List.of();
  }

  private List<Integer> laterMixers() {
    return indices(Mixer.class).stream().skip(noiseMixers().size()).toList();
  }

  Mixer mixer(int kernel) {
    return (Mixer) model.chain().get(kernel).plugin();
  }

  /**
   * Returns the nearest chain that the engine can run, which is the chain itself if there is no
   * {@link #obstacle}. General kernels are left out, and so are all smoothers and integrators but
   * the first. Mixers that cannot come before a stationary kernel go after it.
   *
   * @param markovForm gives the form that stands for a smoother
   */
  StateSpaceChain nearest(IntFunction<MarkovForm> markovForm) {
    OptionalInt integrator = integrators().stream().mapToInt(k -> k).findFirst();
    int split = integrator.stream().filter(k -> !isStationary(k)).findFirst().orElse(0);
    return new StateSpaceChain(
        noiseMixers(),
        smoother().map(k -> new StateSpaceChain.Smoothing(k, markovForm.apply(k))),
        laterMixers().stream().filter(k -> k < split).toList(),
        integrator,
        laterMixers().stream().filter(k -> k >= split).toList());
  }
}
