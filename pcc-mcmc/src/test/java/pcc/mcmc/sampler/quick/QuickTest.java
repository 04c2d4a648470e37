package pcc.mcmc.sampler.quick;

import static org.assertj.core.api.Assertions.assertThat;
import static pcc.mcmc.sampler.run.TestFits.assertMean;
import static pcc.mcmc.sampler.run.TestFits.assertNormal;
import static pcc.mcmc.sampler.run.TestFits.assertSkewedBanana;
import static pcc.mcmc.sampler.run.TestFits.defaults;
import static pcc.mcmc.sampler.run.TestFits.fit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.sampler.run.CheckpointStore;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.Monitor;
import pcc.mcmc.sampler.run.Sampling;
import pcc.mcmc.sampler.run.TestTargets;

class QuickTest {
  private static final Quick QUICK = new Quick();

  /**
   * v = exp(x₀) is exponential, so x₀ has a long tail and a wall. exp(x₁) is normal about 20 − v
   * with deviation 0.1, which is a thin curved ridge.
   */
  private static final Target RIDGE =
      new TestTargets.Formula(
          2,
          (x, gradient) -> {
            double v = Math.exp(x[0]);
            double off = (Math.exp(x[1]) + v - 20) / 0.1;
            gradient[0] = 1 - v - off * v / 0.1;
            gradient[1] = 1 - off * Math.exp(x[1]) / 0.1;
            return x[0] + x[1] - v - 0.5 * off * off;
          });

  /** A standard normal with ripples that no polynomial follows. */
  private static final Target RIPPLED =
      new TestTargets.Formula(
          6,
          (x, gradient) -> {
            Arrays.setAll(gradient, i -> -x[i] - 3 * 9 * Math.sin(9 * x[i]));
            return Arrays.stream(x).map(v -> -0.5 * v * v + 3 * Math.cos(9 * v)).sum();
          });

  @Test
  void aCorrelatedNormalIsDrawnAtOneLikelihoodEach() {
    double[] deviations = {1, 0.002, 3, 40, 0.1, 1};
    Draws draws = fit(TestTargets.normal(1, 0.95, deviations), QUICK, 600);
    assertNormal(draws, 1, 0.95, deviations);
    assertThat(draws.notes()).isEmpty();
    assertThat(draws.effort().densities()).isLessThan((long) (1.15 * draws.size()));
    assertThat(draws.effort().gradients()).isLessThan(150);
    assertThat(draws.diagnose(x -> x[3]).essBulk()).isGreaterThan(0.8 * draws.size());
  }

  @Test
  void aSkewedBananaHasItsMoments() {
    Draws draws = fit(TestTargets.skewedBanana(), QUICK, 3000);
    assertSkewedBanana(draws);
    assertThat(draws.notes()).isEmpty();
  }

  @Test
  void aLongTailBesideACurvedRidgeIsFollowedToItsEnd() {
    Draws draws = fit(RIDGE, QUICK, 5000);
    assertMean(draws, x -> Math.exp(x[0]), 1);
    assertMean(draws, x -> x[0], -0.5772156649);
    assertMean(draws, x -> x[0] < -4 ? 1 : 0, -Math.expm1(-Math.exp(-4)));
    assertMean(draws, x -> Math.pow((Math.exp(x[1]) + Math.exp(x[0]) - 20) / 0.1, 2), 1);
    assertThat(draws.diagnose(x -> x[0]).essBulk()).isGreaterThan(0.5 * draws.size());
  }

