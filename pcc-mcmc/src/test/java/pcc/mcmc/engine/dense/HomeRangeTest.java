package pcc.mcmc.engine.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Values;
import pcc.api.kernel.Kernel;
import pcc.kernels.movement.HomeRange;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.HomeRanges;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.engine.route.Simulation;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;

/** Stationary kernels on both engines, against covariances that are known in closed form. */
class HomeRangeTest {
  private static final double TIMESCALE = 0.2;
  private static final double CENTRES = 0.7;
  private static final String RANGE = "home-range timescale=0.2 centre-variance=0.7";
  private static final double[][] ALONE = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  /** What {@code social} makes of three animals whose ties are 0.6. */
  private static final double[][] TIED = {
    {1 / 2.2, 0.6 / 2.2, 0.6 / 2.2},
    {0.6 / 2.2, 1 / 2.2, 0.6 / 2.2},
    {0.6 / 2.2, 0.6 / 2.2, 1 / 2.2}
  };

  /** The covariance of unit noise after an exponential smoother, if any, and the home range. */
  private static DoubleUnaryOperator ouf(double range) {
    return ouf(range, TIMESCALE);
  }

  private static DoubleUnaryOperator ouf(double range, double tau) {
    if (range == tau) {
      return d -> (tau + d) * Math.exp(-d / tau) / 4;
    }
    return d ->
        tau
            * tau
            / (2 * (tau * tau - range * range))
            * (tau * Math.exp(-d / tau) - (range == 0 ? 0 : range * Math.exp(-d / range)));
  }

  private static Engine fast(Model model) {
    Route route = Routes.choose(model, new EngineChoice.StateSpace());
    return route.exact().get();
  }

  @ParameterizedTest
  @CsvSource({
    RANGE + ", 0",
    "inertial smoothness=0 range=0.05 > " + RANGE + ", 0.05",
    RANGE + " > inertial smoothness=0 range=0.05, 0.05",
    "inertial smoothness=0 range=0.2 > " + RANGE + ", 0.2"
  })
  void bothEnginesMatchOuf(String chain, double range) {
    assertClosedForm(chain, ouf(range), new double[] {1, 1, 1}, ALONE);
  }

  @Test
  void speedsScaleTheRangesAndTiesBlendThem() {
    assertClosedForm(
        "stride swing=0 > inertial smoothness=0 range=0.05 > " + RANGE + " > social",
        ouf(0.05),
        new double[] {1, 1.5, 2},
        TIED);
  }

  /** With h(s) = exp(−a s) cos(w s), ∫ h(s) h(s + d) ds is elementary. */
  @Test
  void aPluginsOscillatorMatchesItsClosedForm() {
    double a = 1 / TIMESCALE;
    double w = 12;
    DoubleUnaryOperator covariance =
        d ->
            Math.exp(-a * d)
                / 4
                * (Math.cos(w * d) / a
                    + (a * Math.cos(w * d) - w * Math.sin(w * d)) / (a * a + w * w));
    assertClosedForm(
        "circuit decay=5 turning=12 centre-variance=0.7",
        covariance,
        new double[] {1, 1, 1},
        ALONE);
  }

  @Test
  void eachAnimalMayHaveItsOwnTimescale() {
    Model model = individual("stride swing=0 > inertial smoothness=0 range=0.05 > " + RANGE);
    double[] speeds = {1, 1.5, 2};
    Values values = Examples.state(model, 1).kernels().get(2);
    assertClosedForm(
        model, j -> ouf(0.05, TIMESCALE * values.get(HomeRange.FACTOR, j)), speeds, ALONE);
    DenseGradientTest.assertGradient(model, fast(model));
  }

  @Test
  void ownTimescalesAmongTiedAnimalsNeedTheDenseEngine() {
    Model model = individual("inertial smoothness=0 range=0.05 > " + RANGE + " > social");
    Route route = Routes.choose(model, new EngineChoice.Auto());
    assertThat(route.engine()).isEqualTo("dense");
    assertThat(route.reason()).contains("'home-range' differs between animals");
    DenseGradientTest.assertGradient(model, Examples.onGrid(model, 40));
  }

