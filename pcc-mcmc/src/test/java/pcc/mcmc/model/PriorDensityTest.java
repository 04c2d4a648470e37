package pcc.mcmc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcc.api.BadInputException;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Unit;

class PriorDensityTest {
  private static PriorDensity density(Domain domain, Prior prior) {
    return new PriorDensity(
        new Component.Estimated(Parameter.fixed("p", domain, Unit.NONE, "", 0.5), prior));
  }

  static Stream<PriorDensity> everyPriorInEveryDomain() {
    return Stream.of(Domain.values())
        .flatMap(
            domain ->
                Stream.<Prior>of(
                        new Prior.LogNormal(0.7, 0.8),
                        new Prior.Gamma(2, 3),
                        new Prior.InverseGamma(3, 2),
                        new Prior.HalfNormal(2),
                        new Prior.Normal(0.2, 1.5),
                        new Prior.Uniform(-1, 0.6),
                        new Prior.Beta(2, 5))
                    .map(prior -> density(domain, prior)));
  }

  @ParameterizedTest
  @MethodSource("everyPriorInEveryDomain")
  void theCoordinateHasThirtyPercentOfItsDensityBelowThatQuantile(PriorDensity prior) {
    double end = prior.coordinate(prior.quantile(0.3));
    double mass = 0;
    for (int k = 0; k < 20_000; k++) {
      double x = prior.value(end - (k + 0.5) * 0.001);
      mass += prior.allows(x) ? 0.001 * Math.exp(prior.coordinateLogDensity(x)) : 0;
    }
    assertThat(mass).isCloseTo(0.3, within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("everyPriorInEveryDomain")
  void theSlopeMatchesFiniteDifferences(PriorDensity prior) {
    double rise =
        prior.coordinateLogDensity(prior.value(0.4 + 1e-6))
            - prior.coordinateLogDensity(prior.value(0.4 - 1e-6));
    assertThat(prior.coordinateSlope(prior.value(0.4))).isCloseTo(rise / 2e-6, within(1e-7));
  }

  @Test
  void aVagueInverseGammaHasATypicalValueOfOrdinarySize() {
    assertThat(density(Domain.POSITIVE, new Prior.InverseGamma(0.001, 0.001)).typical())
        .isEqualTo(1);
  }

  @Test
  void aPriorOutsideTheDomainIsRefused() {
    assertThatThrownBy(() -> density(Domain.FRACTION, new Prior.Uniform(2, 3)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no weight");
  }
}
