package pcc.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pcc.app.results.Scene.AWKWARD_NAMES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.w3c.dom.Element;
import pcc.app.cli.Cli;
import pcc.app.findings.Findings;
import pcc.app.geo.Plane;
import pcc.app.results.Results;
import pcc.app.results.Scene;
import pcc.app.tracks.Clock;
import pcc.mcmc.model.Fixes;

class ReportBrowserTest {
  @TempDir static Path folder;
  private static Browser browser;
  private ChromeDriver page;

  @BeforeAll
  static void start() {
    browser = new Browser(folder);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void theConsoleIsSilentAndNothingWasFetched() {
    assertThat(browser.consoleMessages()).isEmpty();
    assertThat(browser.requests())
        .singleElement()
        .asString()
        .startsWith("file:")
        .endsWith(Report.NAME);
  }

  private void open(Results results) {
    Report.write(results, Findings.of(results, List.of("A <i>warning</i>.")), folder);
    page = browser.open(folder.resolve(Report.NAME));
  }

  private void openGroup(boolean approximate) {
    Scene scene =
        new Scene(Scene.march(AWKWARD_NAMES, 5))
            .on(Clock.dated(Instant.parse("2020-01-01T00:00:00Z")), Plane.about(180, 50))
            .tied((i, j, time, z) -> j == 1 && time < 50 ? 0.9 : 0)
            .estimated();
    open(scene.results(scene.wanderingDraws(10, approximate), 1, 2));
  }

  private List<WebElement> all(String selector) {
    return page.findElements(By.cssSelector(selector));
  }

  private List<String> texts(String selector) {
    return all(selector).stream().map(element -> element.getDomProperty("textContent")).toList();
  }

  private double number(String selector, String attribute) {
    return Double.parseDouble(all(selector).get(0).getDomAttribute(attribute));
  }

  private void pick(String... names) {
    for (int k = 0; k < names.length; k++) {
      int index = texts("#picker label:first-child option").indexOf(names[k]);
      all("#picker select").get(k).findElements(By.tagName("option")).get(index).click();
    }
  }

  private List<String> figures() {
    return all("figure").stream().map(figure -> figure.getDomAttribute("id")).toList();
  }

  @Test
  void everyFigureIsDrawnWithLabelledAxesAndNamesStayText() {
    openGroup(false);
    assertThat(figures())
        .containsExactly(
            "groups",
            "matrix",
            "ties",
            "distances",
            "map",
            "coordinates",
            "radius",
            "parameters",
            "residuals");
    for (String id : figures().subList(2, figures().size())) {
      assertThat(texts("#" + id + " .label")).as(id).hasSizeGreaterThanOrEqualTo(2);
      assertThat(all("#" + id + " [clip-path] path[d]")).as(id).isNotEmpty();
    }
    assertThat(texts("#map .legend text")).isEqualTo(AWKWARD_NAMES);
    assertThat(texts("#journeys td:first-child")).isEqualTo(AWKWARD_NAMES);
    assertThat(texts("#findings").get(0))
        .contains("</script> and <b>Ása</b> & co travelled", "A <i>warning</i>.");
    assertThat(all("b, i")).isEmpty();
    assertThat(texts("footer").get(0)).contains("Mike Bostock");
  }

  @Test
  void theSliderMovesTheAnimalsAndTheirTies() {
    openGroup(false);
    WebElement slider = all("#map input").get(0);
    slider.sendKeys(Keys.HOME);
    assertThat(texts("#map .clock")).containsExactly("1 Jan 2020 00:00 UTC");
    assertThat(all("#map .moment circle")).hasSize(3);
    assertThat(all("#map .tie")).hasSize(1);
    double start = number("#map .moment circle", "cx");
    slider.sendKeys(Keys.END);
    assertThat(texts("#map .clock")).containsExactly("5 Jan 2020 04:00 UTC");
    assertThat(number("#map .moment circle", "cx")).isGreaterThan(start + 500);
    assertThat(all("#map .tie")).isEmpty();
  }

  @Test
  void theMapHasEqualScales() {
    open(
        new Scene(Scene.fixes(List.of("a"), new double[] {0, 0, 0, 0}, new double[] {0, 1, 30, 60}))
            .results(null, 1));
    double[] across = new double[2];
    double[] up = new double[2];
    for (int end = 0; end < 2; end++) {
      all("#map input").get(0).sendKeys(end == 0 ? Keys.HOME : Keys.END);
      across[end] = number("#map .moment circle", "cx");
      up[end] = -number("#map .moment circle", "cy");
    }
    assertThat((up[1] - up[0]) / (across[1] - across[0])).isCloseTo(2, withinPercentage(0.1));
  }

  @Test
  void aSavedFigureStandsAloneAndSaysThatItIsApproximate() throws Exception {
    openGroup(true);
    all("#radius button").get(0).click();
    Path saved = folder.resolve("radius.svg");
    for (int waits = 0; waits < 600 && !(Files.exists(saved) && Files.size(saved) > 0); waits++) {
      Thread.sleep(100);
    }
    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(saved.toFile())
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent())
        .contains(AWKWARD_NAMES)
        .contains("95% radius (m)", "Approximate");
  }

  @Test
  void oneFixOfOneAnimalStillMakesAPage() {
    open(new Scene(Scene.fixes(List.of("a"), new double[] {0, 3, 1, 2})).results(null, 3));
    assertThat(figures()).containsExactly("map", "coordinates", "radius", "residuals");
  }

