package pcc.mcmc.engine.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pcc.mcmc.model.TestModels.component;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.api.Table;
import pcc.api.error.Accuracy;
import pcc.api.network.NetworkPrior;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.covariance.Representation;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.error.GaussianError;
import pcc.network.FileNetwork;

/** Compares the engine with reference values that were found by quadrature. */
class OracleTest {
  private static final List<String> ANIMALS = List.of("A", "B", "C");

  @ParameterizedTest
  @CsvSource({
    "brownian, brownian",
    "ou-velocity, brownian > inertial range=0.033 smoothness=0",
    "exponential, brownian > inertial range=0.033 smoothness=0.5",
    "independent, brownian > inertial range=0.033",
    "attraction, brownian > inertial range=0.033 > social",
    "velocity-shrinking, inertial range=0.033 > social > brownian",
    "avoidance, brownian > inertial range=0.033 > avoidance",
    "scharf, brownian > social > inertial range=0.033",
    "scharf-velocity, social > brownian > inertial range=0.033",
    "following, brownian > inertial range=0.033 > follower lag=0.05",
    "gaussian, brownian > gaussian range=0.0825 > social",
    "triangular, brownian > triangular range=0.0825 > social",
    "cubic-spline, brownian > cubic-spline range=0.0825 > social",
    "integrated-wiener, brownian > brownian"
  })
  void likelihoodAndPathsMatchWithAndWithoutAGrid(String name, String chain) throws IOException {
    Model model = model(name, chain);
    State state = Examples.state(model, 1);
    List<String[]> expected = rows("expected-paths", name);
    assertThat(expected).hasSize(5);
    boolean needsGrid =
        new Representation(model, OptionalInt.empty(), OptionalDouble.empty()).cells().isPresent();
    for (Engine engine :
        needsGrid
            ? List.of(Examples.dense(model))
            : List.of(Examples.dense(model), Examples.onDefaultGrid(model))) {
      assertThat(engine.logLikelihood(state)).isCloseTo(logLikelihood(name), within(0.02));
      ConditionalPaths paths =
          engine.predictor(new Points(animals(expected, 1), numbers(expected, 2))).given(state);
      double[] means = paths.means();
      double[] covariances = paths.covariances();
      for (int k = 0; k < expected.size(); k++) {
        assertThat(new double[] {means[2 * k], means[2 * k + 1], Math.sqrt(covariances[3 * k])})
            .containsExactly(
                new double[] {
                  numbers(expected, 3)[k], numbers(expected, 4)[k], numbers(expected, 5)[k]
                },
                within(0.005));
      }
    }
  }

  @Test
  void thePapersGridDiffersOnlyByCuttingTheSmootherOffAtTheEnds() throws IOException {
    Model model = model("scharf", "brownian > social > inertial range=0.033");
    State state = Examples.state(model, 1);
    Engine literal =
        Routes.choose(model, new EngineChoice.Dense(OptionalInt.of(500), OptionalDouble.of(0)))
            .exact()
            .get();
    assertThat(Examples.onGrid(model, 500).logLikelihood(state))
        .isCloseTo(logLikelihood("scharf"), within(0.02));
    assertThat(Math.abs(literal.logLikelihood(state) - logLikelihood("scharf")))
        .isBetween(0.02, 3.0);
  }

  private static double logLikelihood(String name) throws IOException {
    return numbers(rows("expected-loglik", name), 1)[0];
  }

  private static Model model(String name, String chain) throws IOException {
    List<String[]> rows = rows(name);
    Fixes fixes =
        new Fixes(
            ANIMALS,
            animals(rows, 0),
            numbers(rows, 1),
            numbers(rows, 2),
            numbers(rows, 3),
            Collections.nCopies(rows.size(), new Accuracy.Unknown()));
    return new Model(
        fixes,
        new Model.Origin(0, 0),
        component(new Noise(), Map.of(Noise.VARIANCE, 10.0)),
        Examples.chain(chain.replace("brownian", "brownian initial-variance=2")),
        network(),
        component(new GaussianError(), Map.of(GaussianError.VARIANCE, 0.0125)));
  }

  private static Component<NetworkPrior> network() throws IOException {
    List<String[]> rows = rows("network");
    Map<String, double[]> columns =
        Map.of(
            "time",
            numbers(rows, 0),
            "id1",
            IntStream.of(animals(rows, 1)).asDoubleStream().toArray(),
            "id2",
            IntStream.of(animals(rows, 2)).asDoubleStream().toArray(),
            "weight",
            numbers(rows, 3));
    return TestModels.with(
        component(new FileNetwork()),
        FileNetwork.FILE,
        new Table("network.csv", new int[rows.size()], columns));
  }

  private static List<String[]> rows(String file, String name) throws IOException {
    return rows(file).stream().filter(row -> row[0].equals(name)).toList();
  }

  private static List<String[]> rows(String file) throws IOException {
    try (InputStream in = OracleTest.class.getResourceAsStream("/oracle/" + file + ".csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(","))
          .toList();
    }
  }

  private static double[] numbers(List<String[]> rows, int column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
  }

  private static int[] animals(List<String[]> rows, int column) {
    return rows.stream().mapToInt(row -> ANIMALS.indexOf(row[column])).toArray();
  }
}
