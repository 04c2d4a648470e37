package pcc.mcmc.engine.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.error.ErrorModel;
import pcc.api.sampler.Target;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.Posterior;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.Unknowns;

class DenseGradientTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "brownian",
        "gaussian range~0.1 > social",
        "brownian > inertial range~0.05 smoothness~0.7",
        "brownian > triangular range~0.1 > avoidance strength~1 > popularity size~0.2",
        "brownian > follower lag~0.1",
        "brownian > inertial range~0.03 > follower lag~0.1",
        "cubic-spline range~0.1 > follower lag~0.1 > social"
      })
  void theGradientWithoutAGridMatchesFiniteDifferences(String chain) {
    Model model = Examples.model(chain, Examples.latentSpace());
    assertGradient(model, Examples.dense(model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brownian > social > inertial range~0.03",
        "brownian > social > inertial range~0.03 smoothness~1.2",
        "brownian > social > gaussian range~0.003",
        "gaussian range~0.05 > avoidance strength~1 > brownian > popularity size~0.2",
        "social > brownian > brownian > triangular range~0.1",
        "gaussian range~0.05 warp > social > cubic-spline range~0.05",
        "brownian > gaussian range~0.05 warp",
        "brownian > cauchy range~0.01",
        "brownian > social > follower lag~0.1 > gaussian range~0.05",
        "follower lag~0.1 > half-memory size~0.2 > brownian",
        "memory size~0.2",
        "gaussian range~0.05 > social > home-range timescale~0.2 > follower lag~0.1",
        "home-range timescale~0.2 > social > circuit decay~5 turning~12 > brownian",
        "brownian > half-memory size~0.2 > social"
      })
  void theGradientOnAGridMatchesFiniteDifferences(String chain) {
    Model model = Examples.model(chain, Examples.latentSpace());
    assertGradient(model, Examples.onGrid(model, 40));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brownian > gaussian range~0.05 > social",
        "brownian > social > gaussian range~0.05"
      })
  void theGradientMatchesWithEllipsesAndHeavyTails(String chain) {
    Model model = model(chain, 12, TestModels.ellipses(4));
    assertGradient(model, Examples.dense(model));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 60})
  void theGradientMatchesAcrossSeveralBlocksOfColumns(int cells) {
    Model model =
        TestModels.model(
            TestModels.fixes(3, 200, 2),
            Examples.chain("brownian > social > gaussian range~0.05"),
            Examples.constant(),
            TestModels.circularError());
    assertGradient(model, withoutPadding(model, cells));
    assertGradient(model, withoutPadding(model, 4 * cells));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFixedRankGradientMatchesFiniteDifferences(boolean ellipses) {
    Model model =
        model(
            "brownian > social > gaussian range~0.1",
            30,
            ellipses ? TestModels.ellipses(4) : TestModels.circularError());
    assertGradient(model, withoutPadding(model, 6));
  }

  private static Engine withoutPadding(Model model, int cells) {
    return Routes.choose(model, new EngineChoice.Dense(OptionalInt.of(cells), OptionalDouble.of(0)))
        .exact()
        .get();
  }

  private static Model model(String chain, int fixes, Component<ErrorModel> error) {
    return TestModels.model(
        TestModels.fixes(3, fixes, 2), Examples.chain(chain), Examples.latentSpace(), error);
  }

  /** Checks the slope along each parameter, and along a few random directions for the rest. */
  static void assertGradient(Model model, Engine engine) {
    Unknowns unknowns = new Unknowns(model);
    Target target = new Posterior(unknowns, engine, null);
    RandomGenerator random = Seeds.stream(1, "test");
    double[] gradient = new double[unknowns.dimension()];
    target.logDensity(unknowns.start(random), gradient);
    double[] position = unknowns.start(random);
    assertThat(target.logDensity(position, gradient)).isFinite();
    int parameters = unknowns.parameters().size();
    for (int d = 0; d < parameters + 2; d++) {
      double[] above = position.clone();
      double[] below = position.clone();
      double slope = 0;
      for (int i = 0; i < position.length; i++) {
        double step =
            i < parameters ? (i == d ? 1 : 0) : (d < parameters ? 0 : random.nextGaussian());
        above[i] += 1e-7 * step;
        below[i] -= 1e-7 * step;
        slope += gradient[i] * step;
      }
      double expected = (target.logDensity(above) - target.logDensity(below)) / 2e-7;
      assertThat(slope)
          .as("direction %d", d)
          .isCloseTo(expected, within(1e-4 * (1 + Math.abs(expected))));
    }
  }
}
