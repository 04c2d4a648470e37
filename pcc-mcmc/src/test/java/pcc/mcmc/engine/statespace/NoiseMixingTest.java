package pcc.mcmc.engine.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.api.data.Cells;
import pcc.api.data.PreliminaryFit;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.api.kernel.Ties;
import pcc.kernels.movement.HomeRange;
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

/**
 * Compares mixers before the smoother with the covariance written out as an integral over the
 * noise, for an Ornstein–Uhlenbeck velocity.
 */
class NoiseMixingTest {
  private static final int ANIMALS = 3;
  private static final double[] TIMES = {-0.2, -0.03, 0, 0.4, 0.41, 1.3};

  @ParameterizedTest
  @CsvSource({
    "social tide inertial0 brownian, false",
    "social tide inertial0 brownian, true",
    "tide gossip social inertial0 brownian, false",
    "tide inertial0 brownian, false",
    "tide inertial0 brownian, true",
    "tide inertial0 brownian social, false",
    "social inertial0 brownian social, true",
    "inertial0 home-range, false",
    "social tide inertial0 home-range, true",
    "tide inertial0 home-range social, false"
  })
  void theLikelihoodAndPathsAreThoseOfTheIntegral(String chain, boolean ellipses) {
    Reference exact = new Reference(chain, ellipses);
    Engine engine = Routes.choose(exact.model, new EngineChoice.StateSpace()).exact().get();
    assertThat(engine.logLikelihood(exact.state)).isCloseTo(exact.logLikelihood(), within(1e-7));

    Points points = Points.everyone(TIMES, ANIMALS);
    ConditionalPaths paths = engine.predictor(points).given(exact.state);
    double[] means = exact.means(points);
    DMatrixRMaj covariance = exact.covariance(points);
    ConditionalPathsTest.assertDraws(paths, means, covariance);
    assertThat(paths.means()).containsExactly(means, within(1e-8));
    int[] first = IntStream.range(0, points.size()).toArray();
    int[] second = Arrays.stream(first).map(k -> k - k % ANIMALS + (k + 1) % ANIMALS).toArray();
    double[] expected = new double[3 * first.length];
    for (int n = 0; n < expected.length; n++) {
      int a = 2 * first[n / 3];
      int b = 2 * second[n / 3];
      int c = n % 3 / 2;
      int d = (n % 3 + 1) / 2;
      expected[n] =
          covariance.get(a + c, a + d)
              + covariance.get(b + c, b + d)
              - covariance.get(a + c, b + d)
              - covariance.get(b + c, a + d);
    }
    assertThat(paths.differences(first, second)).containsExactly(expected, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "social tide inertial0 brownian, false",
    "social tide inertial0 brownian, true",
    "inertial0 brownian, false",
    "tide inertial0 brownian social, false"
  })
  void aPreliminaryFitSummarisesThePositionsAndTheNoise(String chain, boolean ellipses) {
    Reference exact = new Reference(chain, ellipses);
    Cells cells = exact.model.cells();
    PreliminaryFit fit = Routes.preliminary(exact.model).summarise(exact.state);
    for (int edge = 0; edge <= cells.count(); edge++) {
      Points points = Points.everyone(new double[] {cells.edge(edge)}, ANIMALS);
      assertThat(fit.x(edge, 1)).isCloseTo(exact.means(points)[2], within(1e-8));
      assertThat(fit.y(edge, 2)).isCloseTo(exact.means(points)[5], within(1e-8));
      DMatrixRMaj covariance = exact.covariance(points);
      assertThat(fit.covariance(edge, 0, 2))
          .isCloseTo((covariance.get(0, 4) + covariance.get(1, 5)) / 2, within(1e-8));
    }
    // Adding ε C e e′ C / C_ii to C moves the log-likelihood by ε (q − n) / 2.
    for (int cell = 1; cell < cells.count(); cell++) {
      DMatrixRMaj c = exact.noise[cell];
      assertThat(fit.noiseCovariance(cell, 0, 1)).isCloseTo(c.get(0, 1), within(1e-12));
      DMatrixRMaj column = CommonOps_DDRM.extractColumn(c, 1, null);
      double[] determinants = new double[2];
      double[] squares = new double[2];
      for (int side = 0; side < 2; side++) {
        exact.noise[cell] = c.copy();
        CommonOps_DDRM.multAddTransB(
            (side - 0.5) * 1e-4 / c.get(1, 1), column, column, exact.noise[cell]);
        determinants[side] = exact.logDeterminant();
        squares[side] = exact.squares();
      }
      exact.noise[cell] = c;
      assertThat(fit.explained(cell, 1))
          .isCloseTo((determinants[1] - determinants[0]) / 1e-4, within(1e-6));
      assertThat(fit.squaredDisturbance(cell, 1))
          .isCloseTo((squares[0] - squares[1]) / 1e-4, within(1e-6));
    }
    double u = cells.step() / exact.range;
    assertThat(fit.moveVariance(cells.step()))
        .isCloseTo(
            exact.state.noiseVariance() * exact.range * (u - 1 + Math.exp(-u)), within(1e-12));
  }

