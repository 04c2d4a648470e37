package pcc.mcmc.engine.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.Unknowns;
import pcc.network.ConstantNetwork;

/** Compares the engine with the closed-form covariance that a constant network gives. */
class ConditionalPathsTest {
  private static final int ANIMALS = 3;
  private static final Points POINTS =
      new Points(
          new int[] {0, 1, 2, 0, 1, 2, 1}, new double[] {0.4, 0.4, -0.03, -0.2, 1.1, 0.41, 0});

  @ParameterizedTest
  @CsvSource({
    "inertial1 brownian, false",
    "inertial1 brownian, true",
    "inertial1 brownian social, false",
    "inertial1 brownian social, true",
    "inertial1 social brownian, false",
    "inertial1 social brownian, true"
  })
  void momentsAndJointDrawsAreThoseOfTheConditionalNormal(String chain, boolean ellipses) {
    Model model =
        TestModels.model(
            TestModels.fixes(ANIMALS, 15, 3),
            Chains.of(chain),
            TestModels.component(new ConstantNetwork()),
            ellipses ? TestModels.ellipses(4) : TestModels.circularError());
    Unknowns unknowns = new Unknowns(model);
    State state = unknowns.state(unknowns.start(Seeds.stream(1, "test")));
    Reference exact = new Reference(model, state, chain);
    Engine engine = new StateSpaceEngine(model, Chains.arrange(model));
    ConditionalPaths paths = engine.predictor(POINTS).given(state);

    assertThat(engine.logLikelihood(state)).isCloseTo(exact.logLikelihood, within(1e-7));
    assertThat(Arrays.stream(engine.residuals(state)).map(z -> z * z).sum())
        .isCloseTo(exact.squares, within(1e-7));
    assertDraws(paths, exact.means, exact.covariance);
    assertThat(paths.means()).containsExactly(exact.means, within(1e-8));
    double[] covariances = paths.covariances();
    for (int k = 0; k < POINTS.size(); k++) {
      assertThat(Arrays.copyOfRange(covariances, 3 * k, 3 * k + 3))
          .containsExactly(
              new double[] {
                exact.covariance.get(2 * k, 2 * k),
                exact.covariance.get(2 * k, 2 * k + 1),
                exact.covariance.get(2 * k + 1, 2 * k + 1)
              },
              within(1e-8));
    }
  }

  static void assertDraws(ConditionalPaths paths, double[] means, DMatrixRMaj covariance) {
    int count = 3000;
    int size = means.length;
    double[] sums = new double[size];
    double[][] products = new double[size][size];
    RandomGenerator random = Seeds.stream(4, "test");
    for (int n = 0; n < count; n++) {
      double[] draw = paths.draw(random);
      for (int a = 0; a < size; a++) {
        sums[a] += draw[a];
        for (int b = 0; b < size; b++) {
          products[a][b] += (draw[a] - means[a]) * (draw[b] - means[b]);
        }
      }
    }
    for (int a = 0; a < size; a++) {
      double variance = covariance.get(a, a);
      assertThat(sums[a] / count).isCloseTo(means[a], within(4.5 * Math.sqrt(variance / count)));
      for (int b = 0; b < size; b++) {
        double cross = covariance.get(a, b);
        double error = Math.sqrt((variance * covariance.get(b, b) + cross * cross) / count);
        assertThat(products[a][b] / count).isCloseTo(cross, within(4.5 * error));
      }
    }
  }

  private static final class Reference {
    private final State state;
    private final String chain;
    private final double[] means;
    private final DMatrixRMaj covariance;
    private final double squares;
    private final double logLikelihood;

    Reference(Model model, State state, String chain) {
      this.state = state;
      this.chain = chain;
      Fixes fixes = model.fixes();
      Points seen = new Points(fixes.animal(), fixes.time());
      DMatrixRMaj ofFixes = prior(seen, seen);
      DMatrixRMaj data = new DMatrixRMaj(2 * fixes.size(), 1);
      for (int k = 0; k < fixes.size(); k++) {
        data.set(2 * k, fixes.x()[k] - model.origin().x());
        data.set(2 * k + 1, fixes.y()[k] - model.origin().y());
        for (int n = 0; n < 4; n++) {
          ofFixes.add(2 * k + n / 2, 2 * k + n % 2, state.errorCovariance()[3 * k + n / 2 + n % 2]);
        }
      }
      double logDeterminant = Math.log(CommonOps_DDRM.det(ofFixes));
      CommonOps_DDRM.invert(ofFixes);
      DMatrixRMaj gain = CommonOps_DDRM.mult(prior(POINTS, seen), ofFixes, null);
      means = CommonOps_DDRM.mult(gain, data, null).data;
      Arrays.setAll(means, n -> means[n] + (n % 2 == 0 ? model.origin().x() : model.origin().y()));
      covariance = prior(POINTS, POINTS);
      CommonOps_DDRM.multAdd(-1, gain, prior(seen, POINTS), covariance);
      squares = CommonOps_DDRM.dot(data, CommonOps_DDRM.mult(ofFixes, data, null));
      logLikelihood = -(squares + logDeterminant) / 2 - fixes.size() * Math.log(2 * Math.PI);
    }

    private DMatrixRMaj prior(Points left, Points right) {
      DMatrixRMaj matrix = new DMatrixRMaj(2 * left.size(), 2 * right.size());
      for (int a = 0; a < left.size(); a++) {
        for (int b = 0; b < right.size(); b++) {
          double value =
              between(left.animal()[a], left.time()[a], right.animal()[b], right.time()[b]);
          matrix.set(2 * a, 2 * b, value);
          matrix.set(2 * a + 1, 2 * b + 1, value);
        }
      }
      return matrix;
    }

    private double between(int i, double s, int j, double t) {
      double w = chain.contains("social") ? state.network().get(ConstantNetwork.WEIGHT) : 0;
      double shared =
          (i == j ? 1 + (ANIMALS - 1) * w * w : 2 * w + (ANIMALS - 2) * w * w)
              / Math.pow(1 + (ANIMALS - 1) * w, 2);
      boolean mixesVelocity = chain.contains("social brownian");
      double initial = state.kernels().get(mixesVelocity ? 2 : 1).get(Integrator.INITIAL_VARIANCE);
      return initial * (!mixesVelocity ? shared : i == j ? 1 : 0)
          + shared * (twiceIntegrated(s) + twiceIntegrated(t) - twiceIntegrated(s - t));
    }

    /** The double integral of the velocity's covariance, σ² (3 + 3u + u²) e^(−u) / (16 range). */
    private double twiceIntegrated(double lag) {
      double range = state.kernels().get(0).get(Smoother.RANGE);
      double u = Math.abs(lag) / range;
      return state.noiseVariance()
          * range
          / 16
          * (8 * u - 15 + (15 + 7 * u + u * u) * Math.exp(-u));
    }
  }
}
