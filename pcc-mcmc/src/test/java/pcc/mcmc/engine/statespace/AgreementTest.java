package pcc.mcmc.engine.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.api.data.PreliminaryFit;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.Unknowns;

/** Compares the engine with the dense one, and its two ways of keeping a covariance. */
class AgreementTest {
  private static final double[] TIMES = {-0.2, -0.03, 0, 0.4, 0.41, 1.3};

  private static Model model(int animals, int count, String chain, boolean ellipses) {
    Fixes fixes = TestModels.fixes(animals, count, 3);
    return Chains.model(
        fixes,
        chain,
        Chains.steps(fixes),
        ellipses ? TestModels.ellipses(4) : TestModels.circularError());
  }

  private static State start(Model model) {
    Unknowns unknowns = new Unknowns(model);
    return unknowns.state(unknowns.start(Seeds.stream(1, "test")));
  }

  private static Engine fast(Model model) {
    return Routes.choose(model, new EngineChoice.StateSpace()).exact().get();
  }

  private static Engine dense(Model model, int grid) {
    return Routes.choose(
            model, new EngineChoice.Dense(OptionalInt.of(grid), OptionalDouble.empty()))
        .exact()
        .get();
  }

  /** The dense engine's error falls at least in proportion to the width of its grid's cells. */
  @ParameterizedTest
  @CsvSource({
    "social tide inertial0 brownian, false",
    "tide inertial1 brownian social, false",
    "tide social brownian, false",
    "social inertial0.5 tide brownian, false",
    "inertial0 home-range, true",
    "social tide inertial0.5 home-range, true",
    "tide inertial0 swing social, false"
  })
  void theDenseEngineConvergesToIt(String chain, boolean ellipses) {
    Model model = model(3, 18, chain, ellipses);
    double[][] exact = results(model, fast(model));
    double[][] coarse = results(model, dense(model, 50));
    double[][] fine = results(model, dense(model, 500));
    for (int k = 0; k < exact.length; k++) {
      assertThat(distance(fine[k], exact[k]))
          .as("result %d", k)
          .isLessThanOrEqualTo(distance(coarse[k], exact[k]) / 5);
    }
  }

  private static double[][] results(Model model, Engine engine) {
    State state = start(model);
    ConditionalPaths paths = engine.predictor(Points.everyone(TIMES, 3)).given(state);
    return new double[][] {
      {engine.logLikelihood(state)},
      paths.means(),
      paths.covariances(),
      model.stationary().isPresent()
          ? engine.centres(state, new double[][] {{0.2, -0.5, 1}})[0]
          : new double[0]
    };
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> Math.abs(a[k] - b[k])).sum();
  }

  @ParameterizedTest
  @CsvSource({"3, inertial0.5 swing social", "10, social tide inertial0 brownian"})
  void drawsHaveTheSmoothedVariances(int animals, String chain) {
    Model model = model(animals, 6 * animals, chain, false);
    ConditionalPaths paths =
        fast(model).predictor(Points.everyone(TIMES, animals)).given(start(model));
    double[] means = paths.means();
    double[] covariances = paths.covariances();
    double[] squares = new double[means.length];
    RandomGenerator random = Seeds.stream(4, "test");
    int count = 3000;
    for (int n = 0; n < count; n++) {
      double[] draw = paths.draw(random);
      Arrays.setAll(squares, k -> squares[k] + Math.pow(draw[k] - means[k], 2) / count);
    }
    for (int k = 0; k < squares.length; k++) {
      assertThat(squares[k] / covariances[k / 2 * 3])
          .isCloseTo(1, within(4.5 * Math.sqrt(2.0 / count)));
    }
  }

  /** A mixer after the integrator that changes nothing still makes the engine use blocks. */
  @Property(seed = "1", tries = 15)
  void laggingChangesNothing(
      @ForAll @IntRange(min = 0, max = 3) int extra,
      @ForAll @DoubleRange(min = -8, max = 3) double logRange,
      @ForAll boolean ellipses) {
    int animals = LinearSystem.FEWEST_LAGGED + extra;
    Model lagged = model(animals, 90, "social tide inertial0 brownian", ellipses);
    Model blocks = model(animals, 90, "social tide inertial0 brownian still", ellipses);
    State start = start(blocks);
    var kernels = new ArrayList<>(start.kernels());
    kernels.set(2, kernels.get(2).with(Smoother.RANGE, Math.exp(logRange)));
    State state =
        new State(
            start.noiseVariance(),
            kernels,
            start.network(),
            start.latent(),
            start.error(),
            start.errorCovariance());
    assertThat(fast(lagged).residuals(state))
        .containsExactly(fast(blocks).residuals(state), within(1e-9));
    Points points = Points.everyone(TIMES, animals);
    ConditionalPaths paths = fast(lagged).predictor(points).given(state);
    ConditionalPaths expected = fast(blocks).predictor(points).given(state);
    assertThat(paths.means()).containsExactly(expected.means(), within(1e-9));
    assertThat(paths.covariances()).containsExactly(expected.covariances(), within(1e-9));
    PreliminaryFit fit = Routes.preliminary(lagged).summarise(state);
    PreliminaryFit same = Routes.preliminary(blocks).summarise(state);
    for (int cell = 0; cell < lagged.cells().count(); cell++) {
      assertThat(fit.explained(cell, 1)).isCloseTo(same.explained(cell, 1), within(1e-9));
      assertThat(fit.squaredDisturbance(cell, 1))
          .isCloseTo(same.squaredDisturbance(cell, 1), within(1e-9));
    }
  }
}
