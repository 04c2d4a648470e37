package pcc.mcmc.sampler.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcc.mcmc.sampler.run.TestFits.FIRST;
import static pcc.mcmc.sampler.run.TestFits.defaults;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.diagnostics.Verdict;

class SamplingTest {
  private static final Target TARGET = TestTargets.normal(1, 0.5, 1, 2);
  private static final Sampler WALK = new PlainWalk();

  static List<Sampler> builtIn() {
    return ServiceLoader.load(Sampler.class).stream().map(ServiceLoader.Provider::get).toList();
  }

  private static Draws run(
      Target target, Sampler sampler, Values options, int threads, Consumer<Progress> listener) {
    return Sampling.run(
        () -> target, sampler, options, FIRST, 1, threads, listener, CheckpointStore.NONE);
  }

  private static Draws walkWithin(StoppingLimits limits) {
    return Sampling.run(
        () -> TARGET, WALK, defaults(WALK), FIRST, 1, 1, p -> {}, CheckpointStore.NONE, limits);
  }

  @Test
  void theBuiltInSamplersAreServices() {
    assertThat(builtIn()).extracting(Sampler::name).contains("nuts", "metropolis", "laplace");
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void drawsAreTheSameWithAnyNumberOfThreads(Sampler sampler) {
    Values options = defaults(sampler).with(Sampler.CHAINS, 3);
    Draws alone = run(TARGET, sampler, options, 1, p -> {});
    assertThat(alone.positions()[0][0]).isNotEqualTo(alone.positions()[1][0]);
    for (int threads = 2; threads <= 3; threads++) {
      assertThat(run(TARGET, sampler, options, threads, p -> {}))
          .usingRecursiveComparison()
          .isEqualTo(alone);
    }
  }

  @Test
  void oneThreadIsTheCallersAndProgressEndsFull() {
    Set<Thread> threads = new HashSet<>();
    List<Progress> reports = new ArrayList<>();
    Values options = defaults(WALK).with(Sampler.WARMUP, 10).with(Sampler.DRAWS, 20);
    Consumer<Progress> listener = reports::add;
    Draws draws =
        run(TARGET, WALK, options, 1, listener.andThen(p -> threads.add(Thread.currentThread())));
    assertThat(threads).containsExactly(Thread.currentThread());
    assertThat(reports).last().isEqualTo(new Progress(Progress.Phase.SAMPLING, 60, 60));
    assertThat(draws.size()).isEqualTo(40);
    assertThat(draws.effort()).isEqualTo(new Effort(120, 0, 0));
  }

  @Test
  void samplingGoesOnUntilTheTargetsAreMet() {
    Draws draws = walkWithin(new StoppingLimits(50_000, Long.MAX_VALUE, Long.MAX_VALUE));
    assertThat(draws.ending()).isEqualTo(Ending.TARGETS_MET);
    assertThat(draws.iterations()).isGreaterThan(400);
    assertThat(draws.diagnose(x -> x[0]).essBulk()).isBetween(400.0, 600.0);
    assertThat(draws.verdict().grade()).isEqualTo(Verdict.Grade.CONVERGED);
  }

  @Test
  void samplingSaysWhichLimitStoppedIt() {
    Draws few = walkWithin(new StoppingLimits(250, Long.MAX_VALUE, Long.MAX_VALUE));
    assertThat(few.ending()).isEqualTo(Ending.DRAW_LIMIT);
    assertThat(few.iterations()).isEqualTo(250);
    assertThat(few.notes()).singleElement().asString().contains("250 draws");
    Draws cheap = walkWithin(new StoppingLimits(50_000, Long.MAX_VALUE, 2700));
    assertThat(cheap.ending()).isEqualTo(Ending.EVALUATION_LIMIT);
    assertThat(cheap.iterations()).isEqualTo(400);
    assertThat(cheap.notes()).singleElement().asString().contains("2,700 evaluations");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aPluginsExceptionArrivesUnchangedAndStopsEveryThread(int threads) {
    RuntimeException fault = new IllegalStateException("from a kernel");
    AtomicInteger calls = new AtomicInteger();
    Target faulty =
        new TestTargets.Formula(
            2,
            (x, gradient) -> {
              if (calls.incrementAndGet() == 100) {
                throw fault;
              }
              return TARGET.logDensity(x, gradient);
            });
    Values options = defaults(WALK).with(Sampler.WARMUP, 5_000_000);
    assertThatThrownBy(() -> run(faulty, WALK, options, threads, p -> {})).isSameAs(fault);
    assertThat(calls.get()).isLessThan(5_000_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptCancelsSampling(int threads) {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> run(TARGET, WALK, defaults(WALK), threads, p -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void aDensityThatIsZeroEverywhereIsBadInput(Sampler sampler) {
    Target nowhere = new TestTargets.Formula(2, (x, gradient) -> Double.NEGATIVE_INFINITY);
    assertThatThrownBy(() -> TestFits.fit(nowhere, sampler, 10))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("starting points");
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void theShortestRunsWork(Sampler sampler) {
    for (int warmup : new int[] {0, 1, 2, 9, 20}) {
      Values options =
          defaults(sampler)
              .with(Sampler.CHAINS, 1)
              .with(Sampler.WARMUP, warmup)
              .with(Sampler.DRAWS, 1);
      Draws draws =
          TestFits.fit(
              TestTargets.normal(0, 0, 1).withSurrogate(TestTargets.normal(0, 0, 1.1)),
              sampler,
              options);
      assertThat(draws.positions()[0][0][0]).isBetween(-5.0, 5.0);
      assertThat(draws.verdict().isUsable()).isFalse();
    }
  }

  @Test
  void aFitThatCannotConvergeSaysSoOnceAfterItsFirstBatch() {
    assertThat(outlookWithin(50_000)).isEmpty();
    assertThat(outlookWithin(400))
        .singleElement()
        .asString()
        .contains("cannot converge", "After 200 draws", "about 400", "first has");
  }

  private static List<String> outlookWithin(int draws) {
    List<String> outlook = new ArrayList<>();
    Monitor monitor = new Monitor(FIRST.names(), FIRST.values(), 0, outlook::add);
    StoppingLimits limits = new StoppingLimits(draws, Long.MAX_VALUE, Long.MAX_VALUE);
    Sampling.run(
        () -> TARGET, WALK, defaults(WALK), monitor, 1, 1, p -> {}, CheckpointStore.NONE, limits);
    return outlook;
  }

  @Test
  void aCostlyFitSettlesForNearlyConverging() {
    Draws draws = walkWithin(new StoppingLimits(50_000, 1, Long.MAX_VALUE));
    assertThat(draws.verdict().grade()).isEqualTo(Verdict.Grade.NEARLY_CONVERGED);
    assertThat(draws.notes()).singleElement().asString().contains("stopped at its limit");
  }
}
