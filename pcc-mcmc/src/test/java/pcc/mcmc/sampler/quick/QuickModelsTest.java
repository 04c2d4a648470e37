package pcc.mcmc.sampler.quick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.sampler.Target;
import pcc.kernels.movement.Brownian;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.model.error.GaussianError;
import pcc.mcmc.sampler.nuts.Nuts;
import pcc.mcmc.sampler.optimiser.Peak;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.TestFits;

/** The sampler on movement models, with and without heavy tails. */
class QuickModelsTest {
  private static final int PARAMETERS = 3;

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, 4})
  void itAgreesWithNuts(double tails) {
    Model model = Walks.model(TestModels.fixes(3, 30, 1), TestModels.ellipses(tails));
    Draws quick = Walks.fit(model, new Quick(), 2500);
    Draws nuts = Walks.fit(model, new Nuts(), 1500);
    assertThat(quick.notes()).isEmpty();
    for (int k = 0; k < Math.min(PARAMETERS + 2, new Unknowns(model).dimension()); k++) {
      int i = k;
      double mean = mean(nuts, x -> x[i]);
      assertAgree(quick, nuts, x -> x[i]);
      assertAgree(quick, nuts, x -> Math.abs(x[i] - mean));
    }
  }

  private static void assertAgree(Draws one, Draws other, ToDoubleFunction<double[]> quantity) {
    double error = Math.sqrt(errorVariance(one, quantity) + errorVariance(other, quantity));
    assertThat(mean(one, quantity)).isCloseTo(mean(other, quantity), within(4 * error));
  }

  private static double errorVariance(Draws draws, ToDoubleFunction<double[]> quantity) {
    double mean = mean(draws, quantity);
    double ess = draws.diagnose(quantity).essBulk();
    assertThat(ess).isGreaterThan(400);
    return mean(draws, x -> Math.pow(quantity.applyAsDouble(x) - mean, 2)) / ess;
  }

  private static double mean(Draws draws, ToDoubleFunction<double[]> quantity) {
    return draws.all().stream().mapToDouble(quantity).average().orElseThrow();
  }

  /** Steps are about 0.07 long and errors 0.002, so no small move of a path reaches these. */
  @Test
  void wildFixesAreReleasedEvenInARowOrAtTheEnd() {
    Random random = new Random(1);
    Fixes fixes = Walks.exact(200, k -> new Accuracy.Unknown(), random);
    List<Integer> wild = List.of(0, 40, 100, 101, 102, 199);
    for (int k = 0; k < fixes.size(); k++) {
      fixes.x()[k] += 0.002 * random.nextGaussian() + (wild.contains(k) ? 20 : 0);
      fixes.y()[k] += 0.002 * random.nextGaussian();
    }
    Model model =
        Walks.model(fixes, TestModels.with(TestModels.circularError(), ErrorModel.TAILS, 4.0));
    Unknowns unknowns = new Unknowns(model);
    Draws draws = Walks.fit(model, new Quick(), 100);
    assertThat(draws.notes()).isEmpty();
    assertThat(
            IntStream.range(0, fixes.size())
                .filter(k -> mean(draws, x -> Math.log(unknowns.multiplier(x, k))) > 4))
        .isEqualTo(wild);
    assertThat(mean(draws, x -> unknowns.parameterValues(x)[0])).isBetween(0.6, 1.2);

    Target target = Walks.posterior(model);
    double[] peak = Peak.find(target, target.start(random));
    assertThat(IntStream.range(0, fixes.size()).filter(k -> unknowns.multiplier(peak, k) > 50))
        .isEqualTo(wild);
  }

  /**
   * With tiny errors, the middle of three fixes lies at a distance d from a Brownian bridge of
   * variance V. Its multiplier has the density prior(λ) N(d; 0, V + λσ²), with two peaks.
   */
  @Test
  void aDoubtfulFixIsReleasedAsOftenAsItShouldBe() {
    double bridge = 0.25;
    double variance = 1e-3;
    double distance = 2.9;
    Fixes fixes =
        new Fixes(
            List.of("a"),
            new int[3],
            new double[] {0, 0.5, 1},
            new double[] {0, distance, 0},
            new double[3],
            Arrays.asList(new Accuracy.Unknown(), new Accuracy.Unknown(), new Accuracy.Unknown()));
    Component<ErrorModel> error =
        TestModels.with(
            TestModels.component(new GaussianError(), Map.of(GaussianError.VARIANCE, variance)),
            ErrorModel.TAILS,
            4.0);
    Model model =
        new Model(
            fixes,
            new Model.Origin(0, 0),
            TestModels.component(new Noise(), Map.of(Noise.VARIANCE, 1.0)),
            List.of(TestModels.component(new Brownian(), Map.of(Brownian.INITIAL_VARIANCE, 0.01))),
            Walks.model(fixes, error).networkPrior(),
            error);
    double released = 0;
    double all = 0;
    for (double log = -5; log < 20; log += 0.01) {
      // The ends add half an error variance, whose multiplier has a mean of 2.
      double spread = bridge + variance * (Math.exp(log) + 1);
      double density =
          Math.exp(-2 * log - 2 * Math.exp(-log) - distance * distance / (2 * spread)) / spread;
      all += density;
      released += log > 4 ? density : 0;
    }
    assertThat(released / all).isBetween(0.1, 0.95);
    TestFits.assertMean(Walks.fit(model, new Quick(), 4000), x -> x[1] > 4 ? 1 : 0, released / all);
  }
}
