package pcc.mcmc.engine.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.covariance.GridCovariance;
import pcc.mcmc.engine.covariance.PathCovariance;
import pcc.mcmc.engine.covariance.Representation;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;

/** Different roads to one distribution arrive at the same numbers. */
class EquivalenceTest {
  private static final Points POINTS =
      new Points(new int[] {0, 1, 0, 1, 0}, new double[] {0.43, -0.02, -0.4, 1.3, 0});

  @Property(seed = "1", tries = 15, shrinking = ShrinkingMode.OFF)
  void theTwoEnginesAgreeOnRandomChainsNetworksErrorsAndTimes(@ForAll int seed) {
    Random random = new Random(seed);
    String smoother =
        random.nextInt(5) == 0
            ? ""
            : "inertial range~"
                + random.nextDouble(0.005, 0.06)
                + " smoothness="
                + random.nextInt(4) / 2.0
                + " > ";
    List<String> mixers =
        List.of("", "", "social > ", "avoidance strength~0.5 > ", "popularity > ");
    String before = mixers.get(random.nextInt(5));
    String chain =
        smoother
            + before
            + "brownian > "
            + mixers.get(random.nextInt(5))
            + mixers.get(random.nextInt(5));
    Model model =
        TestModels.model(
            TestModels.fixes(random.nextInt(2, 5), random.nextInt(5, 25), seed),
            Examples.chain(chain),
            random.nextBoolean() ? Examples.latentSpace() : Examples.constant(),
            random.nextBoolean() ? TestModels.ellipses(4) : TestModels.circularError());
    State state = Examples.state(model, seed);
    Engine exact = Routes.choose(model, new EngineChoice.StateSpace()).exact().get();
    assertSame(Examples.dense(model), state, exact, state, before.isEmpty() ? 0.001 : 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "gaussian range=0.06 > gaussian range=0.08, gaussian range=0.1",
    "gaussian range=0.03 > gaussian range=0.04 > brownian, brownian > gaussian range=0.05",
    "memory size=0.2, triangular range=0.2 > social",
    "memory size=0.1 > brownian, triangular range=0.1 > social > brownian",
    "gaussian range=0.05 > memory size=0.1, gaussian range=0.05 > triangular range=0.1 > social",
    "follower lag=0.07 > gaussian range=0.1, gaussian range=0.1 > follower lag=0.07",
    "gaussian range=0.1 > avoidance strength=0 > follower lag=0.1, gaussian range=0.1 > follower"
        + " lag=0.1"
  })
  void chainsThatAreEqualInTheoryAreEqual(String first, String second) {
    Model a = fixed(first);
    Model b = fixed(second);
    assertSame(
        Examples.dense(a), Examples.state(a, 1), Examples.dense(b), Examples.state(b, 1), 0.005);
  }

