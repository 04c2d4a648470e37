package pcc.mcmc.engine.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pcc.mcmc.model.TestModels.component;
import static pcc.mcmc.model.TestModels.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.Prior;
import pcc.api.Table;
import pcc.api.error.ErrorModel;
import pcc.api.kernel.MarkovForm;
import pcc.api.network.NetworkPrior;
import pcc.api.sampler.Target;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.Posterior;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.Unknowns;
import pcc.network.ConstantNetwork;
import pcc.network.EmptyNetwork;
import pcc.network.FileNetwork;
import pcc.network.LatentSpace;
import pcc.network.RandomWalk;

class GradientTest {
  private static Component<NetworkPrior> network(String name) {
    Component<NetworkPrior> latent = with(component(new LatentSpace()), LatentSpace.DIMENSIONS, 2);
    return switch (name) {
      case "latent-space" -> latent;
      case "exponential" ->
          with(
              with(latent, LatentSpace.LINK, "exponential"),
              LatentSpace.BASELINE_VARIANCE,
              new Prior.Gamma(2, 4));
      case "random-walk" -> with(component(new RandomWalk()), RandomWalk.STEPS, 7);
      case "constant" -> component(new ConstantNetwork());
      case "file" ->
          with(
              component(new FileNetwork()),
              FileNetwork.FILE,
              new Table(
                  "ties.csv",
                  new int[] {2, 3},
                  Map.of(
                      "time",
                      new double[] {0.1, 0.8},
                      "id1",
                      new double[] {0, 0},
                      "id2",
                      new double[] {2, 2},
                      "weight",
                      new double[] {0.9, 0.2})));
      default -> component(new EmptyNetwork());
    };
  }

  static Stream<Arguments> everyChainAndNetwork() {
    return Stream.of(
            "brownian",
            "inertial1 brownian",
            "inertial1 brownian social",
            "inertial1 social brownian",
            "inertial1 brownian avoidance",
            "inertial0 brownian gossip",
            "social brownian",
            "inertial0.5 gossip social brownian avoidance social",
            "social tide inertial0 brownian",
            "tide gossip social inertial0.5 brownian",
            "tide inertial1 brownian social",
            "tide social brownian",
            "social inertial0 tide social brownian",
            "inertial2 brownian social")
        .flatMap(
            chain ->
                Stream.of(
                        "latent-space",
                        "exponential",
                        "random-walk",
                        "constant",
                        "file",
                        "empty",
                        "steps")
                    .map(network -> Arguments.of(chain, network)));
  }

  private static Model model(String chain, String network, Component<ErrorModel> error) {
    Fixes fixes = TestModels.fixes(network.equals("random-walk") ? 2 : 3, 20, 1);
    return Chains.model(
        fixes, chain, network.equals("steps") ? Chains.steps(fixes) : network(network), error);
  }