  private static final class Reference {
    private final Model model;
    private final State state;
    private final int smoother;
    private final double range;
    private final DMatrixRMaj[] noise;
    private final Points seen;
    private final DMatrixRMaj data;

    Reference(String chain, boolean ellipses) {
      Fixes fixes = TestModels.fixes(ANIMALS, 18, 3);
      model =
          Chains.model(
              fixes,
              chain,
              Chains.steps(fixes),
              ellipses ? TestModels.ellipses(4) : TestModels.circularError());
      Unknowns unknowns = new Unknowns(model);
      RandomGenerator random = Seeds.stream(1, "test");
      state = unknowns.state(unknowns.start(random));
      smoother = List.of(chain.split(" ", -1)).indexOf("inertial0");
      range = state.kernels().get(smoother).get(Smoother.RANGE);
      noise = new DMatrixRMaj[model.cells().count()];
      for (int cell = 0; cell < noise.length; cell++) {
        DMatrixRMaj root = product(0, smoother, model.cells().middle(cell));
        noise[cell] = CommonOps_DDRM.multTransB(root, root, null);
      }
      seen = new Points(fixes.animal(), fixes.time());
      data = new DMatrixRMaj(2 * fixes.size(), 1);
      for (int k = 0; k < fixes.size(); k++) {
        data.set(2 * k, fixes.x()[k] - model.origin().x());
        data.set(2 * k + 1, fixes.y()[k] - model.origin().y());
      }
    }

    private DMatrixRMaj product(int from, int to, double time) {
      double[] weights = new double[ANIMALS * ANIMALS];
      Arrays.setAll(
          weights,
          n ->
              n / ANIMALS == n % ANIMALS
                  ? 1
                  : model
                      .network()
                      .tie(n / ANIMALS, n % ANIMALS, time, state.network(), state.latent()));
      DMatrixRMaj product = CommonOps_DDRM.identity(ANIMALS);
      for (int k = from; k < to; k++) {
        double[][] rows = new double[ANIMALS][ANIMALS];
        for (int i = 0; i < ANIMALS; i++) {
          ((Mixer) model.chain().get(k).plugin())
              .row(i, new Ties(ANIMALS, weights).at(time), state.kernels().get(k), rows[i]);
        }
        product = CommonOps_DDRM.mult(new DMatrixRMaj(rows), product, null);
      }
      return product;
    }

    /** Noise at τ moves the position at t by f(t − τ) − f(−τ), with f(s) = 1 − e^(−s / range). */
    private double overlap(double s, double t, double from, double to) {
      if (model.stationary().isPresent()) {
        return overlapAboutACentre(s, t, from, to);
      }
      return risen(s, t, from, to)
          - risen(s, 0, from, to)
          - risen(0, t, from, to)
          + risen(0, 0, from, to);
    }

