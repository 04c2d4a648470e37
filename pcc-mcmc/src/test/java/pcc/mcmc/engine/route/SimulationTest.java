package pcc.mcmc.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.mcmc.engine.dense.Examples;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;

class SimulationTest {
  @Test
  void stepsHaveTheCovarianceOfAnOrnsteinUhlenbeckVelocity() {
    double range = 0.001;
    double step = 0.001;
    int count = 2000;
    Model model =
        Examples.model("brownian > inertial smoothness=0 range=" + range, Examples.constant());
    State state = Examples.state(model, 1);
    Points points =
        new Points(
            IntStream.range(0, 3 * count).map(k -> k / count).toArray(),
            IntStream.range(0, 3 * count).mapToDouble(k -> k % count * step - 0.5).toArray());
    double[] path = Simulation.draw(model, state, points, Seeds.stream(1, "test")).path();
    double squares = 0;
    double products = 0;
    for (int e = 4; e < path.length; e++) {
      if (e / 2 % count >= 2) {
        squares += Math.pow(path[e] - path[e - 2], 2) / (6 * (count - 2));
        products += (path[e] - path[e - 2]) * (path[e - 2] - path[e - 4]) / (6 * (count - 2));
      }
    }
    double scale = state.noiseVariance() * range;
    double variance = scale * (step / range + Math.expm1(-step / range));
    assertThat(squares).isCloseTo(variance, within(0.06 * variance));
    assertThat(products)
        .isCloseTo(scale * Math.pow(Math.expm1(-step / range), 2) / 2, within(0.06 * variance));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brownian > inertial range=0.00003 > social",
        "inertial range=0.01 > social > brownian"
      })
  void simulatedFixesHaveStandardResidualsOnTheStateSpaceEngine(String chain) {
    Fixes times = TestModels.fixes(3, 1000, 1);
    Model model =
        TestModels.model(
            times, Examples.chain(chain), Examples.latentSpace(), TestModels.circularError());
    State state = Examples.state(model, 1);
    double sd = 0.001;
    Arrays.setAll(state.errorCovariance(), e -> e % 3 == 1 ? 0 : sd * sd);
    RandomGenerator random = Seeds.stream(1, "test");
    double[] path =
        Simulation.draw(model, state, new Points(times.animal(), times.time()), random).path();
    for (int k = 0; k < times.size(); k++) {
      times.x()[k] = path[2 * k] + sd * random.nextGaussian();
      times.y()[k] = path[2 * k + 1] + sd * random.nextGaussian();
    }
    double[] residuals =
        Routes.choose(model, new EngineChoice.StateSpace()).exact().get().residuals(state);
    assertThat(Arrays.stream(residuals).map(z -> z * z).average().orElseThrow())
        .isCloseTo(1, within(3.5 * Math.sqrt(2.0 / residuals.length)));
  }

  @Test
  void eachStageIsItsKernelAppliedToTheStageBefore() {
    Model model = Examples.model("brownian > inertial range=0.001 > social", Examples.constant());
    Points points = new Points(new int[] {0, 1, 2}, new double[] {0.5, 0.5, 0.5});
    Simulation simulation =
        Simulation.draw(
            model, Examples.state(model, 1), points, List.of(1, 0, 2), Seeds.stream(1, "test"));
    assertThat(simulation.stages()).extracting(Simulation.Stage::kernel).containsExactly(1, 0, 2);
    double[] rough = simulation.stages().get(0).path().orElseThrow();
    double[] smooth = simulation.stages().get(1).path().orElseThrow();
    assertThat(smooth).containsExactly(rough, within(0.2)).isNotEqualTo(rough);
    assertThat(simulation.path()[0])
        .isCloseTo((smooth[0] + 0.6 * (smooth[2] + smooth[4])) / 2.2, within(1e-9));
  }

  @Test
  void aStageThatIsStillWhiteNoiseHasNoPath() {
    Model model = Examples.model("social > brownian", Examples.constant());
    Simulation simulation =
        Simulation.draw(
            model,
            Examples.state(model, 1),
            new Points(new int[1], new double[1]),
            Seeds.stream(1, "test"));
    assertThat(simulation.stages())
        .extracting(stage -> stage.path().isPresent())
        .containsExactly(false, true);
  }
}
