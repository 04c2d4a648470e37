package pcc.kernels.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import pcc.api.Values;
import pcc.api.kernel.Ties;

class AvoidanceTest {
  @Property(seed = "1", tries = 50)
  void aPairKeepsItsMidpointAndMovesApart(
      @ForAll @DoubleRange(min = 0, max = 1) double tie,
      @ForAll @DoubleRange(min = 0, max = 5) double strength) {
    double[] moved = new double[2];
    for (int i = 0; i < 2; i++) {
      double[] row = new double[2];
      new Avoidance()
          .row(
              i,
              new Ties(2, new double[] {1, tie, tie, 1}),
              Values.NONE.with(Avoidance.STRENGTH, strength),
              row);
      moved[i] = 3 * row[0] + 5 * row[1];
    }
    assertThat((moved[0] + moved[1]) / 2).isCloseTo(4, within(1e-12));
    assertThat(moved[1] - moved[0])
        .isCloseTo(2 * (1 + 2 * strength * tie / (1 + tie)), within(1e-12));
  }
}