  /** Returns a model whose home range has timescales near 0.1, 0.2 and 0.3 to estimate. */
  private static Model individual(String chain) {
    Model shared = Examples.model(chain, Examples.constant());
    List<Component<Kernel>> kernels = new ArrayList<>(shared.chain());
    int k = shared.stationary().orElseThrow();
    Component<Kernel> range = TestModels.with(kernels.get(k), HomeRange.INDIVIDUAL, "true");
    List<Parameter> factors = range.values().elements(HomeRange.FACTOR);
    for (int j = 0; j < factors.size(); j++) {
      range = TestModels.with(range, factors.get(j), new Prior.LogNormal(0.5 * (1 + j), 0.1));
    }
    kernels.set(k, range);
    return TestModels.model(shared.fixes(), kernels, shared.networkPrior(), shared.errorModel());
  }

  private static void assertClosedForm(
      String chain, DoubleUnaryOperator lagged, double[] speeds, double[][] blend) {
    assertClosedForm(Examples.model(chain, Examples.constant()), j -> lagged, speeds, blend);
  }

  private static void assertClosedForm(
      Model model, IntFunction<DoubleUnaryOperator> lagged, double[] speeds, double[][] blend) {
    State state = Examples.state(model, 1);
    Fixes fixes = model.fixes();
    int n = fixes.size();
    DMatrixRMaj precision = new DMatrixRMaj(n, n);
    for (int k = 0; k < n; k++) {
      for (int l = 0; l < n; l++) {
        double lag = Math.abs(fixes.time()[k] - fixes.time()[l]);
        for (int j = 0; j < 3; j++) {
          double moving = state.noiseVariance() * lagged.apply(j).applyAsDouble(lag);
          double share = blend[fixes.animal()[k]][j] * blend[fixes.animal()[l]][j];
          precision.add(k, l, share * (CENTRES + speeds[j] * speeds[j] * moving));
        }
      }
      precision.add(k, k, state.errorCovariance()[3 * k]);
    }
    double logDeterminant = Math.log(CommonOps_DDRM.det(precision));
    CommonOps_DDRM.invert(precision);
    double[] x = Arrays.stream(fixes.x()).map(v -> v - model.origin().x()).toArray();
    double[] y = Arrays.stream(fixes.y()).map(v -> v - model.origin().y()).toArray();
    double logLikelihood =
        -(form(x, precision, x) + form(y, precision, y)) / 2
            - logDeterminant
            - n * Math.log(2 * Math.PI);
    Engine fast = fast(model);
    Engine dense = Examples.dense(model);
    assertThat(fast.logLikelihood(state)).isCloseTo(logLikelihood, within(1e-8));
    assertThat(dense.logLikelihood(state)).isCloseTo(logLikelihood, within(2e-3));

    HomeRanges ranges = new HomeRanges(model, Routes.choose(model, new EngineChoice.StateSpace()));
    double[][] onGrid =
        new HomeRanges(model, Routes.choose(model, new EngineChoice.Dense())).centres(state);
    for (int i = 0; i < 3; i++) {
      double[] own = blend[i];
      double[] cross =
          Arrays.stream(fixes.animal())
              .mapToDouble(j -> CENTRES * Vectors.dot(own, blend[j]))
              .toArray();
      double variance = CENTRES * Vectors.dot(own, own) - form(cross, precision, cross);
      double[] centre = {
        model.origin().x() + form(cross, precision, x),
        model.origin().y() + form(cross, precision, y),
        variance,
        0,
        variance
      };
      assertThat(ranges.centres(state)[i]).containsExactly(centre, within(1e-9));
      assertThat(onGrid[i]).containsExactly(centre, within(2e-4));
      double spread = 0;
      for (int j = 0; j < 3; j++) {
        spread +=
            Math.pow(own[j] * speeds[j], 2)
                * state.noiseVariance()
                * lagged.apply(j).applyAsDouble(0);
      }
      // 5.99146 is the 95th percentile of a chi-square with two degrees of freedom.
      assertThat(ranges.areas(state)[i])
          .isCloseTo(5.99146 * Math.PI * spread, withinPercentage(1e-3));
    }
  }

