package pcc.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcc.mcmc.model.Fixes;

class PathsTest {
  /** One animal goes from (0, 0) at time 0 to (6, 8) at time 4. */
  private static final Fixes BRIDGE =
      Scene.fixes(List.of("a"), new double[] {0, 0, 0, 0}, new double[] {0, 4, 6, 8});

  @Test
  void jointDrawsHaveTheVarianceOfABrownianBridge() {
    Scene scene = new Scene(BRIDGE);
    Paths paths = new Paths(scene.results(null, 2).sample(), scene.at(2), 10_000, 1, 1);
    assertThat(meanSquareInY(paths)).isCloseTo(1, within(3 * Math.sqrt(2.0 / 10_000)));
  }

  private static double meanSquareInY(Paths paths) {
    return IntStream.range(0, paths.draws())
        .mapToDouble(draw -> Math.pow(paths.drawn(draw, 0).y() - 4, 2))
        .average()
        .orElseThrow();
  }
}
