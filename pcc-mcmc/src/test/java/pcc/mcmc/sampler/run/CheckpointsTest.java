package pcc.mcmc.sampler.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcc.mcmc.sampler.run.TestFits.FIRST;
import static pcc.mcmc.sampler.run.TestFits.defaults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.laplace.Laplace;
import pcc.mcmc.sampler.metropolis.Metropolis;
import pcc.mcmc.sampler.nuts.Nuts;

class CheckpointsTest {
  private static final TestTargets.Formula TARGET =
      TestTargets.normal(1, 0.7, 1, 0.2, 3, 1).withLocal(1);

  /** Remembers what it held after each write, which is what a kill at that moment would leave. */
  private static final class History implements CheckpointStore {
    final Map<String, byte[]> pieces;
    final List<Map<String, byte[]>> moments = new ArrayList<>();
    final List<String> written = new ArrayList<>();
    private final Duration interval;

    History(Map<String, byte[]> start, Duration interval) {
      pieces = new HashMap<>(start);
      this.interval = interval;
    }

    @Override
    public Optional<byte[]> read(String name) {
      return Optional.ofNullable(pieces.get(name));
    }

    @Override
    public void write(String name, byte[] bytes) {
      pieces.put(name, bytes);
      written.add(name);
      moments.add(Map.copyOf(pieces));
    }

    @Override
    public Duration interval() {
      return interval;
    }
  }

  private record Fit(Target target, Sampler sampler, Values options) {
    Fit(Target target, Sampler sampler, int warmup) {
      this(target, sampler, defaults(sampler).with(Sampler.WARMUP, warmup));
    }

    Draws run(CheckpointStore store, long seed, int threads, AtomicInteger steps) {
      return Sampling.run(
          () -> target,
          sampler,
          options,
          FIRST,
          seed,
          threads,
          p -> steps.incrementAndGet(),
          store,
          new StoppingLimits(300, Long.MAX_VALUE, Long.MAX_VALUE));
    }

    Draws resume(Map<String, byte[]> moment, long seed, AtomicInteger steps) {
      return run(new History(moment, Duration.ofDays(1)), seed, 1, steps);
    }

    History record(int threads) {
      History history = new History(Map.of(), Duration.ZERO);
      run(history, 1, threads, new AtomicInteger());
      return history;
    }
  }

  static Stream<Fit> fits() {
    return Stream.of(
        new Fit(TARGET, new Nuts(), 60),
        new Fit(TARGET.withSurrogate(TestTargets.normal(1, 0.6, 1, 0.2, 3, 1)), new Nuts(), 60),
        new Fit(TARGET.withSurrogate(TestTargets.normal(3, 0, 1, 0.2, 3, 1)), new Nuts(), 60),
        new Fit(TARGET, new Metropolis(), 60),
        new Fit(TARGET, new Laplace(), 0));
  }

  @ParameterizedTest
  @MethodSource("fits")
  void resumingFromAnyMomentGivesTheSameDrawsAndRepeatsNoWork(Fit fit) {
    AtomicInteger allSteps = new AtomicInteger();
    Draws unbroken = fit.run(CheckpointStore.NONE, 1, 1, allSteps);
    List<Map<String, byte[]>> moments = fit.record(2).moments;
    for (int m = 0; m < moments.size(); m += 1 + m / 25) {
      AtomicInteger steps = new AtomicInteger();
      assertSame(fit.resume(moments.get(m), 1, steps), unbroken);
      assertThat(steps.get()).isEqualTo(Math.max(0, allSteps.get() - m - 1));
    }
  }

  @Test
  void drawsOfManyCoordinatesAreWrittenOnce() {
    double[] deviations = new double[20_000];
    Arrays.fill(deviations, 1);
    Laplace laplace = new Laplace();
    Fit fit =
        new Fit(
            TestTargets.normal(0, 0, deviations).withLocal(19_999),
            laplace,
            defaults(laplace).with(Sampler.CHAINS, 1).with(Sampler.DRAWS, 30));
    History history = fit.record(1);
    assertThat(history.written.stream().filter(name -> name.startsWith("draws")))
        .containsExactly("draws-1-1", "draws-1-2", "draws-1-3", "draws-1-4");
    assertThat(history.pieces.get("state").length).isLessThan(15 * 20_000 * Double.BYTES);
    assertSame(
        fit.resume(history.moments.get(history.moments.size() - 12), 1, new AtomicInteger()),
        fit.resume(Map.of(), 1, new AtomicInteger()));
  }

  @Test
  void aSamplerThatCannotSaveLeavesNothingAndSoStartsAgain() {
    assertThat(new Fit(TARGET, new PlainWalk(), 10).record(2).written).isEmpty();
  }

  @Test
  void aForeignOrDamagedCheckpointIsRefused() {
    Fit fit = new Fit(TARGET, new Metropolis(), 10);
    Map<String, byte[]> saved = fit.record(1).pieces;
    assertThatThrownBy(() -> fit.resume(saved, 2, new AtomicInteger()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("another model, seed");
    saved.get("state")[200] ^= 1;
    assertThatThrownBy(() -> fit.resume(saved, 1, new AtomicInteger()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("checksum");
  }

  private static void assertSame(Draws actual, Draws expected) {
    assertThat(Arrays.deepEquals(actual.positions(), expected.positions())).isTrue();
    assertThat(actual.statistics()).isEqualTo(expected.statistics());
    assertThat(actual.effort()).isEqualTo(expected.effort());
    assertThat(actual.notes()).isEqualTo(expected.notes());
  }
}
