package pcc.mcmc.engine.route;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pcc.api.Parameter;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.statespace.StateSpaceChain;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;

/** How a model's chain stands to the form mixers, smoother, mixers, integrator, mixers. */
record ChainForm(Model model) {
  private List<Integer> indices(Class<? extends Kernel> kind) {
    return IntStream.range(0, model.chain().size())
        .filter(k -> kind.isInstance(model.chain().get(k).plugin()))
        .boxed()
        .toList();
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
    int integrators = indices(Integrator.class).size();
    if (!general.isEmpty()) {
      return Optional.of(name(general.get(0)) + " is a general kernel");
    }
    if (integrators != 1) {
      return Optional.of(
          "the chain has "
              + (integrators == 0 ? "no integrator" : integrators + " integrators")
              + ", where it needs exactly one");
    }
    if (indices(Smoother.class).size() > 1) {
      return Optional.of("the chain has more than one smoother");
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
              + name(
                  indices(Mixer.class).stream()
                      .filter(k -> k >= noiseMixers().size())
                      .findFirst()
                      .orElse(0))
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
   * if one depends on time or the network is stepwise, and before a smoother if there are no ties.
   */
  List<Integer> noiseMixers() {
    int firstOverTime =
        IntStream.range(0, model.chain().size())
            .filter(
                k -> indices(Smoother.class).contains(k) || indices(Integrator.class).contains(k))
            .findFirst()
            .orElse(model.chain().size());
    List<Integer> leading = indices(Mixer.class).stream().filter(k -> k < firstOverTime).toList();
    boolean byCell =
        model.network().isStepwise()
            || leading.stream().anyMatch(k -> mixer(k).dependsOnTime())
            || (model.network().isEmpty() && smoother().equals(Optional.of(firstOverTime)));
    return byCell ? leading : List.of();
  }

  Mixer mixer(int kernel) {
    return (Mixer) model.chain().get(kernel).plugin();
  }

  /**
   * Returns the chain with this smoothing in the smoother's place. General kernels, and all
   * integrators but the first, are left out.
   */
  StateSpaceChain withSmoothing(Optional<StateSpaceChain.Smoothing> smoothing) {
    OptionalInt integrator = indices(Integrator.class).stream().mapToInt(k -> k).findFirst();
    List<Integer> noise = noiseMixers();
    List<Integer> rest = indices(Mixer.class).stream().filter(k -> !noise.contains(k)).toList();
    return new StateSpaceChain(
        noise,
        smoothing,
        rest.stream().filter(k -> k < integrator.orElse(0)).toList(),
        integrator,
        rest.stream().filter(k -> k >= integrator.orElse(0)).toList());
  }
}
