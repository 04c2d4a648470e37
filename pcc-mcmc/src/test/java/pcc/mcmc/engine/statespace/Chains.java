package pcc.mcmc.engine.statespace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Ties;
import pcc.kernels.avoidance.Avoidance;
import pcc.kernels.movement.Brownian;
import pcc.kernels.movement.Inertial;
import pcc.kernels.movement.Social;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.TestModels;

/** Chains for this package's tests, written as kernel names in the order applied. */
final class Chains {
  private Chains() {}

  /** A mixer that gives only its formula, reads other animals' ties and has a parameter. */
  record Gossip() implements Mixer {
    static final Parameter PULL =
        Parameter.estimated("pull", Domain.FRACTION, Unit.NONE, "", scales -> new Prior.Beta(2, 2));

    @Override
    public String name() {
      return "gossip";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public List<Setting> settings() {
      return List.of(PULL);
    }

    @Override
    public void row(int i, Ties ties, Values values, double[] row) {
      for (int j = 0; j < row.length; j++) {
        row[j] = i == j ? 1 : values.get(PULL) * ties.weight(i, j) / ties.total(j);
      }
    }
  }

  static List<Component<Kernel>> of(String names) {
    return Pattern.compile(" ").splitAsStream(names).map(Chains::kernel).toList();
  }

  private static Component<Kernel> kernel(String name) {
    return switch (name) {
      case "brownian" -> TestModels.component(new Brownian());
      case "social" -> TestModels.component(new Social());
      case "gossip" -> TestModels.component(new Gossip());
      case "avoidance" ->
          TestModels.with(
              TestModels.<Kernel>component(new Avoidance()),
              Avoidance.STRENGTH,
              new Prior.Gamma(2, 2));
      default ->
          TestModels.with(
              TestModels.<Kernel>component(
                  new Inertial(),
                  Map.of(
                      Inertial.SMOOTHNESS,
                      Double.parseDouble(name.substring("inertial".length())))),
              Smoother.RANGE,
              new Prior.LogNormal(0.05, 1));
    };
  }

  static StateSpaceChain arrange(Model model) {
    List<Component<Kernel>> chain = model.chain();
    int integrator =
        IntStream.range(0, chain.size())
            .filter(k -> chain.get(k).plugin() instanceof Integrator)
            .sum();
    Optional<StateSpaceChain.Smoothing> smoothing =
        chain.get(0).plugin() instanceof Smoother smoother
            ? smoother
                .markovForm(chain.get(0).values())
                .map(form -> new StateSpaceChain.Smoothing(0, form))
            : Optional.empty();
    return new StateSpaceChain(
        smoothing,
        IntStream.range(smoothing.isPresent() ? 1 : 0, integrator).boxed().toList(),
        integrator,
        IntStream.range(integrator + 1, chain.size()).boxed().toList());
  }
}
