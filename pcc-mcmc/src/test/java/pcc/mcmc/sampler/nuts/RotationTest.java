package pcc.mcmc.sampler.nuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Seeds;
import pcc.mcmc.sampler.metric.Window;
import pcc.mcmc.sampler.run.CheckpointStore;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.Monitor;
import pcc.mcmc.sampler.run.Sampling;
import pcc.mcmc.sampler.run.TestFits;

class RotationTest {
  private static final Nuts NUTS = new Nuts();
  private static final Values OPTIONS = TestFits.defaults(NUTS).with(Sampler.DRAWS, 3000);

  private static void assertMoments(Draws draws) {
    TestFits.assertMean(draws, x -> x[0], new Shells(true).moment(1));
    TestFits.assertMean(draws, x -> x[0] * x[0], new Shells(true).moment(2));
    TestFits.assertMean(draws, x -> Math.pow(x[1] + x[5], 2), 2);
    TestFits.assertMean(draws, x -> Math.pow(x[x.length - 1], 2), 1);
  }

  private static double effectiveDrawsPerGradient(Draws draws) {
    return draws.diagnose(x -> x[0]).essBulk() / (double) draws.effort().gradients();
  }

  @Test
  void theHintChangesNoMomentAndSavesGradients() {
    Draws hinted = TestFits.fit(new Shells(true), NUTS, OPTIONS);
    Draws plain = TestFits.fit(new Shells(false), NUTS, OPTIONS);
    assertMoments(hinted);
    assertMoments(plain);
    assertThat(effectiveDrawsPerGradient(hinted))
        .isGreaterThan(2 * effectiveDrawsPerGradient(plain));
  }

  @Property(seed = "1", tries = 10)
  void centringKeepsThePointAndHasTheGradientOfItsDensity(@ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, "test");
    Target target = new Shells(true);
    Centring centring = new Centring(target);
    Target centred = centring.of(target);
    double[] original = target.start(random);
    double[] position = original.clone();
    for (int refit = 0; refit < 2; refit++) {
      centring.refit(Stream.generate(() -> row(centred, random)).limit(20).toList(), position);
    }
    double[] undone = new double[position.length];
    centring.undo(position, undone);
    assertThat(position).isNotEqualTo(original);
    assertThat(undone).containsExactly(original, within(1e-12));

    Window.Row at = row(centred, random);
    double[] direction = target.start(random);
    double rise =
        centred.logDensity(Vectors.along(at.position(), 1e-6, direction))
            - centred.logDensity(Vectors.along(at.position(), -1e-6, direction));
    assertThat(Vectors.dot(at.gradient(), direction)).isCloseTo(rise / 2e-6, within(1e-5));
  }

  private static Window.Row row(Target target, RandomGenerator random) {
    Window.Row row = new Window.Row(target.start(random), new double[target.dimension()]);
    target.logDensity(row.position(), row.gradient());
    return row;
  }

  /** The fixture is from the first release, halfway through warm-up, and is never regenerated. */
  @Test
  void aCheckpointWithNoAxesOfARotationResumes() throws IOException {
    byte[] saved;
    try (InputStream in =
        RotationTest.class.getResourceAsStream("/checkpoints/shells-1.checkpoint")) {
      saved = in.readAllBytes();
    }
    CheckpointStore store =
        new CheckpointStore() {
          @Override
          public Optional<byte[]> read(String name) {
            return Optional.of(saved);
          }

          @Override
          public void write(String name, byte[] bytes) {}

          @Override
          public Duration interval() {
            return Duration.ofDays(1);
          }
        };
    List<Long> done = new ArrayList<>();
    Draws draws =
        Sampling.run(
            () -> new Shells(true),
            NUTS,
            OPTIONS.with(Sampler.CHAINS, 1),
            new Monitor(List.of(), x -> new double[0]),
            1,
            1,
            progress -> done.add(progress.done()),
            store);
    assertThat(done.get(0)).isEqualTo(101);
    assertMoments(draws);
  }
}
