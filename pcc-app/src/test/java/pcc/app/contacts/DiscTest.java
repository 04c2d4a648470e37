package pcc.app.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class DiscTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  @Test
  void aCentredCircularNormalHasRayleighsProbability() {
    for (double variance : new double[] {400, 2500, 1e6}) {
      assertThat(new Disc(50).probability(0, 0, variance, 0, variance))
          .isCloseTo(1 - Math.exp(-1250 / variance), within(1e-9));
    }
  }

  @Test
  void aPointAndALineAreNormalsToo() {
    Disc disc = new Disc(5);
    assertThat(disc.probability(3, 3.99, 0, 0, 0)).isOne();
    assertThat(disc.probability(3, 4.01, 0, 0, 0)).isZero();
    // The line x = 3 is inside for y from -4 to 4, which is one standard deviation each way.
    assertThat(disc.probability(3, 0, 0, 0, 16)).isCloseTo(0.68269, within(1e-4));
  }

  @Property(tries = 200, seed = "1")
  void anyEllipseNearTheRimAgreesWithQuadrature(
      @ForAll @DoubleRange(min = -3, max = 1) double logMajor,
      @ForAll @DoubleRange(min = -2, max = 0) double logRatio,
      @ForAll @DoubleRange(min = -3, max = 3) double fromRim,
      @ForAll @DoubleRange(min = 0, max = 6.28) double bearing,
      @ForAll @DoubleRange(min = 0, max = 3.14) double tilt) {
    double major = Math.pow(10, logMajor);
    double minor = major * Math.pow(10, logRatio);
    double u = (1 + fromRim * major) * Math.cos(bearing);
    double v = (1 + fromRim * major) * Math.sin(bearing);
    double expected = 0;
    int slices = 4000;
    for (int k = 0; k < slices; k++) {
      double z = 12 * (k + 0.5) / slices - 6;
      double half = Math.sqrt(Math.max(0, 1 - Math.pow(v + minor * z, 2)));
      expected +=
          12
              * NORMAL.density(z)
              * NORMAL.probability((-half - u) / major, (half - u) / major)
              / slices;
    }
    double c = Math.cos(tilt);
    double s = Math.sin(tilt);
    double a = major * major;
    double b = minor * minor;
    Disc disc = new Disc(1);
    assertThat(
            disc.probability(
                c * u - s * v,
                s * u + c * v,
                a * c * c + b * s * s,
                (a - b) * c * s,
                a * s * s + b * c * c))
        .isCloseTo(expected, within(1e-3));
  }
}
