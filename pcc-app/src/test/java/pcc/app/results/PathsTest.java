package pcc.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.sampler.run.Draws;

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

  @Test
  void theUncertaintyOfALearntPaceReachesTheRadiusAndTheDraws() {
    // Half the variants have a variance of 1 at the bridge's middle, and half one of 9.
    Scene scene = new Scene(BRIDGE).paced((animal, time, z) -> z > 0 ? 3 : 1);
    Results results = scene.results(null, 2);
    double wide = (results.paths().estimate(0).varianceX() - 1) / 8;
    assertThat(wide).isCloseTo(0.5, within(3 * Math.sqrt(0.25 / 200)));
    double square = Math.pow(results.paths().estimate(0).radius95(), 2);
    assertThat(wide * Math.exp(-square / 18) + (1 - wide) * Math.exp(-square / 2))
        .isCloseTo(0.05, within(1e-5));
    Paths many = new Paths(results.sample().forPaths(), scene.at(2), 10_000, 1, 1);
    assertThat(meanSquareInY(many)).isCloseTo(1 + 8 * wide, within(0.3));
  }

  @Test
  void aRepeatedPositionStandsForDifferentStates() {
    Scene scene = new Scene(BRIDGE).paced((animal, time, z) -> 1).estimated();
    Sample sample = scene.results(Draws.of(new double[1][5][2], false), 2).sample();
    assertThat(IntStream.range(0, 5).mapToObj(k -> sample.state(k).kernels().get(0).learnt()[0]))
        .doesNotHaveDuplicates();
  }

  @Test
  void learntTiesHaveAnIntervalThoughNothingIsSampled() {
    Scene scene = new Scene(Scene.march(List.of("a", "b"), 1)).near((i, j, t, z) -> 0.5 + z / 10);
    Interval95 tie = scene.results(null, 1).ties().get(0).values().get(0);
    assertThat(tie.lower()).isCloseTo(0.5 - 0.196, within(0.06));
    assertThat(tie.upper()).isCloseTo(0.5 + 0.196, within(0.06));
  }

  @Test
  void thePaceIsTheProductOfTheScalers() {
    Scene scene =
        new Scene(Scene.march(List.of("a", "b"), 1))
            .paced((animal, time, z) -> 1 + animal, (animal, time, z) -> time < 50 ? 1 : 3);
    PaceHistory pace = scene.results(null, 1).pace().orElseThrow();
    assertThat(pace.at(1, pace.cells().at(51)).centre()).isCloseTo(6, within(1e-9));
    assertThat(pace.at(0, pace.cells().at(49)).upper()).isCloseTo(1, within(1e-9));
    assertThat(new Scene(BRIDGE).results(null, 2).pace()).isEmpty();
  }

  @Property(seed = "1", tries = 40)
  void bandsAgreeWithSorting(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int draws) {
    double[] values = new Random(seed).doubles(draws, -1, 1).toArray();
    Bands bands = new Bands(2, draws);
    Arrays.stream(values).forEach(value -> bands.add(1, value));
    Interval95 sorted = Interval95.aboutMedian(values);
    assertThat(bands.of(1).lower()).isCloseTo(sorted.lower(), within(1e-12));
    assertThat(bands.of(1).upper()).isCloseTo(sorted.upper(), within(1e-12));
    assertThat(bands.of(1).centre()).isCloseTo(Arrays.stream(values).sum() / draws, within(1e-12));
  }

  private static double meanSquareInY(Paths paths) {
    return IntStream.range(0, paths.draws())
        .mapToDouble(draw -> Math.pow(paths.drawn(draw, 0).y() - 4, 2))
        .average()
        .orElseThrow();
  }
}
