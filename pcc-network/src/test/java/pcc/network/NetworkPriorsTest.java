package pcc.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import pcc.api.BadInputException;
import pcc.api.Scales;
import pcc.api.Table;
import pcc.api.Values;
import pcc.api.network.Group;
import pcc.api.network.Network;

class NetworkPriorsTest {
  private static final Scales SCALES = new Scales(10, 1);
  private static final Values LATENT =
      Values.defaults(new LatentSpace(), SCALES).with(LatentSpace.VARIANCE, 0.3);
  private static final Values WALK =
      Values.defaults(new RandomWalk(), SCALES).with(RandomWalk.VARIANCE, 0.09);

  private static Group group(int animals) {
    return new Group(animals, 5, 15);
  }

  /** Returns −log w, or d², with one latent variable at 1 and the others at 0. */
  private static double[] squaredLoadings(Network network, int i, int j, double time) {
    return IntStream.range(0, network.latentSize())
        .mapToDouble(
            n -> {
              double[] latent = new double[network.latentSize()];
              latent[n] = 1;
              return -Math.log(network.tie(i, j, time, LATENT, latent));
            })
        .toArray();
  }

  @Property(seed = "1", tries = 20)
  void everyPairHasTheSameExpectedLatentDistanceAtAllTimes(
      @ForAll @DoubleRange(min = -500, max = 500) double time) {
    Network network = new LatentSpace().forGroup(group(4), LATENT);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(Arrays.stream(squaredLoadings(network, i, j, time)).sum())
            .isCloseTo(2 * 4 * (0.5 + 0.3), within(1e-9));
      }
    }
  }

  @Test
  void latentPathsHaveTheGaussianCorrelationOfTheirTimescale() {
    Network network = new LatentSpace().forGroup(group(2), LATENT);
    double[] early = squaredLoadings(network, 0, 1, 9);
    double[] late = squaredLoadings(network, 0, 1, 10.5);
    double covariance =
        IntStream.range(0, early.length).mapToDouble(n -> Math.sqrt(early[n] * late[n])).sum()
            / (2 * 4);
    assertThat(covariance).isCloseTo(0.5 + 0.3 * Math.exp(-0.5), within(0.002));
  }

  @Property(seed = "1", tries = 20)
  void rotatingTheLatentPointsChangesNoTie(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = new LatentSpace().forGroup(group(3), LATENT);
    double[] latent = network.draw(LATENT, random);
    double[] turned = latent.clone();
    int last = network.rotatingDimensions() - 1;
    for (int first = 0; first < latent.length; first += last + 1) {
      turned[first] = 0.6 * latent[first] + 0.8 * latent[first + last];
      turned[first + last] = 0.6 * latent[first + last] - 0.8 * latent[first];
    }
    double time = random.nextDouble(5, 15);
    assertThat(Math.log(network.tie(0, 2, time, LATENT, turned)))
        .isCloseTo(Math.log(network.tie(0, 2, time, LATENT, latent)), within(1e-9));
  }

  @Test
  void theWalkAveragesToItsLevelAndStepsByItsStandardDeviation() {
    Network network = new RandomWalk().forGroup(group(2), WALK);
    double[] latent = new Random(1).doubles(41, -1, 1).toArray();
    DoubleUnaryOperator logit = time -> -Math.log(1 / network.tie(0, 1, time, WALK, latent) - 1);
    assertThat(IntStream.range(0, 400).mapToDouble(n -> 5 + (n + 0.5) / 40).map(logit).sum() / 400)
        .isCloseTo(4 * latent[0], within(1e-9));
    assertThat(logit.applyAsDouble(5.5) - logit.applyAsDouble(5.25))
        .isCloseTo(0.3 * latent[2], within(1e-9));
    assertThat(logit.applyAsDouble(99)).isEqualTo(logit.applyAsDouble(15));
  }

  @Test
  void theWalkRefusesThreeAnimals() {
    assertThatThrownBy(() -> new RandomWalk().forGroup(group(3), WALK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("latent-space");
  }

  private static Network file(double[] time, double[] weight) {
    Table table =
        new Table(
            "ties.csv",
            new int[] {2, 3},
            Map.of(
                "time",
                time,
                "id1",
                new double[] {0, 1},
                "id2",
                new double[] {1, 0},
                "weight",
                weight));
    return new FileNetwork().forGroup(group(3), Values.NONE.with(FileNetwork.FILE, table));
  }

  @Test
  void listedTiesAreLinearBetweenTimesConstantOutsideAndOtherwiseZero() {
    Network network = file(new double[] {8, 6}, new double[] {1, 0.5});
    assertThat(
            DoubleStream.of(0, 6, 7, 99)
                .map(time -> network.tie(1, 0, time, Values.NONE, new double[0])))
        .containsExactly(0.5, 0.5, 0.75, 1.0);
    assertThat(network.tie(0, 2, 7, Values.NONE, new double[0])).isZero();
  }

  @Test
  void aBadWeightOrAContradictionIsRefusedByLine() {
    assertThatThrownBy(() -> file(new double[] {6, 8}, new double[] {0.5, 2}))
        .hasMessageContaining("ties.csv, line 3");
    assertThatThrownBy(() -> file(new double[] {6, 6}, new double[] {0.5, 0.6}))
        .hasMessageContaining("already has");
  }
}
