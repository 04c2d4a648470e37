package pcc.app.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pcc.app.results.Scene.AWKWARD_NAMES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.app.cli.Cli;
import pcc.app.findings.Findings;
import pcc.app.geo.Plane;
import pcc.app.results.Estimate;
import pcc.app.results.Paths;
import pcc.app.results.Results;
import pcc.app.results.Scene;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Span;
import pcc.kernels.movement.Brownian;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.sampler.run.Draws;
import pcc.network.EmptyNetwork;

class ResultFilesTest {
  /** One animal goes from (0, 0) at time 0 to (6, 8) at time 4. */
  private static final Fixes BRIDGE =
      Scene.fixes(List.of("a"), new double[] {0, 0, 0, 0}, new double[] {0, 4, 6, 8});

  /** Those of a model with no pace and no home range. */
  private static final List<String> FILES =
      ResultFiles.NAMES.stream().filter(name -> !name.matches("(pace|ranges).csv")).toList();

  @TempDir Path folder;

  private List<Map<String, String>> rows(String file) throws IOException {
    return Cli.rows(folder.resolve(file));
  }

  private double[] column(String file, String name) throws IOException {
    return Cli.column(folder.resolve(file), name);
  }

  private String header(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).get(0);
  }

  private static Scene everything() {
    return new Scene(Scene.march(AWKWARD_NAMES, 1))
        .on(Clock.dated(Instant.parse("2020-01-01T00:00:00Z")), Plane.about(10, 50))
        .tied((i, j, time, z) -> 1 / (1 + Math.exp(z)))
        .estimated()
        .heavyTailed();
  }

  @Test
  void withNothingSampledThePathIsABrownianBridge() throws IOException {
    ResultFiles.write(new Scene(BRIDGE).results(null, 2), folder);
    assertThat(column("paths.csv", "x")).containsExactly(new double[] {3}, within(1e-5));
    assertThat(column("paths.csv", "sd_y")).containsExactly(new double[] {1}, within(1e-5));
    assertThat(column("paths.csv", "radius95"))
        .containsExactly(new double[] {2.44775}, within(1e-5));
    assertThat(column("path-draws.csv", "y")).hasSize(100).doesNotHaveDuplicates();
    assertThat(rows("parameters.csv")).isEmpty();
    assertThat(rows("draws.csv")).isEmpty();
  }

  @Test
  void theDenseEngineUsesFewerStatesButStillGivesAHundredDraws() throws IOException {
    Scene scene =
        new Scene(BRIDGE).tied(new EmptyNetwork(), new Brownian(), new Brownian()).estimated();
    Results results = scene.results(scene.wanderingDraws(30, false), 2);
    ResultFiles.writePredictions(results, folder);
    assertThat(Findings.of(results, List.of()).text()).contains("Paths rest on 50 of the 60 draws");
    assertThat(column("path-draws.csv", "x")).hasSize(100).doesNotHaveDuplicates();
  }

  @Test
  void theOverviewSkipsTheTimeBetweenTwoSeasons() {
    Fixes seasons =
        Scene.fixes(
            List.of("a", "b"),
            new double[] {0, 0, 0, 0},
            new double[] {0, 1, 0, 0},
            new double[] {1, 999, 0, 0},
            new double[] {1, 1000, 0, 0});
    Paths overview = new Scene(seasons).results(null, 500).overview();
    assertThat(overview.of(0)).hasSize(251);
    assertThat(overview.of(1, new Span(999, 1000))).hasSize(251);
  }

  @Test
  void theVarianceOfAPathAveragesOverTheDraws() throws IOException {
    double[][][] positions = {{{Math.log(1), -20}, {Math.log(7), -20}}};
    ResultFiles.write(new Scene(BRIDGE).estimated().results(Draws.of(positions, false), 2), folder);
    assertThat(column("paths.csv", "sd_x")).containsExactly(new double[] {2}, within(1e-5));
    assertThat(column("draws.csv", "noise.variance")).containsExactly(1, Math.exp(Math.log(7)));
    assertThat(column("parameters.csv", "median")[0]).isEqualTo(4);
  }

  @Test
  void aResidualIsTheStepOverItsStandardDeviation() throws IOException {
    ResultFiles.write(new Scene(BRIDGE).results(null, 2), folder);
    assertThat(column("residuals.csv", "residual_x")[1]).isCloseTo(3, within(1e-4));
    assertThat(column("residuals.csv", "residual_y")[1]).isCloseTo(4, within(1e-4));
  }

  @Test
  void distancesAreMeasuredOnlyWhileTrackedAndInOrderOfTime() throws IOException {
    Fixes fixes =
        Scene.fixes(
            List.of("a", "b"),
            new double[] {0, 0, 0, 0},
            new double[] {1, 0, 0, 2},
            new double[] {0, 4, 6, 8},
            new double[] {1, 4, 6, 1});
    ResultFiles.write(new Scene(fixes).results(null, 4, 9, 0), folder);
    assertThat(column("distance-travelled.csv", "distance"))
        .containsExactly(new double[] {10, Math.sqrt(37)}, within(0.005));
    double[] between = column("distance-between.csv", "distance");
    assertThat(new double[] {between[0], between[1]})
        .containsExactly(new double[] {2, 7}, within(0.005));
    assertThat(column("distance-between.csv", "upper")[2]).isGreaterThan(between[2] + 2);
  }

  @Test
  void aTieHasTheMeanAndQuantilesOfItsDraws() throws IOException {
    double[][] run =
        IntStream.rangeClosed(0, 200)
            .mapToObj(k -> new double[] {k / 200.0})
            .toArray(double[][]::new);
    Scene scene =
        new Scene(Scene.march(List.of("a", "b", "c"), 1))
            .tied((i, j, time, z) -> i == 0 && j == 2 ? z * time / 100 : 0);
    ResultFiles.write(scene.results(Draws.of(new double[][][] {run}, false), 0, 50, 100), folder);
    assertThat(Files.readAllLines(folder.resolve("network.csv")))
        .hasSize(10)
        .contains("50,a,c,0.25,0.0125,0.4875", "100,a,c,0.5,0.025,0.975", "100,b,c,0,0,0");
  }

  @Test
  void onlyAFixWithALargeMultiplierIsAnOutlier() throws IOException {
    double[][][] positions = {{{Math.log(3), Math.log(50)}}};
    ResultFiles.write(
        new Scene(BRIDGE).heavyTailed().results(Draws.of(positions, false), 2), folder);
    assertThat(Files.readAllLines(folder.resolve("outliers.csv")))
        .containsExactly("id,time,x,y,weight", "a,4,6,8,0.02");
  }

  @Test
  void thePaceIsListedAtTheMiddleOfEachCellInWhichAnAnimalWasTracked() throws IOException {
    Fixes fixes = Scene.march(List.of("a", "b"), 1);
    Scene scene =
        new Scene(fixes.keep(k -> fixes.time()[k] <= (fixes.animal()[k] == 0 ? 4 : 2)))
            .paced((animal, time, z) -> time + animal);
    ResultFiles.write(scene.results(null, 2), folder);
    assertThat(Files.readAllLines(folder.resolve("pace.csv")))
        .containsExactly("id,time,pace,lower,upper", "a,1,1,1,1", "a,3,3,3,3", "b,1,2,2,2");
  }

  @Test
  void deviationsTurnWithNorth() {
    Estimate at = new Estimate(100_000, 0, 9, 0, 1, 0);
    double north = Plane.about(0, 90).northBearing(at.x(), at.y());
    assertThat(at.sd(north)).isCloseTo(3, withinPercentage(1e-6));
    assertThat(at.sd(north + 90)).isCloseTo(1, withinPercentage(1e-6));
  }

  @Test
  void theColumnsAreAsPromised() throws IOException {
    ResultFiles.write(everything().results(everything().wanderingDraws(5, false), 1, 3), folder);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(FILES);
    assertThat(header("paths.csv")).isEqualTo("id,time,lon,lat,sd_x,sd_y,radius95");
    assertThat(header("path-draws.csv")).isEqualTo("draw,id,time,lon,lat");
    assertThat(header("network.csv")).isEqualTo("time,id1,id2,weight,lower,upper");
    assertThat(header("parameters.csv"))
        .isEqualTo("name,unit,median,lower,upper,rhat,ess_bulk,ess_tail");
    assertThat(header("draws.csv"))
        .isEqualTo(".chain,.iteration,.draw,noise.variance,error.variance");
    assertThat(rows("parameters.csv"))
        .extracting(row -> row.get("unit"))
        .containsExactly("m^2/h", "m^2");
    assertThat(rows("paths.csv").get(0).get("time")).isEqualTo("2020-01-01T01:00:00Z");
  }

  @Test
  void everyFileOfAnApproximateFitSaysSo() throws IOException {
    ResultFiles.write(everything().results(everything().wanderingDraws(5, true), 1, 3), folder);
    for (String file : FILES) {
      if (file.endsWith(".csv")) {
        assertThat(header(file)).endsWith(",approximate");
        assertThat(rows(file)).allMatch(row -> row.get("approximate").equals("1"));
      }
    }
    assertThat(folder.resolve("paths.geojson")).content().contains("\"approximate\":true");
  }

  @Test
  void namesStayText() throws IOException {
    ResultFiles.write(everything().results(everything().wanderingDraws(5, false), 1, 3), folder);
    for (String file :
        List.of("paths.csv", "path-draws.csv", "residuals.csv", "distance-travelled.csv")) {
      assertThat(rows(file).stream().map(row -> row.get("id")).distinct())
          .containsExactly("</script>", "<b>Ása</b> & co", "'=1+1");
    }
    assertThat(rows("network.csv"))
        .extracting(row -> row.get("id2"))
        .contains("'=1+1")
        .doesNotContain("=1+1");
    assertThat(Files.readString(folder.resolve("paths.geojson")))
        .contains(AWKWARD_NAMES.stream().map(name -> "\"id\":\"" + name + "\"").toList());
  }

  @Test
  void threadsChangeNoByte() throws IOException {
    Scene scene = everything();
    for (int threads : new int[] {1, 3}) {
      Results results = scene.results(scene.wanderingDraws(8, false), scene.at(1, 33, 77), threads);
      ResultFiles.write(results, folder.resolve("on" + threads));
    }
    for (String file : FILES) {
      assertThat(folder.resolve("on3").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("on1").resolve(file));
    }
  }
}
