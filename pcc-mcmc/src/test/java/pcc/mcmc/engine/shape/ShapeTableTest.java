package pcc.mcmc.engine.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.dense.Examples;
import pcc.mcmc.engine.dense.TestKernels;
import pcc.mcmc.model.Component;

class ShapeTableTest {
  private static ShapeTable table(DoubleUnaryOperator formula) {
    return new ShapeTable(new TestKernels.Formula("mine", formula), Values.NONE);
  }

  @Property(seed = "1", tries = 30)
  void aLongTailedShapeOnAnyScaleHasItsKnownArea(
      @ForAll @DoubleRange(min = 0.05, max = 20) double scale,
      @ForAll @DoubleRange(min = -50, max = 50) double u) {
    ShapeTable table = table(v -> 7 / (scale * scale + v * v));
    assertThat(table.area(u)).isCloseTo(0.5 + Math.atan(u / scale) / Math.PI, within(3e-5));
    assertThat(table.hasShortTails()).isFalse();
  }

  @Test
  void aPoleAtZeroAndAnUndeclaredJumpAreIntegrated() {
    ShapeTable table = table(u -> u >= 0 && u < 0.7 ? -Math.log(u) : 0);
    assertThat(table.area(0.1))
        .isCloseTo(0.1 * (1 - Math.log(0.1)) / (0.7 * (1 - Math.log(0.7))), within(1e-4));
  }

  @Test
  void theVariogramOfAnExponentialFilterIsThatOfOrnsteinAndUhlenbeck() {
    Variogram variogram = table(u -> u < 0 ? 0 : Math.exp(-u)).variogram();
    for (double lag : new double[] {0, 0.3, 2, 40}) {
      assertThat(variogram.covariance(lag)).isCloseTo(Math.exp(-lag) / 2, within(1e-5));
      assertThat(variogram.variance(lag)).isCloseTo(lag + Math.expm1(-lag), within(1e-4));
    }
  }

  @Test
  void aShapeThatCannotBeScaledIsRefusedByName() {
    assertRefused(u -> 1, "does not die away");
    assertRefused(u -> 0, "not above zero");
    assertRefused(u -> -Math.exp(-u * u), "not above zero");
    assertRefused(u -> Math.sqrt(1 - u * u), "NaN");
  }

  private static void assertRefused(DoubleUnaryOperator formula, String cause) {
    assertThatThrownBy(() -> table(formula))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'mine'", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gaussian",
        "triangular",
        "cubic-spline",
        "inertial smoothness=0.2",
        "inertial smoothness=6"
      })
  void theLaguerreFormHasNearlyTheSmoothersAutocorrelation(String smoother) {
    Component<Kernel> component = Examples.chain(smoother).get(0);
    ShapeTable table = new ShapeTable((Smoother) component.plugin(), component.values());
    MarkovForm form = LaguerreFit.of(table);
    assertThat(form.weights()).hasSizeBetween(4, 8);
    double step = table.width() / 200;
    for (double lag = 0; lag < 2 * table.width(); lag += 50 * step) {
      double sum = 0;
      for (double u = step / 2; u < 20 * table.width(); u += step) {
        sum += step * filter(form, u) * filter(form, u + lag);
      }
      assertThat(sum).isCloseTo(table.variogram().covariance(lag), within(0.02 / table.width()));
    }
  }

  private static double filter(MarkovForm form, double u) {
    double term = form.rate() * Math.exp(-form.rate() * u);
    double sum = 0;
    for (int k = 0; k < form.weights().size(); k++) {
      sum += form.weights().get(k) * term;
      term *= form.rate() * u / (k + 1);
    }
    return sum;
  }
}