  @ParameterizedTest
  @MethodSource("everyChainAndNetwork")
  void theGradientMatchesFiniteDifferences(String chain, String network) {
    Model model = model(chain, network, TestModels.circularError());
    assertGradient(model, Chains.arrange(model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inertial0 brownian",
        "tide inertial0 brownian",
        "social tide inertial0 brownian",
        "inertial1 brownian social",
        "inertial1 social brownian gossip"
      })
  void theGradientMatchesWithEllipsesAndHeavyTails(String chain) {
    Model model = model(chain, "latent-space", TestModels.ellipses(4));
    assertGradient(model, Chains.arrange(model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "home-range",
        "inertial0 home-range",
        "social tide inertial0 home-range",
        "inertial0.5 home-range social",
        "tide inertial1 home-range",
        "swing social",
        "social inertial0 swing"
      })
  void theGradientMatchesForStationaryKernels(String chain) {
    for (var error : List.of(TestModels.circularError(), TestModels.ellipses(4))) {
      Model model = model(chain, "steps", error);
      assertGradient(model, Chains.arrange(model));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theGradientMatchesForAHerd(boolean ellipses) {
    Fixes fixes = TestModels.fixes(LinearSystem.FEWEST_LAGGED, 60, 1);
    Model model =
        Chains.model(
            fixes,
            "social tide inertial0 brownian",
            Chains.steps(fixes),
            ellipses ? TestModels.ellipses(4) : TestModels.circularError());
    assertGradient(model, Chains.arrange(model));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inertial1 brownian social", "inertial1 social brownian"})
  void theGradientMatchesForAnyMarkovForm(String chain) {
    Model model = model(chain, "constant", TestModels.circularError());
    StateSpaceChain exact = Chains.arrange(model);
    MarkovForm form = new MarkovForm(2.5, List.of(0.3, -0.4, 1.1));
    assertGradient(
        model,
        new StateSpaceChain(
            List.of(),
            Optional.of(new StateSpaceChain.Smoothing(0, form)),
            exact.velocityMixers(),
            exact.integrator(),
            exact.positionMixers()));
  }

  @Test
  void eachEntryOfAnErrorCovarianceHasItsOwnDerivative() {
    Model model = model("inertial1 brownian social", "constant", TestModels.ellipses(4));
    Unknowns unknowns = new Unknowns(model);
    State state = unknowns.state(unknowns.start(Seeds.stream(1, "test")));
    Engine engine = new StateSpaceEngine(model, Chains.arrange(model));
    Gradient gradient = Gradient.of(model);
    engine.logLikelihood(state, gradient);
    for (int e = 0; e < state.errorCovariance().length; e++) {
      state.errorCovariance()[e] += 1e-7;
      double above = engine.logLikelihood(state);
      state.errorCovariance()[e] -= 2e-7;
      double slope = (above - engine.logLikelihood(state)) / 2e-7;
      state.errorCovariance()[e] += 1e-7;
      assertThat(gradient.errorCovariance()[e])
          .isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, inertial1 social brownian avoidance",
    "2000, inertial1 social brownian avoidance",
    "500, social tide inertial1 brownian social",
    "1000, tide inertial0 home-range social"
  })
  void checkpointsChangeNothing(int tapeCapacity, String kernels) {
    Model model = model(kernels, "latent-space", TestModels.ellipses(4));
    Unknowns unknowns = new Unknowns(model);
    double[] position = unknowns.start(Seeds.stream(1, "test"));
    double[] whole = new double[position.length];
    double[] segmented = new double[position.length];
    StateSpaceChain chain = Chains.arrange(model);
    assertThat(
            new Posterior(unknowns, new StateSpaceEngine(model, chain, tapeCapacity), null)
                .logDensity(position, segmented))
        .isEqualTo(
            new Posterior(unknowns, new StateSpaceEngine(model, chain), null)
                .logDensity(position, whole));
    assertThat(segmented).containsExactly(whole);
  }

  private static void assertGradient(Model model, StateSpaceChain chain) {
    Unknowns unknowns = new Unknowns(model);
    Target target = new Posterior(unknowns, new StateSpaceEngine(model, chain), null);
    RandomGenerator random = Seeds.stream(2, "test");
    double[] position = unknowns.start(random);
    Arrays.setAll(position, i -> position[i] + 0.3 * random.nextGaussian());
    double[] gradient = new double[position.length];
    target.logDensity(unknowns.start(random), gradient);
    assertThat(target.logDensity(position, gradient))
        .isFinite()
        .isEqualTo(target.logDensity(position));
    for (int i = 0; i < position.length; i++) {
      double[] moved = position.clone();
      moved[i] += 1e-5;
      double above = target.logDensity(moved);
      moved[i] -= 2e-5;
      double slope = (above - target.logDensity(moved)) / 2e-5;
      assertThat(gradient[i])
          .as("coordinate %d", i)
          .isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
    }
  }
}