  /**
   * The prior is normal with deviation 2. The likelihood is a bump of width 0.2 at 0, and stays at
   * 0.02 to its left, as for a reach that is too short to matter.
   */
  @Test
  void aPlateauBesideThePeakGetsItsShare() {
    Target target =
        new TestTargets.Formula(
            1,
            (x, gradient) -> {
              double bump = Math.exp(-x[0] * x[0] / 0.08);
              double step = 1 / (1 + Math.exp(10 * x[0]));
              double likelihood = bump + 0.02 * step;
              gradient[0] = -x[0] / 4 - (bump * x[0] / 0.04 + 0.2 * step * (1 - step)) / likelihood;
              return -x[0] * x[0] / 8 + Math.log(likelihood);
            });
    double whole = 0.2 / Math.sqrt(4.04) + 0.02 / 2;
    double priorBelow = 0.30854;
    assertMean(fit(target, QUICK, 3000), x -> x[0] < -1 ? 1 : 0, 0.02 * priorBelow / whole);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 10})
  void drawsAreExactHoweverLittleTheEmulatorIsTrained(int warmup) {
    Values options = defaults(QUICK).with(Sampler.WARMUP, warmup).with(Sampler.DRAWS, 8000);
    Draws draws = fit(TestTargets.skewedBanana(), QUICK, options);
    assertMean(draws, x -> Math.exp(x[0]), 3);
    assertMean(draws, x -> Math.pow(x[1] - x[0] * x[0], 2), 1);
  }

  @Test
  void nutsTakesOverManyUnknownsAndSaysSo() {
    double[] deviations = new double[QuickMarkovChain.MOST_PARAMETERS + 1];
    Arrays.fill(deviations, 2);
    Draws draws = fit(TestTargets.normal(1, 0, deviations), QUICK, 300);
    assertMean(draws, x -> x[0] * x[0], 5);
    assertThat(draws.notes()).singleElement().asString().contains("NUTS", "21 unknowns");
  }

  @Test
  void nutsTakesOverFromPoorProposalsAndSaysSo() {
    Draws draws = fit(RIPPLED, QUICK, 10);
    assertThat(draws.notes()).singleElement().asString().contains("NUTS", "accepted");
    assertThat(draws.statistics()).containsKey("step-size");
  }

  static Stream<Supplier<Target>> targets() {
    return Stream.of(
        () -> RIDGE,
        () -> RIPPLED,
        () -> TestTargets.normal(0, 0.5, 1, 2, 3).withLocal(1),
        () -> Walks.posterior(Walks.model(TestModels.fixes(1, 12, 1), TestModels.ellipses(4))));
  }

  @ParameterizedTest
  @MethodSource("targets")
  void neitherThreadsNorResumingChangeTheDraws(Supplier<Target> targets) {
    Draws unbroken = run(targets, CheckpointStore.NONE, 1);
    History history = new History(new HashMap<>(), new ArrayList<>(), Duration.ZERO);
    assertThat(run(targets, history, 2).positions()).isDeepEqualTo(unbroken.positions());
    for (int m = 0; m < history.moments.size(); m += 3 + m / 3) {
      Draws resumed =
          run(
              targets,
              new History(history.moments.get(m), new ArrayList<>(), Duration.ofDays(1)),
              1);
      assertThat(resumed.positions()).isDeepEqualTo(unbroken.positions());
      assertThat(resumed.effort()).isEqualTo(unbroken.effort());
      assertThat(resumed.notes()).isEqualTo(unbroken.notes());
    }
  }

  private static Draws run(Supplier<Target> targets, CheckpointStore store, int threads) {
    Values options = defaults(QUICK).with(Sampler.WARMUP, 90).with(Sampler.DRAWS, 20);
    Monitor first = new Monitor(List.of("first"), x -> new double[] {x[0]});
    return Sampling.run(targets, QUICK, options, first, 1, threads, progress -> {}, store);
  }

  /** Remembers what it held after each write. */
  private record History(
      Map<String, byte[]> pieces, List<Map<String, byte[]>> moments, Duration interval)
      implements CheckpointStore {
    @Override
    public Optional<byte[]> read(String name) {
      return Optional.ofNullable(pieces.get(name));
    }

    @Override
    public void write(String name, byte[] bytes) {
      pieces.put(name, bytes);
      moments.add(new HashMap<>(pieces));
    }
  }
}
