package pcc.mcmc.engine.dense;

import static pcc.mcmc.model.TestModels.component;
import static pcc.mcmc.model.TestModels.with;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Table;
import pcc.api.data.TrackData;
import pcc.api.error.ErrorModel;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Smoother;
import pcc.api.network.NetworkPrior;
import pcc.kernels.movement.Follower;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.Unknowns;
import pcc.network.ConstantNetwork;
import pcc.network.LatentSpace;

/** Models written as text, such as {@code brownian > inertial range~0.05 smoothness=0 > social}. */
public final class Examples {
  private Examples() {}

  /** Reads a chain. After a parameter, = fixes it and ~ gives the median of its prior. */
  public static List<Component<Kernel>> chain(String text) {
    return Pattern.compile(" > ").splitAsStream(text).map(Examples::kernel).toList();
  }

  private static Component<Kernel> kernel(String text) {
    List<String> words = List.of(text.split(" "));
    Kernel kernel =
        Stream.concat(
                ServiceLoader.load(Kernel.class).stream().map(ServiceLoader.Provider::get),
                TestKernels.ALL.stream())
            .filter(candidate -> candidate.name().equals(words.get(0)))
            .findFirst()
            .orElseThrow();
    Component<Kernel> plain = with(component(kernel), Follower.LEADER, 0);
    // Parameters with elements need the fixes, so they are left to the tests that want them.
    Component<Kernel> component =
        new Component<>(
            plain.label(),
            kernel,
            plain.values(),
            plain.estimated().stream().filter(entry -> !entry.parameter().hasElements()).toList());
    for (String word : words.subList(1, words.size())) {
      component =
          word.equals("warp")
              ? with(component, Smoother.WARP, warp(0.2, 0.2, 0.5, 0.8, 0.9, 1))
              : set(component, word);
    }
    return component;
  }

  private static Component<Kernel> set(Component<Kernel> base, String word) {
    List<String> sides = List.of(word.split("[=~]"));
    double value = Double.parseDouble(sides.get(1));
    Parameter parameter =
        (Parameter)
            base.plugin().allSettings().stream()
                .filter(setting -> setting.name().equals(sides.get(0)))
                .findFirst()
                .orElseThrow();
    if (word.contains("~")) {
      return with(base, parameter, new Prior.LogNormal(value, 0.5));
    }
    return new Component<>(
        base.label(),
        base.plugin(),
        base.values().with(parameter, value),
        base.estimated().stream().filter(entry -> !entry.parameter().equals(parameter)).toList());
  }

  /** Returns a warp through three pairs of a time and its warped time. */
  public static Table warp(double t0, double g0, double t1, double g1, double t2, double g2) {
    return new Table(
        "warp.csv",
        new int[] {2, 3, 4},
        Map.of("time", new double[] {t0, t1, t2}, "warped", new double[] {g0, g1, g2}));
  }

  /** Returns a network with few latent variables. */
  public static Component<NetworkPrior> latentSpace() {
    return with(
        with(component(new LatentSpace()), LatentSpace.DIMENSIONS, 1), LatentSpace.TIMESCALE, 0.6);
  }

  /** Returns a network whose ties are all 0.6. */
  public static Component<NetworkPrior> constant() {
    return component(new ConstantNetwork(), Map.of(ConstantNetwork.WEIGHT, 0.6));
  }

  /** Returns a model of 20 fixes of three animals, with circular errors. */
  public static Model model(String chain, Component<NetworkPrior> network) {
    return model(TestModels.fixes(3, 20, 1), chain, network, TestModels.circularError());
  }

  /** Returns a model whose kernels can see the fixes. */
  public static Model model(
      Fixes fixes, String chain, Component<NetworkPrior> network, Component<ErrorModel> error) {
    TrackData data = fixes.data(OptionalDouble.empty());
    List<Component<Kernel>> kernels =
        chain(chain).stream()
            .map(
                k ->
                    new Component<>(
                        k.label(), k.plugin(), k.values().withData(data), k.estimated()))
            .toList();
    return TestModels.model(fixes, kernels, network, error);
  }

  /** Returns a state near the middle of the prior. */
  public static State state(Model model, long seed) {
    Unknowns unknowns = new Unknowns(model);
    return unknowns.state(unknowns.start(Seeds.stream(seed, "test")));
  }

  /** Returns the dense engine with its default grid, if it needs one. */
  public static Engine dense(Model model) {
    return Routes.choose(model, new EngineChoice.Dense()).exact().get();
  }

  /** Returns the dense engine on equal cells. */
  public static Engine onGrid(Model model, int cells) {
    return Routes.choose(
            model, new EngineChoice.Dense(OptionalInt.of(cells), OptionalDouble.empty()))
        .exact()
        .get();
  }

  /** Returns the dense engine on its default grid, even for a chain that needs none. */
  public static Engine onDefaultGrid(Model model) {
    return Routes.choose(model, new EngineChoice.Dense(OptionalInt.empty(), OptionalDouble.of(5)))
        .exact()
        .get();
  }
}
