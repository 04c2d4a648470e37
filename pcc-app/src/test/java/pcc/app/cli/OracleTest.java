package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference values from quadrature and from the R package crawl, on each default engine. */
class OracleTest {
  static final List<String> STATE_SPACE =
      List.of(
          "brownian",
          "ou-velocity",
          "exponential",
          "independent",
          "attraction",
          "velocity-shrinking",
          "avoidance");

  @TempDir Path out;

  static Stream<String> cases() throws IOException {
    return Cli.rows(Cli.ORACLE.resolve("expected-loglik.csv")).stream().map(row -> row.get("case"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theLikelihoodMatchesTheContinuousTimeIntegrals(String name) throws IOException {
    String expected = of(name, Cli.ORACLE.resolve("expected-loglik.csv")).get(0).get("loglik");
    assertThat(Double.parseDouble(Cli.succeed("loglik", Cli.ORACLE.resolve(name + ".yaml"))))
        .isCloseTo(Double.parseDouble(expected), within(tolerance(name, 0.02)));
  }

  @ParameterizedTest
  @FieldSource("STATE_SPACE")
  void pathsMatchOnTheStateSpaceEngine(String name) throws IOException {
    assertFit(name, "state-space");
  }

  @Test
  void pathsOfThePapersModelMatchOnTheDenseEngine() throws IOException {
    assertFit("scharf", "dense");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("otherDenseCases")
  void pathsOfEveryOtherChainMatchOnTheDenseEngine(String name) throws IOException {
    assertFit(name, "dense");
  }

  static Stream<String> otherDenseCases() throws IOException {
    return cases().filter(name -> !STATE_SPACE.contains(name) && !name.equals("scharf"));
  }

  private void assertFit(String name, String engine) throws IOException {
    assertThat(Cli.succeed("fit", Cli.ORACLE.resolve(name + ".yaml"), "--out", out))
        .contains("on the " + engine + " engine");
    assertPaths(of(name, Cli.ORACLE.resolve("expected-paths.csv")), tolerance(name, 0.005));
  }

  private static double tolerance(String name, double ifDense) {
    if (!STATE_SPACE.contains(name)) {
      return ifDense;
    }
    return name.equals("velocity-shrinking") ? 0.01 : 0.001;
  }

  @ParameterizedTest
  @ValueSource(strings = {"crawl-deer", "crawl-seal"})
  void pathsMatchCrawlWithinHalfAMetre(String name) throws IOException {
    Cli.succeed("fit", Cli.realData("oracle/" + name + ".yaml"), "--out", out);
    assertPaths(of(name, Cli.realData("oracle/expected-crawl.csv")), 0.5);
  }

  private static List<Map<String, String>> of(String name, Path file) throws IOException {
    return Cli.rows(file).stream().filter(row -> row.get("case").equals(name)).toList();
  }

  private void assertPaths(List<Map<String, String>> expected, double tolerance)
      throws IOException {
    List<Map<String, String>> paths = Cli.rows(out.resolve("paths.csv"));
    assertThat(expected).isNotEmpty();
    for (Map<String, String> wanted : expected) {
      Map<String, String> found =
          paths.stream()
              .filter(row -> row.get("id").equals(wanted.get("id")))
              .filter(row -> Math.abs(number(row, "time") - number(wanted, "time")) < 1e-6)
              .findFirst()
              .orElseThrow();
      for (String column : List.of("x", "y", "sd_x", "sd_y")) {
        assertThat(number(found, column))
            .as("%s of %s", column, wanted)
            .isCloseTo(
                number(wanted, wanted.containsKey(column) ? column : "sd"), within(tolerance));
      }
    }
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
