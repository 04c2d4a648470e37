package pcc.app.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import pcc.api.error.Accuracy;
import pcc.app.geo.Plane;
import pcc.app.plugins.Registry;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Trees;
import pcc.app.yaml.YamlReader;
import pcc.mcmc.model.Fixes;

class AssemblerTest {
  private static final Registry REGISTRY = Registry.load(List.of());

  private static Tracks pair(double hours, Accuracy accuracy) {
    Fixes fixes =
        new Fixes(
            List.of("A", "B"),
            new int[] {0, 1, 0, 1},
            new double[] {0, 0.25 * hours, 0.5 * hours, hours},
            new double[] {0, 10, 20, 30},
            new double[] {4, 4, 8, 8},
            Collections.nCopies(4, accuracy));
    return Tracks.of(fixes, Clock.dated(Instant.EPOCH), Plane.flat());
  }

  private static Description describe(String yaml) {
    return Description.of("test", Path.of(""), YamlReader.parse(yaml, "test"));
  }

  @Test
  void aDescriptionWithNoDataTakesItsDefaultsFromAnyTracks() {
    Assembly assembly =
        Assembler.assemble(describe("simulate: {}"), pair(100, new Accuracy.Circle(5)), REGISTRY);
    assertThat(Trees.leaves(assembly.filled()))
        .containsEntry("origin.1", "15")
        .containsEntry("origin.2", "6")
        .containsEntry("chain.2.inertial.range.median", "0.3")
        .containsEntry("error.reported.tails", "4");
  }

  @Test
  void theIndependentModelDropsTheNetworkAndKeepsTheSettingsOfSharedKernels() {
    Description social =
        describe("chain: scharf\nnetwork: {constant: 0.5}\nengine: dense")
            .with("inertial.range=2h");
    Assembly assembly =
        Assembler.assemble(social.independent(), pair(100, new Accuracy.Unknown()), REGISTRY);
    assertThat(assembly.written())
        .extracting(k -> k.label())
        .containsExactly("brownian", "inertial");
    assertThat(Trees.leaves(assembly.filled()))
        .containsEntry("network", "empty")
        .containsEntry("engine", "auto")
        .containsEntry("chain.2.inertial.range", "2");
  }

  @Property(seed = "1", tries = 100)
  void defaultTimesAreAboutFiveHundredWholeSecondsApart(
      @ForAll @DoubleRange(min = 0.15, max = 100_000) double hours) {
    EvenTimes times = new EvenTimes(pair(hours, new Accuracy.Unknown()));
    double seconds = 3600 * times.defaultStep();
    assertThat(Math.abs(seconds - Math.rint(seconds))).isLessThan(1e-9);
    assertThat(times.every(times.defaultStep()).size() / 2).isBetween(300, 800);
  }
}