    /** About a centre, it moves it by (e^(−a s) − e^(−b s)) b / (b − a), at the lag s. */
    private double overlapAboutACentre(double s, double t, double from, double to) {
      double[] rates = {1 / state.kernels().get(smoother + 1).get(HomeRange.TIMESCALE), 1 / range};
      double end = Math.min(to, Math.min(s, t));
      double sum = 0;
      for (int n = 0; n < 4 && end > from; n++) {
        double a = rates[n / 2];
        double b = rates[n % 2];
        sum +=
            (a == b ? 1 : -1)
                * (Math.exp(a * (end - s) + b * (end - t))
                    - Math.exp(a * (from - s) + b * (from - t)))
                / (a + b);
      }
      return sum * Math.pow(rates[1] / (rates[1] - rates[0]), 2);
    }

    private double risen(double s, double t, double from, double to) {
      double end = Math.min(to, Math.min(s, t));
      return end <= from ? 0 : primitive(s, t, end) - primitive(s, t, from);
    }

    private double primitive(double s, double t, double tau) {
      double a = Math.exp((tau - s) / range);
      double b = Math.exp((tau - t) / range);
      return tau - range * (a + b - a * b / 2);
    }

    private DMatrixRMaj prior(Points left, Points right) {
      DMatrixRMaj matrix = new DMatrixRMaj(2 * left.size(), 2 * right.size());
      for (int a = 0; a < left.size(); a++) {
        for (int b = 0; b < right.size(); b++) {
          double value =
              between(left.time()[a], right.time()[b]).get(left.animal()[a], right.animal()[b]);
          matrix.set(2 * a, 2 * b, value);
          matrix.set(2 * a + 1, 2 * b + 1, value);
        }
      }
      return matrix;
    }

    private DMatrixRMaj between(double s, double t) {
      Cells cells = model.cells();
      DMatrixRMaj sum = CommonOps_DDRM.identity(ANIMALS);
      CommonOps_DDRM.scale(
          state
              .kernels()
              .get(smoother + 1)
              .get(
                  model.stationary().isPresent()
                      ? Stationary.CENTRE_VARIANCE
                      : Integrator.INITIAL_VARIANCE),
          sum);
      for (int cell = 0; cell < noise.length; cell++) {
        double from = cell == 0 ? -100 : cells.edge(cell);
        double to = cell == noise.length - 1 ? 2 : cells.edge(cell + 1);
        CommonOps_DDRM.addEquals(sum, state.noiseVariance() * overlap(s, t, from, to), noise[cell]);
      }
      int size = model.chain().size();
      return CommonOps_DDRM.multTransB(
          CommonOps_DDRM.mult(product(smoother + 2, size, s), sum, null),
          product(smoother + 2, size, t),
          null);
    }

    private DMatrixRMaj ofFixes() {
      DMatrixRMaj matrix = prior(seen, seen);
      for (int k = 0; k < seen.size(); k++) {
        for (int n = 0; n < 4; n++) {
          matrix.add(2 * k + n / 2, 2 * k + n % 2, state.errorCovariance()[3 * k + n / 2 + n % 2]);
        }
      }
      return matrix;
    }

    private DMatrixRMaj solve(DMatrixRMaj right) {
      DMatrixRMaj solution = right.createLike();
      CommonOps_DDRM.solve(ofFixes(), right, solution);
      return solution;
    }

    double logDeterminant() {
      return Math.log(CommonOps_DDRM.det(ofFixes()));
    }

    double squares() {
      return CommonOps_DDRM.dot(data, solve(data));
    }

    double logLikelihood() {
      return -(squares() + logDeterminant()) / 2 - seen.size() * Math.log(2 * Math.PI);
    }

    double[] means(Points points) {
      double[] means = CommonOps_DDRM.mult(prior(points, seen), solve(data), null).data;
      Arrays.setAll(means, n -> means[n] + (n % 2 == 0 ? model.origin().x() : model.origin().y()));
      return means;
    }

    DMatrixRMaj covariance(Points points) {
      DMatrixRMaj covariance = prior(points, points);
      CommonOps_DDRM.multAdd(-1, prior(points, seen), solve(prior(seen, points)), covariance);
      return covariance;
    }
  }
}
