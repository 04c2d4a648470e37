package pcc.app.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcc.app.results.Results;
import pcc.app.results.Scene;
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
