package pcc.app.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import pcc.app.Contacts;
import pcc.app.Fit;
import pcc.app.FitOptions;
import pcc.app.MovementModel;
import pcc.app.TrackSet;
import pcc.app.cli.Cli;
import pcc.app.cli.Walks;
import pcc.app.report.Browser;

class ContactsTest {
  private static final String BROWNIAN =
      """
      noise: {variance: 100}
      chain: [{brownian: {initial-variance: 1.0e6}}]
      error: {gaussian: 1.0e-6}
      """;
  private static final Path RELEASED = Cli.ROOT.resolve("pcc-app/src/test/resources/runs/format-1");

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path run;
  private static Path found;

  /** A stays at 0. B is 40 from it at times 1, 2 and 4. C is 40 beyond B, and tracked from 2. */
  @BeforeAll
  static void meet() throws IOException {
    Files.writeString(
        shared.resolve("fixes.csv"),
        """
        id,time,x,y
        A,0,0,0\nA,1,0,0\nA,2,0,0\nA,3,0,0\nA,4,0,0
        B,0,90,0\nB,1,40,0\nB,2,40,0\nB,3,90,0\nB,4,40,0
        <i>C,2,80,0\n<i>C,3,130,0\n<i>C,4,130,0
        """);
    Path model = Files.writeString(shared.resolve("m.yaml"), "data: fixes.csv\n" + BROWNIAN);
    run = shared.resolve("run");
    found = shared.resolve("found");
    Cli.succeed("fit", model, "--out", run);
    Cli.succeed("contacts", run, "--within", 50, "--out", found);
  }

  @Test
  void sureMeetingsGiveTheirTables() {
    assertThat(found.resolve("contacts.csv"))
        .hasContent("time,id1,id2,probability\n2,<i>C,B,1\n3,<i>C,B,1\n1,A,B,1\n2,A,B,1\n4,A,B,1");
    assertThat(found.resolve("bouts.csv"))
        .hasContent(
            "id1,id2,start,end,probability,throughout\n<i>C,B,2,3,1,1\nA,B,1,2,1,1\nA,B,4,4,1,1");
    assertThat(found.resolve("association.csv"))
        .hasContent(
            """
            id1,id2,weight,lower,upper,times
            <i>C,A,0,0,0,3
            <i>C,B,0.6667,0.6667,0.6667,3
            A,B,0.6,0.6,0.6,5
            """);
  }

  @Test
  void groupsFollowChainsAndKeepTheirNumbers() throws IOException {
    assertThat(Cli.rows(found.resolve("groups.csv")))
        .map(row -> String.join(" ", row.values()))
        .containsExactly(
            "0 A 1 1",
            "0 B 2 1",
            "1 A 3 2",
            "1 B 3 2",
            "2 <i>C 4 3",
            "2 A 4 3",
            "2 B 4 3",
            "3 <i>C 5 2",
            "3 A 1 1",
            "3 B 5 2",
            "4 <i>C 6 1",
            "4 A 3 2",
            "4 B 3 2");
  }

  /** Halfway along two Brownian bridges of length 2, their difference has the variance 100. */
  @Test
  void betweenFixesTheProbabilityIsThatOfBrownianBridges() throws IOException {
    Path at = Files.writeString(folder.resolve("at.csv"), "time\n3\n1\n-1\n1\n");
    assertThat(
            bridges("A,0,0,0\nA,2,9,9\nB,0,5,0\nB,2,4,9")
                .contactsAt("10", at, FitOptions.defaults())
                .probabilities())
        .singleElement()
        .satisfies(
            contact -> {
              assertThat(contact.time()).isEqualTo("1");
              assertThat(contact.probability()).isCloseTo(1 - Math.exp(-0.5), within(1e-6));
            });
  }

  @Test
  void pathsThatCrossAtAnUnknownMomentMakeABout() throws IOException {
    Contacts contacts =
        bridges("A,0,0,0\nA,2,0,0\nB,0,-30,0\nB,2,30,0")
            .contactsEvery("10", "0.05", FitOptions.defaults());
    assertThat(contacts.probabilities()).allMatch(contact -> contact.probability() < 0.4);
    assertThat(contacts.bouts())
        .singleElement()
        .satisfies(
            bout -> {
              assertThat(Double.parseDouble(bout.start()) + Double.parseDouble(bout.end()))
                  .isCloseTo(2, within(1e-9));
              assertThat(bout.probability()).isBetween(0.6, 0.99);
              assertThat(bout.throughout()).isLessThan(0.02);
            });
  }

  @Test
  void aWildDateChangesNeitherTheTimesNorTheShares() throws IOException {
    String rows =
        Files.readString(shared.resolve("fixes.csv"))
            .lines()
            .skip(1)
            .collect(Collectors.joining("\n"));
    Contacts contacts = bridges(rows + "\n<i>C,-6,80,0").contacts("50", FitOptions.defaults());
    assertThat(contacts.association()).extracting("times").containsExactly(3, 3, 5);
    assertThat(contacts.summary()).contains("long before or after the rest");
  }

  private Fit bridges(String rows) throws IOException {
    Path fixes = Files.writeString(folder.resolve("fixes.csv"), "id,time,x,y\n" + rows + "\n");
    return MovementModel.parse(BROWNIAN).withTracks(TrackSet.read(fixes)).fit();
  }

