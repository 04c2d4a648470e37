package pcc.mcmc.engine.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pcc.api.kernel.MarkovForm;

class CascadeTest {
  @Test
  void aTinyStepKeepsItsDigits() {
    double u = 1e-7;
    double[] t = new double[16];
    double[] q = new double[16];
    new Cascade(MarkovForm.cascade(3).weights(), false).step(u, 1, t, q);
    assertThat(q[0]).isCloseTo(Math.pow(u, 7) / 252, withinPercentage(1e-4));
    assertThat(q[3]).isCloseTo(Math.pow(u, 4) / 24, withinPercentage(1e-4));
    assertThat(t[3]).isCloseTo(Math.pow(u, 3) / 6, withinPercentage(1e-4));
  }

  @Property(seed = "1", tries = 200)
  void twoStepsEqualOneOfTwiceTheLength(
      @ForAll @IntRange(min = 1, max = 8) int order,
      @ForAll @DoubleRange(min = -9, max = 7) double logStep) {
    List<Double> weights = new ArrayList<>(Collections.nCopies(order, -0.25));
    weights.set(order - 1, 1 + 0.25 * (order - 1));
    Cascade cascade = new Cascade(weights, false);
    int m = cascade.size();
    double u = Math.exp(logStep);
    double[] t = new double[m * m];
    double[] q = new double[m * m];
    cascade.step(u, 2, t, q);
    double[] twice = q.clone();
    Blocks blocks = new Blocks(1, m, true);
    blocks.advance(t, twice);
    blocks.addNoise(twice, q, new double[][] {{1}}, false);
    cascade.step(2 * u, 2, t, q);
    assertThat(q).containsExactly(twice, within(1e-12 * u));
  }
}
