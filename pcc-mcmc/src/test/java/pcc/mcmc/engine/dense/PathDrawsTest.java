package pcc.mcmc.engine.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.model.TestModels;

class PathDrawsTest {
  @ParameterizedTest
  @CsvSource({
    "brownian > social > gaussian range=0.05, 30, 20, 1500",
    "brownian > social > triangular range=0.05, 3, 60, 1000",
    "brownian > triangular range=0.02 > social, 0, 12, 300"
  })
  void drawsHaveTheStatedMomentsAndAreJoint(String chain, int cells, int fixes, int count) {
    Model model =
        TestModels.model(
            TestModels.fixes(2, fixes, 1),
            Examples.chain(chain),
            Examples.latentSpace(),
            TestModels.ellipses(4));
    Engine engine = cells > 0 ? Examples.onGrid(model, cells) : Examples.dense(model);
    Points points = new Points(new int[] {0, 0, 1, 1}, new double[] {0.5, 0.50001, 0, 0.77});
    ConditionalPaths paths = engine.predictor(points).given(Examples.state(model, 1));
    double[] means = paths.means();
    double[] covariances = paths.covariances();
    double[] sums = new double[means.length];
    double[] products = new double[covariances.length];
    RandomGenerator random = Seeds.stream(1, "test");
    for (int n = 0; n < count; n++) {
      double[] draw = paths.draw(random);
      assertThat(draw[2]).isCloseTo(draw[0], within(0.02 * Math.sqrt(covariances[0])));
      Arrays.setAll(draw, e -> draw[e] - means[e]);
      Arrays.setAll(sums, e -> sums[e] + draw[e] / count);
      Arrays.setAll(
          products,
          e ->
              products[e]
                  + draw[e / 3 * 2 + e % 3 / 2] * draw[e / 3 * 2 + (e % 3 + 1) / 2] / count);
    }
    for (int k = 0; k < points.size(); k++) {
      double variance = Math.max(covariances[3 * k], covariances[3 * k + 2]);
      assertThat(Arrays.copyOfRange(sums, 2 * k, 2 * k + 2))
          .containsExactly(new double[2], within(4 * Math.sqrt(variance / count)));
      assertThat(Arrays.copyOfRange(products, 3 * k, 3 * k + 3))
          .containsExactly(
              Arrays.copyOfRange(covariances, 3 * k, 3 * k + 3),
              within(4 * variance * Math.sqrt(2.0 / count)));
    }
  }
}