  private static Model fixed(String chain) {
    return Examples.model(
        chain.replace("brownian", "brownian initial-variance=1"), Examples.constant());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brownian > box range=0.1 > social",
        "inertial range=0.05 smoothness=0.3",
        "gaussian range=0.1 > follower lag=0.2 > social"
      })
  void theGridAgreesWithTheCovarianceFromLags(String chain) {
    Model model = Examples.model(chain, Examples.latentSpace());
    State state = Examples.state(model, 1);
    assertSame(Examples.onDefaultGrid(model), state, Examples.dense(model), state, 0.01);
  }

  @Test
  void aRangeFarBelowACellGivesTheUnsmoothedPath() {
    Model smoothed =
        Examples.model(
            "brownian initial-variance=1 > social > inertial range~0.05", Examples.constant());
    Model rough = fixed("brownian > social");
    State state = Examples.state(rough, 1);
    State tiny =
        new State(
            state.noiseVariance(),
            List.of(
                state.kernels().get(0),
                state.kernels().get(1),
                smoothed.chain().get(2).values().with(Smoother.RANGE, 1e-9)),
            state.network(),
            state.latent(),
            state.error(),
            state.errorCovariance());
    assertThat(Examples.dense(smoothed).logLikelihood(tiny))
        .isCloseTo(Examples.dense(rough).logLikelihood(state), within(0.01));
  }

  @Test
  void shiftingTheClockChangesNothing() {
    Model model = fixed("brownian > social > inertial range~0.02");
    Fixes fixes = model.fixes();
    double[] later = Arrays.stream(fixes.time()).map(t -> t + 1e6).toArray();
    Model shifted =
        TestModels.model(
            new Fixes(
                fixes.animals(), fixes.animal(), later, fixes.x(), fixes.y(), fixes.accuracy()),
            model.chain(),
            model.networkPrior(),
            model.errorModel());
    State state = Examples.state(model, 1);
    assertThat(Examples.dense(shifted).logLikelihood(state))
        .isCloseTo(Examples.dense(model).logLikelihood(state), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"brownian > gaussian", "brownian > gaussian warp"})
  void oneFixHasTheDensityOfTheInitialPosition(String chain) {
    Fixes one = TestModels.fixes(1, 2, 1).keep(k -> k == 0);
    Model model =
        TestModels.model(
            one,
            Examples.chain(chain.replace("brownian", "brownian initial-variance=2")),
            Examples.constant(),
            TestModels.circularError());
    State state = Examples.state(model, 1);
    double variance = 2 + state.errorCovariance()[0];
    double distance = Math.hypot(one.x()[0] - model.origin().x(), one.y()[0] - model.origin().y());
    assertThat(Examples.dense(model).logLikelihood(state))
        .isCloseTo(
            -Math.log(2 * Math.PI * variance) - distance * distance / (2 * variance), within(1e-9));
  }

  @Test
  void aWarpGivesTheCovarianceOfItsFormula() {
    Model model = Examples.model("gaussian range=0.1 warp", Examples.constant());
    State state = Examples.state(model, 1);
    double[] times = {0.15, 0.25, 0.45, 0.55};
    PathCovariance paths =
        new Representation(model, OptionalInt.empty(), OptionalDouble.empty())
            .atFixesAnd(new Points(new int[4], times));
    paths.update(state);
    int first = model.fixes().size();
    for (int k = 0; k < 4; k++) {
      for (int l = 0; l < 4; l++) {
        double sum = 0;
        for (int m = 0; m < 30_000; m++) {
          double tau = -1 + (m + 0.5) * 1e-4;
          sum += 1e-4 * warpedKernel(times[k], tau) * warpedKernel(times[l], tau);
        }
        assertThat(paths.columns(first, first + 4).apply(first + k)[l] / state.noiseVariance())
            .isCloseTo(sum, within(0.005));
      }
    }
  }

  private static double warpedKernel(double t, double tau) {
    double slope = (warp(tau + 1e-7) - warp(tau - 1e-7)) / 2e-7;
    return Math.exp(-Math.pow((warp(t) - warp(tau)) / 0.1, 2)) * slope / (0.1 * Math.sqrt(Math.PI));
  }

  private static double warp(double t) {
    return t < 0.2 ? t : t < 0.5 ? 2 * t - 0.2 : t < 0.9 ? 0.55 + t / 2 : t + 0.1;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void woodburyEqualsThePlainForm(boolean ellipses) {
    Model model =
        TestModels.model(
            TestModels.fixes(2, 40, 1),
            Examples.chain("brownian > social > inertial range~0.05"),
            Examples.latentSpace(),
            ellipses ? TestModels.ellipses(4) : TestModels.circularError());
    State state = Examples.state(model, 1);
    Representation representation =
        new Representation(model, OptionalInt.of(8), OptionalDouble.of(0.1));
    assertThat(representation.fixedRank()).hasValue(2 * (8 + 2 + 1));
    GridCovariance paths = (GridCovariance) representation.atFixesAnd(POINTS);
    paths.update(state);
    FixCovariance plain = new FullRank(paths, 40, !ellipses);
    FixCovariance woodbury = new FixedRank(paths, 40, !ellipses);
    assertThat(
            plain.factorise(state.errorCovariance()) && woodbury.factorise(state.errorCovariance()))
        .isTrue();
    double[] vector = new Random(1).doubles(80).toArray();
    assertThat(woodbury.logDeterminant()).isCloseTo(plain.logDeterminant(), within(1e-8));
    assertThat(woodbury.solve(vector)).containsExactly(plain.solve(vector), within(1e-8));
    assertThat(woodbury.whiten(vector)).containsExactly(plain.whiten(vector), within(1e-8));
    int[] first = {0, 1, 2, 3, 4, 0, 4};
    int[] second = {0, 1, 2, 3, 4, 3, 1};
    assertThat(woodbury.conditionalCovariances(40, 45, first, second))
        .containsExactly(plain.conditionalCovariances(40, 45, first, second), within(1e-8));
  }

  /** Means and covariances are compared on the scale of each point's standard deviation. */
  private static void assertSame(
      Engine engine, State state, Engine other, State otherState, double tolerance) {
    double expected = other.logLikelihood(otherState);
    assertThat(engine.logLikelihood(state)).isCloseTo(expected, within(4 * tolerance));
    assertThat(engine.residuals(state))
        .containsExactly(other.residuals(otherState), within(tolerance));
    ConditionalPaths paths = engine.predictor(POINTS).given(state);
    ConditionalPaths otherPaths = other.predictor(POINTS).given(otherState);
    double[] means = paths.means();
    double[] otherMeans = otherPaths.means();
    double[] covariances = paths.covariances();
    double[] otherCovariances = otherPaths.covariances();
    for (int k = 0; k < POINTS.size(); k++) {
      double variance = otherCovariances[3 * k] + otherCovariances[3 * k + 2];
      for (int e = 2 * k; e < 2 * k + 2; e++) {
        assertThat(means[e])
            .as("mean at point %d", k)
            .isCloseTo(otherMeans[e], within(tolerance * Math.sqrt(variance)));
      }
      for (int e = 3 * k; e < 3 * k + 3; e++) {
        assertThat(covariances[e])
            .as("covariance at point %d", k)
            .isCloseTo(otherCovariances[e], within(tolerance * variance));
      }
    }
  }
}
