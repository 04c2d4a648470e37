package pcc.mcmc.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.dense.Examples;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;

class RoutesTest {
  private static Model model(String chain) {
    return Examples.model(chain, Examples.constant());
  }

  private static Route auto(Model model) {
    return Routes.choose(model, new EngineChoice.Auto());
  }

  @ParameterizedTest
  @CsvSource({
    "brownian, linear",
    "brownian > inertial smoothness=2.5 > social, linear",
    "inertial > social > brownian, 0.005 of the time span"
  })
  void chainsWithAMarkovFormRunOnTheStateSpaceEngine(String chain, String reason) {
    Route route = auto(model(chain));
    assertThat(route.engine()).isEqualTo("state-space");
    assertThat(route.reason()).contains(reason);
    assertThat(route.surrogate()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "brownian > social > inertial, 'inertial'' comes after ''social', moved to the front",
    "brownian > inertial smoothness=0.7, no exact Markov form, Laguerre",
    "brownian > inertial smoothness~1, is estimated, dense gradient",
    "brownian > inertial warp, has a warp, dense gradient",
    "brownian > follower, general kernel, dense gradient",
    "brownian > brownian, 2 integrators, dense gradient",
    "gaussian, no integrator, dense gradient",
    "gaussian > gaussian > brownian, more than one smoother, dense gradient"
  })
  void otherChainsRunOnTheDenseEngineAndSayWhy(String chain, String obstacle, String sampling) {
    Model model = model(chain);
    Route route = auto(model);
    assertThat(route.engine()).isEqualTo("dense");
    assertThat(route.reason()).contains(obstacle, sampling);
    assertThat(route.surrogate().isEmpty()).isEqualTo(sampling.equals("dense gradient"));
    assertThatThrownBy(() -> Routes.choose(model, new EngineChoice.StateSpace()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(obstacle);
  }

  @ParameterizedTest
  @ValueSource(strings = {"social", "follower > social", "half-memory"})
  void aChainThatLeavesWhiteNoiseIsRefused(String chain) {
    assertThatThrownBy(() -> auto(model(chain)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("white noise");
  }

  @Test
  void aWarpThatDoesNotIncreaseIsRefusedWithItsLine() {
    Model model =
        TestModels.model(
            TestModels.fixes(1, 5, 1),
            List.of(
                TestModels.with(
                    Examples.chain("gaussian").get(0),
                    Smoother.WARP,
                    Examples.warp(0, 0, 1, 2, 2, 2))),
            Examples.constant(),
            TestModels.circularError());
    assertThatThrownBy(() -> auto(model))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("warp.csv, line 4");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, grid", "100001, 0, 100000 cells", "10, -1, padding"})
  void aGridPastTheLimitsIsRefused(int cells, double padding, String message) {
    assertThatThrownBy(
            () -> new EngineChoice.Dense(OptionalInt.of(cells), OptionalDouble.of(padding)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRangeTooShortForTheGridGivesAWarning() {
    Model model = model("brownian > social > inertial range=0.01");
    State state = Examples.state(model, 1);
    assertThat(auto(model).warnings().apply(state)).isEmpty();
    Route coarse =
        Routes.choose(model, new EngineChoice.Dense(OptionalInt.of(50), OptionalDouble.empty()));
    assertThat(coarse.warnings().apply(state))
        .singleElement()
        .asString()
        .contains("'inertial'", "grid");
  }

  @Test
  void theMemoryEstimateCoversTheMatrixWithoutFormingIt() {
    Model model =
        TestModels.model(
            TestModels.fixes(3, 40_000, 1),
            Examples.chain("brownian > social > inertial"),
            Examples.constant(),
            TestModels.circularError());
    assertThat(auto(model).bytesPerThread()).isBetween(8L * 40_000 * 40_000, 40L * 40_000 * 40_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gaussian range~0.05",
        "triangular range~0.1",
        "cubic-spline range~0.05",
        "inertial range~0.03 smoothness=0.7"
      })
  void theLaguerreSurrogateIsCloseToTheExactLikelihood(String smoother) {
    Model model =
        TestModels.model(
            TestModels.fixes(2, 60, 1),
            Examples.chain("brownian > " + smoother + " > social"),
            Examples.latentSpace(),
            TestModels.circularError());
    Route route = auto(model);
    Engine exact = route.exact().get();
    Engine surrogate = route.surrogate().orElseThrow().get();
    for (int seed = 0; seed < 4; seed++) {
      State state = Examples.state(model, seed);
      assertThat(surrogate.logLikelihood(state)).isCloseTo(exact.logLikelihood(state), within(0.5));
    }
  }

  @Test
  void theSurrogateOfScharfIsAttraction() {
    Model scharf = model("brownian > social > inertial range~0.05");
    Model attraction = model("brownian > inertial range~0.05 > social");
    State state = Examples.state(scharf, 1);
    State reordered =
        new State(
            state.noiseVariance(),
            List.of(state.kernels().get(2), state.kernels().get(0), state.kernels().get(1)),
            state.network(),
            state.latent(),
            state.error(),
            state.errorCovariance());
    assertThat(auto(scharf).surrogate().orElseThrow().get().logLikelihood(state))
        .isEqualTo(auto(attraction).exact().get().logLikelihood(reordered));
  }
}
