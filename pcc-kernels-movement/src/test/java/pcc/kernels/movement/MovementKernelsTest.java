package pcc.kernels.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.Values;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Preset;
import pcc.api.kernel.Ties;

class MovementKernelsTest {
  private static final Ties TIES =
      new Ties(3, new double[] {1, 0.75, 0.25, 0.75, 1, 0, 0.25, 0, 1});

  private static Values smoothness(double nu) {
    return Values.NONE.with(Inertial.SMOOTHNESS, nu);
  }

  private static double inertial(double u, double nu) {
    return new Inertial().shape(u, smoothness(nu));
  }

  @Property(seed = "1", tries = 100)
  void inertialHasItsClosedFormsAtHalfIntegers(@ForAll @DoubleRange(min = -40, max = 40) double u) {
    double decay = Math.exp(-Math.abs(u));
    assertThat(inertial(u, 0.5) / inertial(0, 0.5)).isCloseTo(decay, withinPercentage(1e-8));
    assertThat(inertial(u, 1.5) / inertial(0, 1.5))
        .isCloseTo((1 + Math.abs(u)) * decay, withinPercentage(1e-8));
  }

  @Test
  void inertialMatchesTabulatedBesselFunctions() {
    assertThat(inertial(0.1, 0) / inertial(1, 0))
        .isCloseTo(2.4270690247 / 0.4210244382, withinPercentage(1e-6));
    assertThat(inertial(1, 1) / inertial(0, 1)).isCloseTo(0.6019072302, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 0.01, 300, 1e6, 1e40})
  void inertialIsFiniteAtAnySmoothness(double nu) {
    for (double u : new double[] {0, 1e-9, 1, 1e3, 1e9}) {
      assertThat(inertial(u, nu)).isFinite().isNotNegative();
    }
  }

  @Test
  void inertialIsACascadeOnlyAtSmallMultiplesOfAHalf() {
    assertThat(new Inertial().markovForm(smoothness(1))).contains(MarkovForm.cascade(3));
    assertThat(new Inertial().markovForm(smoothness(0.7))).isEmpty();
    assertThat(new Inertial().markovForm(smoothness(50))).isEmpty();
  }

  @Property(seed = "1", tries = 50)
  void shiftsOfTheCubicSplineSumToOne(@ForAll @DoubleRange(min = 0, max = 1) double u) {
    double sum = 0;
    for (int shift = -3; shift <= 3; shift++) {
      sum += new CubicSpline().shape(u + shift, Values.NONE);
    }
    assertThat(sum).isCloseTo(1, withinPercentage(1e-10));
  }

  @Test
  void socialDividesEachTieByTheirSum() {
    double[] row = new double[3];
    new Social().row(0, TIES, Values.NONE, row);
    assertThat(row).containsExactly(0.5, 0.375, 0.125);
  }

  @Test
  void aFollowerLooksBackAtTheLeaderWhoIsUnchanged() {
    Values values = Values.NONE.with(Follower.LEADER, 0).with(Follower.LAG, 2);
    List<String> masses = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      new Follower()
          .pointMasses(
              i,
              5,
              TIES,
              values,
              (j, tau, weight) -> masses.add(weight + " x" + j + "(" + tau + ")"));
    }
    assertThat(masses).containsExactly("1.0 x0(5.0)", "0.25 x1(5.0)", "0.75 x0(3.0)");
  }

  @Test
  void everyPresetNamesKernelsThatAreServices() {
    List<String> kernels =
        ServiceLoader.load(Kernel.class).stream().map(provider -> provider.get().name()).toList();
    assertThat(ServiceLoader.load(Preset.class))
        .isNotEmpty()
        .allSatisfy(preset -> assertThat(kernels).containsAll(preset.kernels()));
  }
}