  @Test
  void tenAnimalsShowSixPairsUntilAnotherIsPickedEvenWithASingleFix() throws Exception {
    Fixes herd = Scene.march(IntStream.range(0, 10).mapToObj(k -> "animal " + k).toList(), 3);
    Scene scene =
        new Scene(herd.keep(k -> herd.animal()[k] < 9 || herd.time()[k] == 50))
            .tied((i, j, time, z) -> 0.1);
    open(scene.results(scene.wanderingDraws(2, false), 1));
    assertThat(all("#ties .panel")).hasSize(6);
    pick("animal 9", "animal 2");
    assertThat(all("#ties .panel")).hasSize(1);
    assertThat(texts("#ties").get(0)).contains("animal 2 – animal 9", "not tracked together");
    assertThat(Files.size(folder.resolve(Report.NAME))).isLessThan(5_000_000);
  }

  @Test
  void aHerdLeadsWithItsGroupsAndAClickPicksAPair() {
    List<String> names = IntStream.range(0, 12).mapToObj(k -> "<i>" + k).toList();
    Fixes herd = Scene.march(names, 3).keep(k -> k % 36 < 12);
    open(
        new Scene(herd)
            .on(Clock.dated(Instant.parse("2020-01-01T00:00:00Z")), Plane.about(10, 50))
            .near((i, j, time, z) -> (j - i) % 2 == 0 ? 0.3 : 0)
            .paced((animal, time, z) -> 1 + time / 100)
            .results(null, 1));
    assertThat(figures()).startsWith("groups", "matrix").contains("pace-all", "daily-pace");
    assertThat(texts("#map .legend text")).containsExactly("Cluster 1", "Cluster 2");
    List<String> rows = texts("#groups .name");
    assertThat(rows.subList(0, 6)).allMatch(name -> names.indexOf(name) % 2 == 0);

    WebElement matrix = all("#matrix .pointer").get(0);
    int side = matrix.getSize().getWidth() / 12;
    page.executeScript("arguments[0].scrollIntoView({block: 'center'})", matrix);
    new Actions(page).moveToElement(matrix, -3 * side / 2, -side / 2).click().perform();
    assertThat(texts("#tip").get(0)).contains(rows.get(4), rows.get(5), "mean tie 0.30");
    assertThat(texts("#map .legend text")).containsExactly(rows.get(5), rows.get(4));
    assertThat(all("#distances .panel")).hasSize(1);
    assertThat(figures()).contains("pace", "radius");
    assertThat(all("i")).isEmpty();
    pick("all animals");
    assertThat(figures()).doesNotContain("pace", "radius");
  }

  @Test
  void homeRangesAreDrawnAndEachAnimalsOwnParameterHasARow(@TempDir Path out) throws Exception {
    List<String> names = List.of("<i>", "a]b", "c[", "d", "e");
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("id,time,x,y\n");
    for (int k = 0; k < 100; k++) {
      csv.append(
          "%s,%d,%s,%s\n"
              .formatted(names.get(k % 5), k / 5, random.nextGaussian(), random.nextGaussian()));
    }
    Files.writeString(out.resolve("fixes.csv"), csv);
    Files.writeString(
        out.resolve("model.yaml"),
        """
        data: fixes.csv
        chain: [speed, {home-range: {timescale: 0.5, centre-variance: 1}}]
        network: empty
        noise: {variance: 4}
        error: {gaussian: {variance: 0.01}}
        sampler: {laplace: {chains: 1, draws: 20}}
        predict: {every: 1}
        """);
    Cli.succeed("fit", out.resolve("model.yaml"), "--out", out.resolve("run"));
    page = browser.open(out.resolve("run").resolve(Report.NAME));
    assertThat(all("#map .range")).hasSize(5);
    assertThat(texts("#family-1 > svg > text")).containsAll(names);
    assertThat(all("i")).isEmpty();
    // A coordinate's variance is noise · timescale / 2 = 1, times the square of the animal's speed.
    double[] speeds = Cli.column(out.resolve("run/parameters.csv"), "median");
    double[] areas = Cli.column(out.resolve("run/ranges.csv"), "area95");
    for (int k = 0; k < 5; k++) {
      assertThat(areas[k]).isCloseTo(5.9915 * Math.PI * speeds[k] * speeds[k], withinPercentage(1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate | pod/truth.yaml | --seed=1 | #stages .panel",
        "validate | chains/avoidance-truth.yaml | --set=data=avoidance.csv | #radii .panel",
        "study | study/paper.yaml | --set=replicates=1 --set=vary.weight=[0.9] --set=vary.gap=[0.2]"
            + " --set=fit.sampler.nuts.warmup=10 --set=fit.sampler.nuts.draws=10 | #ratios .panel",
        "study | study/calibration.yaml | --set=replicates=2 --set=vary.network=[constant] |"
            + " #ranks-1 .panel"
      })
  void theOtherReportsDrawTheirFigures(
      String command, String example, String options, String panels, @TempDir Path out) {
    Cli.succeed(
        command,
        Cli.ROOT.resolve("examples/" + example),
        List.of(options.split(" ", -1)),
        "--out",
        out);
    page = browser.open(out.resolve(Report.NAME));
    assertThat(all(panels)).hasSizeGreaterThan(1);
  }
}