  @Test
  void theEnginesAgreeOnTiedAnimalsWithEllipses() throws IOException {
    Path fixes =
        Walks.write(
            folder.resolve("fixes.csv"),
            3,
            8,
            "time,x,y,smaj,smin,eor",
            (time, x, y) -> time + "," + x + "," + y + ",200,40," + Math.rint(20 * time));
    MovementModel model =
        MovementModel.parse(
                """
                noise: {variance: 1.0e5}
                chain: [{brownian: {initial-variance: 1.0e6}}, {inertial: {range: 0.3}}, social]
                network: {constant: 0.6}
                error: {reported: {scale: 1, tails: normal}}
                """)
            .withTracks(TrackSet.read(fixes));
    Map<String, Double> filtered = probabilities(model.with("engine=state-space"));
    Map<String, Double> dense = probabilities(model.with("engine=dense"));
    assertThat(filtered.values()).filteredOn(p -> p > 0.1 && p < 0.9).hasSizeGreaterThan(5);
    filtered.forEach(
        (key, p) -> assertThat(dense.getOrDefault(key, 0.0)).as(key).isCloseTo(p, within(0.003)));
  }

  private static Map<String, Double> probabilities(MovementModel model) {
    return model.fit().contactsEvery("250", "0.4", FitOptions.defaults()).probabilities().stream()
        .collect(Collectors.toMap(c -> c.time() + c.id1() + c.id2(), c -> c.probability()));
  }

  @ParameterizedTest
  @CsvSource({"latent-space, 10km", "random-walk, 2"})
  void aReleasedRunGivesTheSameOnAnyNumberOfThreads(String name, String distance)
      throws IOException {
    for (String threads : List.of("1", "3")) {
      Cli.succeed(
          "contacts",
          RELEASED.resolve(name),
          "--within",
          distance,
          "--threads",
          threads,
          "--out",
          folder.resolve(threads));
    }
    assertThat(Cli.rows(folder.resolve("1/contacts.csv"))).isNotEmpty();
    for (String file : List.of("contacts.csv", "bouts.csv", "association.csv", "report.html")) {
      assertThat(folder.resolve("1/" + file)).hasSameBinaryContentAs(folder.resolve("3/" + file));
    }
  }

  @Test
  void theJavaApiGivesTheRowsOfTheFiles() {
    Contacts contacts = Fit.open(run).contacts("50", FitOptions.defaults());
    assertThat(contacts.probabilities())
        .contains(new Contacts.Contact("4", "A", "B", 1))
        .hasSize(5);
    assertThat(contacts.bouts()).contains(new Contacts.Bout("A", "B", "1", "2", 1, 1)).hasSize(3);
    assertThat(contacts.association())
        .extracting("id1", "id2", "weight", "times")
        .contains(tuple("A", "B", 0.6, 5));
    assertThat(contacts.groups()).contains(new Contacts.Membership("2", "A", 4, 3)).hasSize(13);
    assertThat(contacts.summary()).contains("Of 3 pairs", "2 probably met, in 3 bouts", "1 apart");
  }

  @Test
  void badQuestionsAreRefused() throws IOException {
    List<Object> start = List.of("contacts", run, "--out", folder.resolve("out"));
    Path late = Files.writeString(folder.resolve("late.csv"), "time\n9\n");
    assertThat(Cli.refused(start)).contains("--within");
    assertThat(Cli.refused(start, "--within", 0)).contains("above 0");
    assertThat(Cli.refused(start, "--within", "50m")).contains("length-unit");
    assertThat(Cli.refused(start, "--within", 5, "--at", late)).contains("no two animals");
    assertThat(Cli.refused(start, "--within", 5, "--at", late, "--every", 1)).contains("not both");
  }

  @Test
  void nothingIsReplacedUnasked() throws IOException {
    List<Object> start = List.of("contacts", run, "--within", 50, "--out");
    Path own = Files.writeString(folder.resolve("groups.csv"), "time\n1\n");
    assertThat(Cli.refused(start, folder)).contains("groups.csv", "--force");
    assertThat(Cli.refused(start, folder, "--force", "--at", own)).contains("input");
    assertThat(Cli.refused(start, run, "--force")).contains("run folder");
    assertThat(own).hasContent("time\n1");
    Cli.succeed(start, folder, "--force");
    assertThat(own).hasSameTextualContentAs(found.resolve("groups.csv"));
  }

  @Test
  void igraphReadsTheAssociationAsAWeightedGraph() throws Exception {
    String script =
        "if (!requireNamespace('igraph', quietly = TRUE)) quit(status = 77);"
            + " g <- igraph::graph_from_data_frame(read.csv('association.csv'), directed = FALSE);"
            + " cat(igraph::strength(g)[c('A', 'B')])";
    Process r;
    try {
      r = new ProcessBuilder("Rscript", "-e", script).directory(found.toFile()).start();
    } catch (IOException e) {
      r = abort("Rscript is not on the PATH");
    }
    String output = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assumeTrue(r.waitFor() != 77, "R has no package 'igraph'");
    assertThat(output).isEqualTo("0.6 1.2667");
  }

  @Test
  void theReportDrawsItsFiguresAndKeepsNamesAsText() {
    try (Browser browser = new Browser(folder)) {
      ChromeDriver page = browser.open(found.resolve("report.html"));
      assertThat(browser.consoleMessages()).isEmpty();
      assertThat(page.findElements(By.tagName("figure"))).hasSize(3);
      assertThat(page.findElements(By.tagName("i"))).isEmpty();
      assertThat(page.findElement(By.id("probabilities")).getText())
          .contains("<i>C – B: 67% (67% to 67%), 1 bout", "A – B: 60% (60% to 60%), 2 bouts");
      page.executeScript("pick([1, 0])");
      assertThat(page.findElement(By.id("probabilities")).getText())
          .contains("<i>C – A: 0% (0% to 0%), 0 bouts")
          .doesNotContain("– B");
      assertThat(browser.consoleMessages()).isEmpty();
    }
  }
}
