package pcc.mcmc.engine.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.mcmc.engine.dense.Examples;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

class SmoothedWalksTest {
  @ParameterizedTest
  @CsvSource({
    "brownian > social > inertial range~0.01, 5",
    "brownian > social > inertial range~0.5, 0",
    "brownian > social > gaussian range~0.0001, 0",
    "brownian > avoidance strength~1 > popularity size~0.2 > box range~0.1, 5",
    "brownian > stride swing~0.5 > social > triangular range~0.05 warp, 5"
  })
  void theShortCutGivesTheGridsCovarianceToRounding(String text, double padding) {
    Model model = Examples.model(text, Examples.latentSpace());
    Chain chain = Chain.of(model);
    double[] times = {1.4, -0.5, 0.5, 0.02};
    Grid grid =
        GridDesign.forModel(chain, OptionalInt.of(150), OptionalDouble.of(padding)).covering(times);
    Points points =
        new Points(model.fixes().animal(), model.fixes().time())
            .followedBy(Points.everyone(times, 3));
    assertThat(SmoothedWalks.suits(chain)).isTrue();
    PathCovariance quick = new SmoothedWalks(chain, grid, points);
    PathCovariance general = new GridCovariance(chain, grid, points);
    for (int seed = 1; seed <= 2; seed++) {
      State state = Examples.state(model, seed);
      quick.update(state);
      general.update(state);
      for (int from = 0; from < points.size(); from += 4) {
        IntFunction<double[]> found = quick.columns(from, from + 4);
        IntFunction<double[]> expected = general.columns(from, from + 4);
        for (int k = 0; k < points.size(); k++) {
          assertThat(Arrays.copyOf(found.apply(k), 4))
              .containsExactly(Arrays.copyOf(expected.apply(k), 4), within(1e-11));
        }
      }
    }
  }
}
