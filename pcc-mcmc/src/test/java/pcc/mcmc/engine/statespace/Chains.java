package pcc.mcmc.engine.statespace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.data.Cells;
import pcc.api.error.ErrorModel;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Scaler;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.api.kernel.Ties;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;
import pcc.kernels.avoidance.Avoidance;
import pcc.kernels.movement.Brownian;
import pcc.kernels.movement.HomeRange;
import pcc.kernels.movement.Inertial;
import pcc.kernels.movement.Social;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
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

  /** A scaler that differs between animals and swings over time. */
  record Tide() implements Scaler {
    static final Parameter SWING =
        Parameter.estimated(
            "swing", Domain.FRACTION, Unit.NONE, "", scales -> new Prior.Beta(2, 2));

    @Override
    public String name() {
      return "tide";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public List<Setting> settings() {
      return List.of(SWING);
    }

    @Override
    public double factor(int animal, double time, Values values) {
      return Math.exp(values.get(SWING) * Math.sin(9 * time + animal));
    }
  }

  /** A stationary kernel that swings about the centre, so that its T is not triangular. */
  record Swing() implements Stationary {
    static final Parameter PERIOD =
        Parameter.estimated(
            "period", Domain.POSITIVE, Unit.TIME, "", scales -> new Prior.LogNormal(0.2, 1));

    @Override
    public String name() {
      return "swing";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public List<Setting> settings() {
      return List.of(PERIOD);
    }

    @Override
    public Filter filter(Values values) {
      double turn = 1 / values.get(PERIOD);
      return new Filter(
          new double[][] {{-3, turn}, {-turn, -3}}, new double[] {1, 0}, new double[] {1, 0});
    }
  }

  /** The identity. */
  record Still() implements Mixer {
    @Override
    public String name() {
      return "still";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public void row(int i, Ties ties, Values values, double[] row) {
      row[i] = 1;
    }
  }

  /** Ties that change from cell to cell. */
  record Steps(Cells cells) implements NetworkPrior, Network {
    static final Parameter HEIGHT =
        Parameter.estimated(
            "height", Domain.FRACTION, Unit.NONE, "", scales -> new Prior.Beta(2, 2));

    @Override
    public String name() {
      return "steps";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public List<Setting> settings() {
      return List.of(HEIGHT);
    }

    @Override
    public Network forGroup(Group group, Values values) {
      return this;
    }

    @Override
    public boolean isStepwise() {
      return true;
    }

    @Override
    public double tie(int i, int j, double time, Values values, double[] latent) {
      return values.get(HEIGHT) * Math.abs(Math.sin(cells.at(time) + 2.0 * (i + j)));
    }
  }

  static Component<NetworkPrior> steps(Fixes fixes) {
    return TestModels.component(new Steps(Cells.of(fixes.animal(), fixes.time())));
  }

  /** Returns a model whose kernels can see the fixes. */
  static Model model(
      Fixes fixes, String names, Component<NetworkPrior> network, Component<ErrorModel> error) {
    List<Component<Kernel>> chain =
        of(names).stream()
            .map(
                k ->
                    new Component<>(
                        k.label(),
                        k.plugin(),
                        k.values().withData(fixes.data(OptionalDouble.empty())),
                        k.estimated()))
            .toList();
    return TestModels.model(fixes, chain, network, error);
  }

  static List<Component<Kernel>> of(String names) {
    return Pattern.compile(" ").splitAsStream(names).map(Chains::kernel).toList();
  }

  private static Component<Kernel> kernel(String name) {
    return switch (name) {
      case "brownian" -> TestModels.component(new Brownian());
      case "social" -> TestModels.component(new Social());
      case "tide" -> TestModels.component(new Tide());
      case "swing" -> TestModels.component(new Swing());
      case "home-range" -> TestModels.component(new HomeRange());
      case "still" -> TestModels.component(new Still());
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
            .filter(
                k ->
                    chain.get(k).plugin() instanceof Integrator
                        || chain.get(k).plugin() instanceof Stationary)
            .sum();
    OptionalInt smoother =
        IntStream.range(0, chain.size())
            .filter(k -> chain.get(k).plugin() instanceof Smoother)
            .findFirst();
    Optional<StateSpaceChain.Smoothing> smoothing =
        smoother.stream()
            .boxed()
            .findFirst()
            .map(
                k ->
                    new StateSpaceChain.Smoothing(
                        k,
                        ((Smoother) chain.get(k).plugin())
                            .markovForm(chain.get(k).values())
                            .orElseThrow()));
    int onNoise = smoother.orElse(chain.get(0).plugin() instanceof Scaler ? integrator : 0);
    return new StateSpaceChain(
        IntStream.range(0, onNoise).boxed().toList(),
        smoothing,
        IntStream.range(smoother.isPresent() ? onNoise + 1 : onNoise, integrator).boxed().toList(),
        OptionalInt.of(integrator),
        IntStream.range(integrator + 1, chain.size()).boxed().toList());
  }
}
