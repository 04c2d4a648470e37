package pcc.mcmc.engine.route;

import java.util.List;
import java.util.Optional;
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

/** How a model's chain stands to the form smoother, mixers, integrator, mixers. */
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
    if (smoother > 0) {
      return Optional.of(
          name(smoother)
              + " comes after "
              + name(indices(Mixer.class).get(0))
              + ", and smoothing does not commute with mixing");
    }
    return exactForm(smoother).isPresent()
        ? Optional.empty()
        : Optional.of(name(smoother) + " has no exact Markov form at these settings");
  }

  /** Returns the chain with its smoother first. There must be no {@link #lastingObstacle}. */
  StateSpaceChain withSmoothing(Optional<StateSpaceChain.Smoothing> smoothing) {
    int integrator = indices(Integrator.class).get(0);
    List<Integer> mixers = indices(Mixer.class);
    return new StateSpaceChain(
        smoothing,
        mixers.stream().filter(k -> k < integrator).toList(),
        integrator,
        mixers.stream().filter(k -> k > integrator).toList());
  }
}
