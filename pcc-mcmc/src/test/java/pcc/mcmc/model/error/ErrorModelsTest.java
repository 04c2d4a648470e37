package pcc.mcmc.model.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.data.Covariate;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.sampler.Target;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.quick.Quick;
import pcc.mcmc.sampler.quick.Walks;
import pcc.mcmc.sampler.run.Draws;

class ErrorModelsTest {
  private static final Accuracy GPS = new Accuracy.LocationClass('G', 0);

  /** Their geometric mean is 4. */
  private static final List<Accuracy> DEVIATIONS =
      List.of(new Accuracy.Deviations(1, 16, 0), new Accuracy.Deviations(4, 4, 30));

  private static double[] covariances(ErrorModel model, List<Accuracy> fixes, Values values) {
    double[] covariances = new double[3 * fixes.size()];
    model.forFixes(fixes, values).covariances(values, covariances);
    return covariances;
  }

  private static double[] adjusted(List<Accuracy> fixes, double power, double scale) {
    Values values = Values.NONE.with(AdjustedError.POWER, power).with(AdjustedError.SCALE, scale);
    return covariances(new AdjustedError(), fixes, values);
  }

  @Test
  void adjustedRaisesEachDeviationToThePowerAboutTheGeometricMean() {
    assertThat(adjusted(DEVIATIONS, 0.5, 3))
        .containsExactly(new double[] {3 * 4, 0, 3 * 64, 3 * 16, 0, 3 * 16}, within(1e-9));
    assertThat(adjusted(DEVIATIONS, 0, 1))
        .containsExactly(new double[] {16, 0, 16, 16, 0, 16}, within(1e-9));
  }

  @Test
  void gpsFixesAmongOthersKeepTheirErrorAndChangeNoOther() {
    assertThat(adjusted(List.of(DEVIATIONS.get(0), GPS, DEVIATIONS.get(1)), 0.5, 3))
        .containsExactly(new double[] {12, 0, 192, 625, 0, 625, 48, 0, 48}, within(1e-9));
    assertThat(adjusted(List.of(GPS), 0.5, 3))
        .containsExactly(new double[] {1875, 0, 1875}, within(1e-9));
  }

  @Property(tries = 50, seed = "1")
  void adjustedWithAPowerOfOneIsReported(
      @ForAll @DoubleRange(min = 1, max = 9000) double axis,
      @ForAll @DoubleRange(max = 180) double angle) {
    List<Accuracy> fixes =
        List.of(new Accuracy.Ellipse(axis, 200, angle), new Accuracy.LocationClass('B', angle));
    assertThat(adjusted(fixes, 1, 2))
        .containsExactly(
            covariances(new ReportedError(), fixes, Values.NONE.with(ReportedError.SCALE, 2)),
            within(1e-5));
  }

