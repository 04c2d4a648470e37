package pcc.app.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcc.app.geo.Plane;
import pcc.app.results.Results;
import pcc.app.results.Scene;
import pcc.app.tracks.Clock;
import pcc.kernels.avoidance.Avoidance;
import pcc.kernels.movement.Brownian;
import pcc.kernels.movement.Social;
import pcc.mcmc.model.Fixes;
import pcc.network.ConstantNetwork;

class FindingsTest {
  private static final Fixes PAIR = Scene.march(List.of("a", "b"), 1);
  private static final Scene.Tie ALWAYS = (i, j, time, z) -> 0.9;

  private static Findings of(Scene scene) {
    return Findings.of(scene.results(scene.wanderingDraws(20, false), 1), List.of());
  }

  @Test
  void aStrongTieIsNamedWithItsTimes() {
    Scene scene =
        new Scene(Scene.march(List.of("a", "b", "c"), 5))
            .tied((i, j, time, z) -> j == 1 && time > 20 && time < 60 ? 0.9 : 0.01);
    assertThat(of(scene).ties())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .matches(
                        "a and b travelled together from time 20 to time 60, typically [45].*"),
            second -> assertThat(second).isEqualTo("No strong tie shows in the other 2 pairs."));
  }

  @Test
  void aTieUnderAvoidanceIsNotCompany() {
    String text = of(new Scene(PAIR).tied(ALWAYS, new Brownian(), new Avoidance())).text();
    assertThat(text).contains("a and b kept apart").doesNotContain("together");
  }

  @Test
  void aTieBetweenVelocitiesIsNotCompany() {
    String text = of(new Scene(PAIR).tied(ALWAYS, new Social(), new Brownian())).text();
    assertThat(text).contains("a and b moved in step").doesNotContain("together");
  }

  @Test
  void aTieBetweenDistantAnimalsIsNotCompany() {
    String text = of(new Scene(Scene.march(List.of("a", "b"), 500)).tied(ALWAYS)).text();
    assertThat(text)
        .contains("a and b had a strong tie", "500 map units")
        .doesNotContain("together");
  }

  @Test
  void onlyTheSpellsSpentCloseAreCompany() {
    Fixes parting = Scene.march(List.of("a", "b"), 1);
    for (int k = 0; k < parting.size(); k++) {
      parting.y()[k] += parting.animal()[k] * Math.max(0, parting.time()[k] - 40);
    }
    assertThat(
            of(new Scene(parting).tied((i, j, time, z) -> Math.abs(time - 50) < 20 ? 0 : 0.6))
                .ties())
        .satisfiesExactly(
            first ->
                assertThat(first).startsWith("a and b travelled together from time 0 to time 30,"),
            second ->
                assertThat(second)
                    .startsWith("a and b had a strong tie from time 70 to time 100,"));
  }

  @Test
  void aWideIntervalProvesNothing() {
    assertThat(of(new Scene(PAIR).tied((i, j, time, z) -> z < -0.5 ? 0.01 : 0.99)).ties())
        .containsExactly("The data neither show nor rule out a strong tie for a and b.");
  }

  @Test
  void animalsNeverTrackedTogetherDidNotTravelTogether() {
    Fixes relay = PAIR.keep(k -> PAIR.animal()[k] == 0 ? PAIR.time()[k] < 40 : PAIR.time()[k] > 60);
    assertThat(of(new Scene(relay).tied(ALWAYS)).ties())
        .containsExactly("Never tracked at the same time: a and b.");
  }

  @Test
  void aLearntTieIsNearnessAndCarriesItsCaveat() {
    // Its ceiling is far below what an inferred tie needs, and a brief dip does not end the spell.
    Scene scene = new Scene(PAIR).near((i, j, time, z) -> time > 30 && time < 31 ? 0 : 0.3);
    assertThat(Findings.of(scene.results(null, 1), List.of()).text())
        .contains("a and b were near each other the whole time", "This was made up.")
        .doesNotContain("together", "strong tie", "given");
  }

  @Test
  void aPairsDistanceIsThatOfItsFixesThoughThePathsAreFarLessSure() {
    Fixes close = Scene.march(List.of("a", "b"), 0.2);
    assertThat(of(new Scene(close).tied(ALWAYS)).text())
        .containsPattern("typically 0\\.(19|2)\\d* map units apart when both had a fix");
  }

  @Test
  void aHerdIsToldOfByClustersNotByPairs() {
    List<String> names = List.of("a", "b", "c", "d", "e", "f", "g", "h");
    // The even animals are always linked in a chain, and three odd ones for the first half.
    Scene scene =
        new Scene(Scene.march(names, 1))
            .near((i, j, time, z) -> j == i + 2 && j < 7 && (i % 2 == 0 || time < 50) ? 0.3 : 0);
    assertThat(Findings.of(scene.results(null, 1), List.of()).ties())
        .hasSizeLessThan(10)
        .anyMatch(line -> line.startsWith("7 of the 8 animals fall into 2 clusters"))
        .anyMatch(line -> line.matches("Cluster 1: a, c, e and g.* 100% of the time.*"))
        .anyMatch(line -> line.matches("Cluster 2: b, d and f.* 50% of the time.*"))
        .contains("In no cluster: h.");
  }

  @Test
  void thePaceIsToldByTheHourInUtc() {
    // The clock starts at 06:00, so that times 10 to 12 of each day are 16:00 to 18:00.
    Scene scene =
        new Scene(PAIR)
            .on(Clock.dated(Instant.parse("2020-01-01T06:00:00Z")), Plane.flat())
            .paced((animal, time, z) -> (1 + animal) * (time % 24 == 11 ? 3 : 1));
    assertThat(Findings.of(scene.results(null, 1), List.of()).pace())
        .satisfiesExactly(
            daily -> assertThat(daily).containsPattern("highest at about 1[67]:30 UTC: 3 times"),
            own -> assertThat(own).contains("b had the highest pace: 2 times that of a"));
  }

  @Test
  void wildFixesLeaveNothingToSayOfTiesOrPace() {
    Fixes spoilt = Scene.march(List.of("a", "b"), 1);
    spoilt.x()[40] = 1e6;
    Findings findings = of(new Scene(spoilt).tied(ALWAYS).paced((animal, time, z) -> 1 + animal));
    assertThat(findings.ties()).singleElement().asString().startsWith("Nothing is said of ties");
    assertThat(findings.pace()).isEmpty();
    assertThat(findings.text()).doesNotContain("Least certain");
  }

  @Test
  void aGivenTieIsNoFinding() {
    Scene scene = new Scene(PAIR).tied(new ConstantNetwork(), new Brownian(), new Social());
    assertThat(Findings.of(scene.results(null, 1), List.of()).text())
        .contains("The ties were given", "nothing was sampled")
        .doesNotContain("together");
  }

  @Test
  void aGapIsTheLeastCertainPlaceAndQualifiesATie() {
    Fixes silent = PAIR.keep(k -> PAIR.animal()[k] == 0 || Math.abs(PAIR.time()[k] - 50) >= 20);
    assertThat(of(new Scene(silent).tied(ALWAYS)).text())
        .contains("the whole time that both were tracked", "b has no fixes from time 30 to time 70")
        .containsPattern("Least certain: b at time (49|51), within .* in a gap of 40");
  }

  @Test
  void oneAnimalHasNoTiesAndWarningsArePassedOn() {
    Results results = new Scene(Scene.march(List.of("a\u001b[2J"), 0)).results(null, 1);
    Findings findings = Findings.of(results, List.of("Two rows were left out."));
    assertThat(findings.sections())
        .extracting(Findings.Section::heading)
        .containsExactly("Fit", "Paths", "Warnings");
    assertThat(findings.text()).contains("Two rows were left out.").doesNotContain("\u001b");
  }

  @Test
  void anApproximateFitIsDoubtful() {
    Scene scene = new Scene(PAIR).estimated();
    Findings findings = Findings.of(scene.results(scene.wanderingDraws(5, true), 1), List.of());
    assertThat(findings.doubtful()).isTrue();
    assertThat(findings.fit().get(0)).contains("approximate");
  }
}