  private static double form(double[] a, DMatrixRMaj matrix, double[] b) {
    double sum = 0;
    for (int e = 0; e < matrix.getNumElements(); e++) {
      sum += a[e / a.length] * matrix.get(e) * b[e % a.length];
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stride swing~0.5 > inertial range~0.05 > home-range timescale~0.2",
        "social > stride swing~0.5 > home-range timescale~0.2 > inertial smoothness=0 range~0.05",
        "stride swing~0.5 > home-range timescale~0.2 > avoidance strength~1",
        "inertial smoothness=0.5 range~0.05 > circuit decay~5 turning~12 > social"
      })
  void theEnginesAgreeAndTheirGradientsAreRight(String chain) {
    Model model =
        Examples.model(
            TestModels.fixes(3, 20, 1), chain, Examples.constant(), TestModels.ellipses(4));
    State state = Examples.state(model, 2);
    Engine fast = fast(model);
    Engine dense = Examples.dense(model);
    assertThat(fast.logLikelihood(state)).isCloseTo(dense.logLikelihood(state), within(2e-3));

    Points points = Points.everyone(new double[] {-0.3, 0.4321, 1.2}, 3);
    ConditionalPaths expected = dense.predictor(points).given(state);
    ConditionalPaths found = fast.predictor(points).given(state);
    assertThat(found.means()).containsExactly(expected.means(), within(1e-3));
    double tolerance = 2e-3 * Arrays.stream(expected.covariances()).max().orElseThrow();
    assertThat(found.covariances()).containsExactly(expected.covariances(), within(tolerance));
    int[] first = {0, 3, 5, 8};
    int[] second = {2, 4, 3, 7};
    assertThat(found.covariances(first, second))
        .containsExactly(expected.covariances(first, second), within(tolerance));
    for (int i = 0; i < 3; i++) {
      assertThat(fast.centres(state, TIED)[i])
          .containsExactly(dense.centres(state, TIED)[i], within(1e-3));
    }
    DenseGradientTest.assertGradient(model, fast);
    DenseGradientTest.assertGradient(model, Examples.onGrid(model, 40));
  }

  /**
   * A normal smoother of standard deviation s leaves (τ / 2) E exp(−|u| / τ), with var(u) = 2s².
   */
  @Test
  void theAreaAfterASmootherWithNoMarkovFormComesFromTheGrid() {
    Model model = Examples.model("bell range=0.05 > " + RANGE, Examples.constant());
    State state = Examples.state(model, 1);
    double erfcOfAQuarter = 0.7236736098;
    double variance = state.noiseVariance() * TIMESCALE / 2 * Math.exp(0.0625) * erfcOfAQuarter;
    assertThat(new HomeRanges(model, Routes.choose(model, new EngineChoice.Auto())).areas(state)[0])
        .isCloseTo(5.99146 * Math.PI * variance, withinPercentage(0.1));
  }

  @Test
  void simulatedPathsHaveOufCovarianceFromBeforeTheFirstFix() {
    Model model =
        Examples.model(
            TestModels.fixes(20, 40, 1),
            "home-range timescale=0.2 centre-variance=0 > inertial smoothness=0 range=0.3",
            Examples.constant(),
            TestModels.circularError());
    State state = Examples.state(model, 1);
    RandomGenerator random = Seeds.stream(1, "test");
    Points points = Points.everyone(new double[] {-0.1, 0.3}, 20);
    double squares = 0;
    double products = 0;
    int draws = 25;
    for (int draw = 0; draw < draws; draw++) {
      double[] path = Simulation.draw(model, state, points, random).path();
      for (int e = 0; e < 40; e++) {
        double origin = e % 2 == 0 ? model.origin().x() : model.origin().y();
        squares += Math.pow(path[e] - origin, 2) / (40 * draws);
        products += (path[e] - origin) * (path[40 + e] - origin) / (40 * draws);
      }
    }
    double variance = state.noiseVariance() * ouf(0.3).applyAsDouble(0);
    double error = 3 * variance * Math.sqrt(2.0 / (40 * draws));
    assertThat(squares).isCloseTo(variance, within(error));
    assertThat(products)
        .isCloseTo(state.noiseVariance() * ouf(0.3).applyAsDouble(0.4), within(error));
  }

  @Test
  void anUnstableFilterIsRefusedByName() {
    Model model = Examples.model("circuit decay=-1 turning=3", Examples.constant());
    assertThatThrownBy(() -> fast(model))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'circuit' is not stable");
    assertThatThrownBy(() -> Examples.dense(model))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'circuit' is not stable");
  }
}