  @Test
  void adjustedRefusesFixesWithNoError() {
    assertThatThrownBy(() -> adjusted(List.of(GPS, new Accuracy.Unknown()), 1, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'adjusted' needs each fix's error, but 1 of 2");
  }

  private static Component<ErrorModel> dop(Fixes fixes, double... dilutions) {
    Covariate column =
        new Covariate(
            "HDOP",
            fixes.data(OptionalDouble.empty()),
            dilutions,
            Arrays.stream(dilutions).mapToObj(Double::toString).toList(),
            k -> "line " + (k + 2));
    return TestModels.with(TestModels.component(new DopError()), DopError.COLUMN, column);
  }

  @Test
  void dopGivesADeviationInProportionToTheColumn() {
    Fixes fixes = TestModels.fixes(1, 2, 1);
    Values values = dop(fixes, 0.5, 3).values().with(DopError.VARIANCE, 100);
    assertThat(covariances(new DopError(), fixes.accuracy(), values))
        .containsExactly(25, 0, 25, 900, 0, 900);
    assertThat(new DopError().forFixes(fixes.accuracy(), values).isCircular()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1})
  void dopRefusesADilutionThatIsNotPositive(double dilution) {
    Fixes fixes = TestModels.fixes(1, 2, 1);
    assertThatThrownBy(() -> Walks.model(fixes, dop(fixes, 1, dilution)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 3", "HDOP", "not above 0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, 4})
  void gradientsMatchFiniteDifferences(double tails) {
    Fixes fixes = TestModels.fixes(2, 12, 1);
    Random random = new Random(1);
    for (Component<ErrorModel> error :
        List.of(
            TestModels.<ErrorModel>component(new AdjustedError()),
            dop(fixes, random.doubles(fixes.size(), 0.5, 5).toArray()))) {
      Target target =
          Walks.posterior(Walks.model(fixes, TestModels.with(error, ErrorModel.TAILS, tails)));
      double[] position = target.start(random);
      double[] gradient = new double[position.length];
      target.logDensity(position, gradient);
      for (int i = 0; i < position.length; i++) {
        position[i] += 1e-5;
        double above = target.logDensity(position);
        position[i] -= 2e-5;
        double slope = (above - target.logDensity(position)) / 2e-5;
        position[i] += 1e-5;
        assertThat(gradient[i]).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void adjustedRecoversThePowerAndScaleOfItsData(int tails) {
    Random random = new Random(1);
    // Reported deviations are 0.1 e^z, and true ones √0.25 · 0.1 e^(0.4 z), for z of mean 0.
    double[] z = {-2, 1, 0, 2, -1};
    Fixes fixes =
        Walks.exact(
            800,
            k -> new Accuracy.Deviations(0.1 * Math.exp(z[k % 5]), 0.1 * Math.exp(-z[k % 5]), 0),
            random);
    for (int k = 0; k < fixes.size(); k++) {
      double precision =
          random.doubles(tails).map(u -> Math.pow(random.nextGaussian(), 2)).average().orElse(1);
      double typical = 0.05 / Math.sqrt(precision);
      fixes.x()[k] += typical * Math.exp(0.4 * z[k % 5]) * random.nextGaussian();
      fixes.y()[k] += typical * Math.exp(-0.4 * z[k % 5]) * random.nextGaussian();
    }
    Component<ErrorModel> error =
        TestModels.with(
            TestModels.component(new AdjustedError()),
            ErrorModel.TAILS,
            tails == 0 ? Double.POSITIVE_INFINITY : tails);
    assertRecovers(
        Walks.model(fixes, error),
        Map.of("adjusted.power", 0.4, "adjusted.scale", 0.25, "noise.variance", 1.0));
  }

  @Test
  void dopRecoversTheVarianceOfItsData() {
    Random random = new Random(1);
    Fixes fixes = Walks.exact(800, k -> new Accuracy.Unknown(), random);
    double[] dilutions = random.doubles(fixes.size(), 0.7, 6).toArray();
    for (int k = 0; k < fixes.size(); k++) {
      fixes.x()[k] += 0.02 * dilutions[k] * random.nextGaussian();
      fixes.y()[k] += 0.02 * dilutions[k] * random.nextGaussian();
    }
    assertRecovers(
        Walks.model(fixes, dop(fixes, dilutions)),
        Map.of("dop.variance", 0.0004, "noise.variance", 1.0));
  }

  /** Asserts that each truth is within 3.5 posterior deviations, which are under 15% of it. */
  private static void assertRecovers(Model model, Map<String, Double> truths) {
    Unknowns unknowns = new Unknowns(model);
    Draws draws = Walks.fit(model, new Quick(), 150);
    truths.forEach(
        (name, truth) -> {
          double[] values =
              draws.all().stream().mapToDouble(x -> unknowns.namedValues(x).get(name)).toArray();
          double mean = Arrays.stream(values).average().orElseThrow();
          double sd =
              Math.sqrt(Arrays.stream(values).map(v -> v * v - mean * mean).sum() / values.length);
          assertThat(sd).as(name).isLessThan(0.15 * truth);
          assertThat(mean).as(name).isCloseTo(truth, within(3.5 * sd));
        });
  }
}
