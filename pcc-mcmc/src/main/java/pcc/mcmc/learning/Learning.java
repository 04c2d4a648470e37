package pcc.mcmc.learning;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pcc.api.Values;
import pcc.api.data.Learner;
import pcc.api.data.PreliminaryFit;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;
import pcc.api.sampler.Target;
import pcc.mcmc.engine.route.Preliminary;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.optimiser.Peak;
import pcc.mcmc.sampler.optimiser.Point;

/**
 * Runs rounds of preliminary fits, each at the mode of the parameters, and lets every {@link
 * Learner} learn from them. The result depends on the model and the fixes alone, not on the seed.
 */
public final class Learning {

  private final Model model;
  private final Map<String, double[]> learnt = new LinkedHashMap<>();

  /** The coordinate of each parameter at the latest mode, from which the next round starts. */
  private final Map<String, Double> mode = new HashMap<>();

  private Learning(Model model) {
    this.model = model;
  }

  /** Returns the number of preliminary fits that a model needs. */
  public static int rounds(Model model) {
    return model.learners().stream().mapToInt(Component::rounds).max().orElse(0);
  }

  /** Returns what each learner learns, under its component's label. */
  public static Map<String, double[]> of(Model model) {
    Learning learning = new Learning(model);
    for (int round = 0; round < rounds(model); round++) {
      learning.learn(round);
    }
    return learning.learnt;
  }

  private void learn(int round) {
    Model taught = model.withLearnt(learnt);
    boolean untied =
        taught.network().latentSize() > 0 || (round == 0 && taught.networkPrior().rounds() > 0);
    Unknowns unknowns = new Unknowns(untied ? withoutNetwork(taught) : taught);
    Preliminary preliminary = Routes.preliminary(unknowns.model());
    State state = unknowns.state(climb(unknowns, preliminary.posterior(unknowns)));
    PreliminaryFit fit = preliminary.summarise(state);
    for (int k = 0; k < taught.chain().size(); k++) {
      teach(taught.chain().get(k), state.kernels().get(k), fit, round);
    }
    teach(
        taught.networkPrior(),
        untied ? taught.networkPrior().values() : state.network(),
        fit,
        round);
    teach(taught.errorModel(), state.error(), fit, round);
  }

  private void teach(Component<?> component, Values values, PreliminaryFit fit, int round) {
    if (round < component.rounds()) {
      learnt.put(component.label(), ((Learner) component.plugin()).learn(fit, values));
    }
  }

  private double[] climb(Unknowns unknowns, Target target) {
    if (target.dimension() == 0) {
      return new double[0];
    }
    List<Unknowns.Entry> parameters = unknowns.parameters();
    double[] start = Point.start(target, Seeds.stream(0, "preliminary fit"));
    for (int i = 0; i < parameters.size(); i++) {
      start[i] = mode.getOrDefault(parameters.get(i).name(), start[i]);
    }
    double[] top = Peak.find(target, start);
    for (int i = 0; i < parameters.size(); i++) {
      mode.put(parameters.get(i).name(), top[i]);
    }
    return top;
  }

  private static Model withoutNetwork(Model model) {
    Component<NetworkPrior> none =
        new Component<>(model.networkPrior().label(), new NoTies(), Values.NONE, List.of());
    return new Model(
        model.fixes(), model.origin(), model.noise(), model.written(), none, model.errorModel());
  }

  private static final class NoTies implements NetworkPrior, Network {
    @Override
    public String name() {
      return "none";
    }

    @Override
    public String description() {
      return "No ties, for a preliminary fit.";
    }

    @Override
    public Network forGroup(Group group, Values values) {
      return this;
    }

    @Override
    public double tie(int i, int j, double time, Values values, double[] latent) {
      return 0;
    }

    @Override
    public boolean isEmpty() {
      return true;
    }
  }
}
